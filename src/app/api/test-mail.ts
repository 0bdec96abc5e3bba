import { isAddress, shorten, tidyAddress } from '../../draft/text';
import { Obstacle } from '../execution/errors';
import type { Execution } from '../execution/execution';
import { isOperator } from '../execution/operator';
import { testLetter } from '../messages/admin/test-letter';
import { settingsOf } from '../tables/typed-tabs';

/**
 * Google can accept a script's message and then block it, which mail to oneself does not show. It goes even while mail
 * is on hold, and past the outbox, since there may be no draft yet. Returns what to look for.
 */
export function sendTestMail(execution: Execution, { to: typed }: { to: string }): string {
  const { platform } = execution;
  const to = tidyAddress(/<([^<>]*)>\s*$/.exec(typed)?.[1] ?? typed);
  if (!isOperator(execution))
    throw new Obstacle(
      'not-operator',
      'Only the operator can send the test, since the draft’s mail comes from that account.',
    );
  if (!isAddress(to))
    throw new Obstacle('bad-address', `“${shorten(typed)}” is not an address. Give one such as name@example.edu.`);
  if (to === platform.me())
    throw new Obstacle(
      'bad-address',
      'Give an address other than the operator’s. Mail to oneself can arrive when no other mail does.',
    );
  const { title } = settingsOf(execution);
  const sent = platform.mail.send(to, title, testLetter(platform.me(), title));
  if (sent.outcome === 'sent') return `A test message has been sent to ${to}. See that it arrives.`;
  const why = {
    'no-quota': 'This account has sent all the mail that Google allows today. Try again tomorrow.',
    failed: `Google refused the message to ${to}. Check the address.`,
    uncertain: 'The message may not have gone. Try again in a few minutes.',
  };
  throw new Obstacle('not-sent', `${why[sent.outcome]} Google said: ${shorten(sent.detail, 200)}`);
}
