import { secondsOf, type Cost } from '../costs';
import type { Execution, ExecutionKind, ExecutionOptions } from '../execution-types';
import type { BoundScript, Cell, FormFile, SheetFile, Tab, User, World } from '../world';
import type { BuiltScript } from './built-script';
import type { Realm } from './realm';

/** A workspace's state: the world, and what lasts only while executions do. */
export interface Machine {
  world: World;
  built: BuiltScript;
  /** The executions under way. All but the last are paused. */
  running: ActiveExecution[];
  onExecution: ((execution: Execution) => void) | undefined;
}

/** One execution, while it runs. */
export interface ActiveExecution {
  machine: Machine;
  world: World;
  realm: Realm;
  sheet: SheetFile;
  script: BoundScript;
  user: User;
  scopes: Set<string>;
  options: ExecutionOptions;
  record: Execution;
  /** Modelled time is kept in whole microseconds, so that sums are exact. */
  micros: number;
  limitMicros: number;
  /** Buffered Sheet writes. A torn one writes only the first half of its cells. */
  writes: ((torn: boolean) => void)[];
  /** What it has read, for the switch `staleReads`. */
  seenRows: Map<Tab, Cell[][]>;
  /** Linked Forms whose response tab has not appeared yet. */
  awaitingTab: FormFile[];
  locks: HeldLock[];
  lastFormEditFailed: boolean;
  /** Set once the execution is over, although its code may still be unwinding. */
  ended: boolean;
  /** An error of the sandbox or of a hook, which the script must not be able to swallow. */
  hostFault: { error: unknown } | null;
}

export interface HeldLock {
  kind: 'script' | 'document' | 'user';
  /** The Lock object that took it. */
  holder: object;
  sinceMicros: number;
}

export const isTrigger = (kind: ExecutionKind): boolean => kind === 'submit' || kind === 'clock';

/** Thrown to unwind an execution that is over. The script can catch it, but can do nothing more. */
export function endedError(active: ActiveExecution): Error {
  return new active.realm.Error('The execution has ended.');
}

export function end(active: ActiveExecution, outcome: Partial<Pick<Execution, 'killed' | 'error'>>): never {
  Object.assign(active.record, outcome);
  active.ended = true;
  throw endedError(active);
}

/** Moves the clock, and ends the execution at its time limit. */
export function spend(active: ActiveExecution, seconds: number): void {
  const before = active.micros;
  const after = before + Math.round(seconds * 1e6);
  active.micros = Math.min(after, active.limitMicros);
  active.world.now += Math.floor(active.micros / 1000) - Math.floor(before / 1000);
  if (after > active.limitMicros) end(active, { killed: true, error: 'Exceeded maximum execution time' });
}

/** Spends what this many calls or cells cost, by the world's table. */
export function charge(active: ActiveExecution, cost: Cost, count = 1): void {
  spend(active, secondsOf(cost, active.world.costs) * count);
}

export function flushWrites(active: ActiveExecution, tearLast = false): void {
  if (active.writes.length === 0) return;
  active.seenRows.clear();
  active.writes.splice(0).forEach((write, index, all) => write(tearLast && index === all.length - 1));
}

export function releaseLocks(active: ActiveExecution, which: (lock: HeldLock) => boolean = () => true): void {
  for (const lock of active.locks.filter(which)) {
    if (lock.kind !== 'script') continue;
    active.record.lockHeldSeconds = Math.max(active.record.lockHeldSeconds, (active.micros - lock.sinceMicros) / 1e6);
  }
  active.locks = active.locks.filter((lock) => !which(lock));
}
