import { types } from 'node:util';
import type { Execution, ExecutionKind, ExecutionOptions } from '../execution-types';
import { canEdit, findSheet } from '../files';
import { showAwaitedTabs } from '../forms/response-tab';
import { LIMITS } from '../limits';
import { draw } from '../seeded';
import { addUsage, quotaLeft, userOf } from '../users';
import type { BoundScript, SheetFile, User } from '../world';
import {
  charge,
  endedError,
  flushWrites,
  isTrigger,
  releaseLocks,
  type Machine,
  type ActiveExecution,
} from './active-execution';
import { installGlobals } from './globals';
import { createRealm, intoRealm, outOfRealm } from './realm';
import { NOT_AUTHORIZED, SCOPES, scopeUrl } from './scopes';

export interface Request {
  sheetId: string;
  functionName: string;
  /** A function, because an event holds service objects of the execution itself. */
  args: (active: ActiveExecution) => unknown[];
  user: string;
  kind: ExecutionKind;
  options: ExecutionOptions;
  /** Executions of the same user that count as simultaneous, though they have already been played. */
  alongside?: number;
  /** Why Google would not even start it, if the caller knows a reason. */
  refusal?: string | undefined;
}

export function execute(machine: Machine, request: Request): Execution {
  const { world, built } = machine;
  const record = newRecord(request, world.now);
  const sheet = findSheet(world, request.sheetId);
  const user = userOf(world, request.user, built.scopes);
  if (!sheet?.script || user.removed || !canEdit(sheet, user.address)) {
    record.error = "We're sorry, a server error occurred while reading from storage. Error code PERMISSION_DENIED.";
  } else {
    record.error = request.refusal ?? refusalToStart(machine, request, user);
    if (record.error === null) play(activate(machine, request, record, user, sheet, sheet.script), request);
    else if (record.error === NOT_AUTHORIZED && request.kind === 'menu') {
      record.shown.push({ kind: 'consent', scopes: [...built.scopes] });
    }
  }
  machine.onExecution?.(record);
  return record;
}

function refusalToStart(
  { world, built, running }: Machine,
  { kind, alongside = 0 }: Request,
  user: User,
): string | null {
  if (kind !== 'open' && world.gmailAppsBlocked && built.scopes.some((scope) => SCOPES.gmail.includes(scope))) {
    return 'This app is blocked.';
  }
  const hasNewScope = built.scopes.some((scope) => !user.askedScopes.includes(scope));
  const grantsNothing = built.scopes.length > 0 && built.scopes.every((scope) => user.deniedScopes.includes(scope));
  if (kind !== 'open' && (hasNewScope || grantsNothing)) return NOT_AUTHORIZED;
  if (alongside + running.filter((active) => active.user === user).length >= LIMITS.simultaneousExecutions) {
    return 'There are too many scripts running simultaneously for this Google user account.';
  }
  if (isTrigger(kind) && quotaLeft(world, user, 'triggerSeconds') === 0) {
    return 'Service using too much computer time for one day';
  }
  return null;
}

function newRecord({ functionName, kind, user }: Request, startedAt: number): Execution {
  return {
    functionName,
    kind,
    user,
    startedAt,
    value: null,
    error: null,
    stack: null,
    killed: false,
    calls: 0,
    callNames: [],
    seconds: 0,
    cpuMs: 0,
    logs: [],
    lockHeldSeconds: 0,
    lockWaitSeconds: 0,
    shown: [],
    menus: [],
  };
}

function activate(
  machine: Machine,
  request: Request,
  record: Execution,
  user: User,
  sheet: SheetFile,
  script: BoundScript,
): ActiveExecution {
  const { world, built } = machine;
  const simple = request.kind === 'open';
  const granted = built.scopes.filter((scope) => !user.deniedScopes.includes(scope));
  const active: ActiveExecution = {
    machine,
    world,
    realm: createRealm({
      // Throwing here stops a loop that would otherwise wait for ever on a clock that no call moves any more.
      now: () => {
        if (active.ended) throw endedError(active);
        return world.now;
      },
      random: () => draw(world) / 2 ** 32,
      timeZone: built.timeZone,
      newerBuiltIns: world.switches.newerBuiltIns,
    }),
    sheet,
    script,
    user,
    scopes: new Set(simple ? [scopeUrl('spreadsheets.currentonly')] : granted),
    options: request.options,
    record,
    micros: 0,
    limitMicros: (simple ? LIMITS.simpleTriggerSeconds : LIMITS.executionSeconds) * 1e6,
    writes: [],
    seenRows: new Map(),
    awaitingTab: [],
    locks: [],
    lastFormEditFailed: false,
    ended: false,
    hostFault: null,
  };
  return active;
}

function play(active: ActiveExecution, request: Request): void {
  const { machine, realm, record } = active;
  const cpuBefore = process.cpuUsage();
  machine.running.push(active);
  try {
    charge(active, 'start');
    installGlobals(active);
    for (const code of machine.built.code) code.runInContext(realm.global);
    const target = realm.global[request.functionName];
    // The language's own globals are not enumerable, and the script's are.
    if (typeof target !== 'function' || !Object.keys(realm.global).includes(request.functionName)) {
      throw new Error(`Script function not found: ${request.functionName}`);
    }
    const value: unknown = target(...request.args(active).map((arg) => intoRealm(realm, arg)));
    if (!active.ended) record.value = outOfRealm(value) ?? null;
  } catch (error) {
    if (!active.ended) {
      record.error = types.isNativeError(error) ? error.message : String(error);
      record.stack = types.isNativeError(error) ? (error.stack ?? null) : null;
    }
  }
  machine.running.pop();
  finish(active);
  const { user, system } = process.cpuUsage(cpuBefore);
  record.cpuMs = (user + system) / 1000;
  if (active.hostFault) throw active.hostFault.error;
}

function finish(active: ActiveExecution): void {
  const { world, record } = active;
  const unflushed = record.killed ? active.options.faults?.unflushed : 'kept';
  active.ended = true;
  if (unflushed !== 'dropped') flushWrites(active, unflushed === 'torn');
  showAwaitedTabs(active);
  releaseLocks(active);
  record.seconds = active.micros / 1e6;
  if (isTrigger(record.kind)) addUsage(world, active.user, 'triggerSeconds', record.seconds);
  if (world.switches.cacheEvictsEarly) active.script.cache = [];
}
