import { types } from 'node:util';
import type { Execution, ExecutionKind, RunOptions } from '../execution-types';
import { canEdit, findSheet } from '../files';
import { showAwaitedTabs } from '../forms/response-tab';
import { LIMITS } from '../limits';
import { draw } from '../seeded';
import { addUsage, quotaLeft, userOf } from '../users';
import type { BoundScript, SheetFile, User } from '../world';
import { installGlobals } from './globals';
import { createRealm, intoRealm, outOfRealm } from './realm';
import { charge, endedError, flushWrites, isTrigger, releaseLocks, type Machine, type Run } from './run';
import { NOT_AUTHORIZED, scopeUrl } from './scopes';

export interface Request {
  sheetId: string;
  functionName: string;
  /** A function, because an event holds service objects of the execution itself. */
  args: (run: Run) => unknown[];
  user: string;
  kind: ExecutionKind;
  options: RunOptions;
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
    if (record.error === null) play(newRun(machine, request, record, user, sheet, sheet.script), request);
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
  const hasNewScope = built.scopes.some((scope) => !user.askedScopes.includes(scope));
  const grantsNothing = built.scopes.length > 0 && built.scopes.every((scope) => user.deniedScopes.includes(scope));
  if (kind !== 'open' && (hasNewScope || grantsNothing)) return NOT_AUTHORIZED;
  if (alongside + running.filter((run) => run.user === user).length >= LIMITS.simultaneousExecutions) {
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

function newRun(
  machine: Machine,
  request: Request,
  record: Execution,
  user: User,
  sheet: SheetFile,
  script: BoundScript,
): Run {
  const { world, built } = machine;
  const simple = request.kind === 'open';
  const granted = built.scopes.filter((scope) => !user.deniedScopes.includes(scope));
  const run: Run = {
    machine,
    world,
    realm: createRealm({
      // Throwing here stops a loop that would otherwise wait for ever on a clock that no call moves any more.
      now: () => {
        if (run.ended) throw endedError(run);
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
    awaitingTab: [],
    locks: [],
    lastFormEditFailed: false,
    ended: false,
    hostFault: null,
  };
  return run;
}

function play(run: Run, request: Request): void {
  const { machine, realm, record } = run;
  const cpuBefore = process.cpuUsage();
  machine.running.push(run);
  try {
    charge(run, 'start');
    installGlobals(run);
    for (const code of machine.built.code) code.runInContext(realm.global);
    const target = realm.global[request.functionName];
    // The language's own globals are not enumerable, and the script's are.
    if (typeof target !== 'function' || !Object.keys(realm.global).includes(request.functionName)) {
      throw new Error(`Script function not found: ${request.functionName}`);
    }
    const value: unknown = target(...request.args(run).map((arg) => intoRealm(realm, arg)));
    if (!run.ended) record.value = outOfRealm(value) ?? null;
  } catch (error) {
    if (!run.ended) {
      record.error = types.isNativeError(error) ? error.message : String(error);
      record.stack = types.isNativeError(error) ? (error.stack ?? null) : null;
    }
  }
  machine.running.pop();
  finish(run);
  const { user, system } = process.cpuUsage(cpuBefore);
  record.cpuMs = (user + system) / 1000;
  if (run.hostFault) throw run.hostFault.error;
}

function finish(run: Run): void {
  const { world, record } = run;
  const unflushed = record.killed ? run.options.faults?.unflushed : 'kept';
  run.ended = true;
  if (unflushed !== 'dropped') flushWrites(run, unflushed === 'torn');
  showAwaitedTabs(run);
  releaseLocks(run);
  record.seconds = run.micros / 1e6;
  if (isTrigger(record.kind)) addUsage(world, run.user, 'triggerSeconds', record.seconds);
  if (world.switches.cacheEvictsEarly) run.script.cache = [];
}
