import type { MailHost } from '../host-types';
import { deliver, reached } from '../mail/mailbox';
import type { Machine } from '../runtime/active-execution';
import { normalAddress } from '../users';

export function mailHost(machine: Machine): MailHost {
  return {
    sentMail: (skip = 0) => machine.world.mail.filter(({ origin }) => origin === 'script').slice(skip),
    inbox(typed) {
      const address = normalAddress(typed);
      return machine.world.mail.filter((message) => reached(message, address));
    },
    deliver: (message) => deliver(machine.world, message),
    setAddress(typed, state) {
      const { world } = machine;
      const address = normalAddress(typed);
      const updated = (list: string[], listed: boolean): string[] =>
        list.filter((other) => other !== address).concat(listed ? address : []);
      world.rejectedAddresses = updated(world.rejectedAddresses, state === 'rejected');
      world.bouncingAddresses = updated(world.bouncingAddresses, state === 'bounces');
      world.blockedAddresses = updated(world.blockedAddresses ?? [], state === 'blocked');
    },
  };
}
