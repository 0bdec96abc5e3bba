import { end, isTrigger, type ActiveExecution } from '../runtime/active-execution';
import { NOT_AUTHORIZED, SCOPES } from '../runtime/scopes';
import { defineClass, defineEnum, method, type EnumValue, type Self } from '../runtime/service';
import { refuse } from '../service-error';
import { ownTriggers, Trigger, TriggerBuilder } from './triggers';

export const AuthMode = defineEnum('AuthMode', ['NONE', 'CUSTOM_FUNCTION', 'LIMITED', 'FULL']);
const AuthorizationStatus = defineEnum('AuthorizationStatus', ['REQUIRED', 'NOT_REQUIRED']);

const AuthorizationInfo = defineClass<Self & { scopes: string[] }>(
  'AuthorizationInfo',
  {},
  {
    getAuthorizationStatus: method('local', '', ({ active, scopes }) =>
      scopes.every((scope) => active.scopes.has(scope))
        ? AuthorizationStatus.NOT_REQUIRED
        : AuthorizationStatus.REQUIRED,
    ),
    getAuthorizedScopes: method('local', '', ({ active, scopes }) =>
      scopes.filter((scope) => active.scopes.has(scope)),
    ),
    getAuthorizationUrl: method('local', '', ({ active, scopes }) =>
      scopes.every((scope) => active.scopes.has(scope))
        ? null
        : `https://script.google.com/macros/d/${active.script.id}/authorize`,
    ),
  },
);

function declared(active: ActiveExecution, scopes: string[] = active.machine.built.scopes): string[] {
  const unknown = scopes.find((scope) => !active.machine.built.scopes.includes(scope));
  return unknown === undefined ? [...scopes] : refuse(`The script does not request the scope ${unknown}.`);
}

/** A missing scope ends the execution, which no `catch` can prevent. Only a person can be shown the consent screen. */
function requireScopes({ active }: Self, _mode: EnumValue, scopes?: string[]): void {
  const missing = declared(active, scopes).filter((scope) => !active.scopes.has(scope));
  if (missing.length === 0) return;
  if (!isTrigger(active.record.kind)) active.record.shown.push({ kind: 'consent', scopes: missing });
  end(active, { error: NOT_AUTHORIZED });
}

function deleteTrigger({ active }: Self, object: object): void {
  const { trigger } = Trigger.selfOf(object);
  if (!active.script.triggers.includes(trigger))
    refuse('Unexpected error while getting the method or property deleteTrigger on object ScriptApp.');
  active.script.triggers = active.script.triggers.filter((other) => other !== trigger);
}

const ScriptApp = defineClass<Self>(
  'ScriptApp',
  {},
  {
    getScriptId: method('ask', '', ({ active }) => active.script.id),
    newTrigger: method(
      'local',
      'string',
      ({ active }, handler: string) => TriggerBuilder.create({ active, handler }),
      SCOPES.triggers,
    ),
    getProjectTriggers: method(
      'ask',
      '',
      ({ active }) => ownTriggers(active).map((trigger) => Trigger.create({ active, trigger })),
      SCOPES.triggers,
    ),
    deleteTrigger: method('remote', 'Trigger', deleteTrigger, SCOPES.triggers),
    requireScopes: method('ask', 'AuthMode, string[]', requireScopes),
    requireAllScopes: method('ask', 'AuthMode', requireScopes),
    getAuthorizationInfo: method('ask', 'AuthMode, string[]?', ({ active }, _mode: EnumValue, scopes?: string[]) =>
      AuthorizationInfo.create({ active, scopes: declared(active, scopes) }),
    ),
  },
);

export const createScriptApp = (active: ActiveExecution): object =>
  ScriptApp.create({ active }, { AuthMode, AuthorizationStatus });
