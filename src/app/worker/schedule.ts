import { MINUTE } from '../execution/execution';
import type { Schedule } from '../execution/properties';
import type { Outcome } from './step';

/** A failure is tried again each minute for this long, and then only by the sweeps, to spare the day's trigger time. */
const QUICK_RETRIES = 10 * MINUTE;
/** So many passes in a row without progress are a problem. */
export const PASSES_UNTIL_PROBLEM = 3;

export interface PassReport {
  endedAt: number;
  /** By step. */
  outcomes: Map<string, Outcome>;
  /** The steps that it had no time for, in their order. */
  notReached: string[];
  /** Whether it saved anything. */
  progressed: boolean;
}

/** What follows from a pass. */
export function schedule(before: Schedule, { endedAt, outcomes, notReached, progressed }: PassReport): Schedule {
  const unfinished: Schedule['unfinished'] = {};
  for (const step of notReached) {
    const earlier = before.unfinished[step];
    if (earlier && !outcomes.has(step)) unfinished[step] = earlier;
  }
  const wanted = notReached.length > 0 ? [endedAt] : [];
  const retries: number[] = [];
  for (const [step, outcome] of outcomes) {
    if (outcome.status === 'done') continue;
    const failed = outcome.status === 'failed';
    const earlier = before.unfinished[step];
    const { since, failures } = earlier && earlier.failures > 0 === failed ? earlier : { since: endedAt, failures: 0 };
    unfinished[step] = { since, failures: failures + Number(failed) };
    if (outcome.status === 'again') wanted.push(outcome.at);
    if (failed && endedAt - since < QUICK_RETRIES) retries.push(endedAt);
  }
  const fruitless = !progressed && wanted.some((time) => time <= endedAt) ? before.fruitless + 1 : 0;
  // Work that gets nowhere is left to the sweeps too.
  const times = [...retries, ...wanted.filter((time) => time > endedAt || fruitless < PASSES_UNTIL_PROBLEM)];
  return {
    dueAt: times.length > 0 ? Math.min(...times) : null,
    unfinished,
    resumeAt: notReached[0] ?? null,
    fruitless,
  };
}
