import type { Problem } from './properties';

/** What admins are told of a step that is not done. */
export type Explanation = Pick<Problem, 'code' | 'message' | 'treatment'>;

/**
 * What a step of the worker needs after it has run. A step that throws has failed, and is tried again. One that meets
 * `checkTime` goes on in the next execution.
 */
export type Need =
  | { status: 'done' }
  /** It has more to do, at that time or soon after. */
  | { status: 'again'; at: number; problem?: Explanation }
  /** It waits for a person, or for something that has no known time. Each sweep tries it again. */
  | { status: 'blocked'; problem?: Explanation };

export const DONE: Need = { status: 'done' };

export function again(at: number, problem?: Explanation): Need {
  return { status: 'again', at, problem };
}

export function blocked(problem?: Explanation): Need {
  return { status: 'blocked', problem };
}
