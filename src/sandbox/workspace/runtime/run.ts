import { secondsOf, type Cost } from '../costs';
import type { Execution, ExecutionKind, RunOptions } from '../execution-types';
import type { BoundScript, FormFile, SheetFile, User, World } from '../world';
import type { BuiltScript } from './built-script';
import type { Realm } from './realm';

/** A workspace's state: the world, and what lasts only while executions do. */
export interface Machine {
  world: World;
  built: BuiltScript;
  /** The executions under way. All but the last are paused. */
  running: Run[];
  onExecution: ((execution: Execution) => void) | undefined;
}

/** One execution, while it runs. */
export interface Run {
  machine: Machine;
  world: World;
  realm: Realm;
  sheet: SheetFile;
  script: BoundScript;
  user: User;
  scopes: Set<string>;
  options: RunOptions;
  record: Execution;
  /** Modelled time is kept in whole microseconds, so that sums are exact. */
  micros: number;
  limitMicros: number;
  /** Buffered Sheet writes. A torn one writes only the first half of its cells. */
  writes: ((torn: boolean) => void)[];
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
export function endedError(run: Run): Error {
  return new run.realm.Error('The execution has ended.');
}

export function end(run: Run, outcome: Partial<Pick<Execution, 'killed' | 'error'>>): never {
  Object.assign(run.record, outcome);
  run.ended = true;
  throw endedError(run);
}

/** Moves the clock, and ends the execution at its time limit. */
export function spend(run: Run, seconds: number): void {
  const before = run.micros;
  const after = before + Math.round(seconds * 1e6);
  run.micros = Math.min(after, run.limitMicros);
  run.world.now += Math.floor(run.micros / 1000) - Math.floor(before / 1000);
  if (after > run.limitMicros) end(run, { killed: true, error: 'Exceeded maximum execution time' });
}

/** Spends what this many calls or cells cost, by the world's table. */
export function charge(run: Run, cost: Cost, count = 1): void {
  spend(run, secondsOf(cost, run.world.costs) * count);
}

export function flushWrites(run: Run, tearLast = false): void {
  if (run.writes.length === 0) return;
  run.writes.splice(0).forEach((write, index, all) => write(tearLast && index === all.length - 1));
}

export function releaseLocks(run: Run, which: (lock: HeldLock) => boolean = () => true): void {
  for (const lock of run.locks.filter(which)) {
    if (lock.kind !== 'script') continue;
    run.record.lockHeldSeconds = Math.max(run.record.lockHeldSeconds, (run.micros - lock.sinceMicros) / 1e6);
  }
  run.locks = run.locks.filter((lock) => !which(lock));
}
