import type { ActiveExecution } from '../runtime/active-execution';
import { requireScope, SCOPES } from '../runtime/scopes';
import { defineClass, method, type Self } from '../runtime/service';

export const GoogleUser = defineClass<Self & { address: string }>(
  'User',
  {},
  {
    getEmail: method('ask', '', ({ address }) => address),
  },
);

/** A simple trigger runs without consent, and is not told who it runs for. */
function userObject(active: ActiveExecution, callName: string, blank: boolean): object {
  if (active.record.kind === 'open') return GoogleUser.create({ active, address: '' });
  requireScope(active, SCOPES.identity, callName);
  return GoogleUser.create({ active, address: blank ? '' : active.user.address });
}

export const Session = defineClass<Self>(
  'Session',
  {},
  {
    getEffectiveUser: method('ask', '', ({ active }) => userObject(active, 'Session.getEffectiveUser', false)),
    getActiveUser: method('ask', '', ({ active }) =>
      userObject(active, 'Session.getActiveUser', active.world.switches.activeUserBlank),
    ),
    getScriptTimeZone: method('ask', '', ({ active }) => active.machine.built.timeZone),
  },
);
