import { isObstacle } from '../execution/errors';

/** After so many in a row, it is Google that is failing, and the rest would only use up the day's time. */
const MOST_FAILURES = 3;

/** One Form or repair that fails holds up no other. The first failure is thrown at the end. */
export function tryEach<T>(items: Iterable<T>, act: (item: T) => void): void {
  const failures: unknown[] = [];
  let inARow = 0;
  for (const item of items) {
    try {
      act(item);
      inARow = 0;
    } catch (error) {
      if (isObstacle(error, 'out-of-time')) throw error;
      failures.push(error);
      if (++inARow === MOST_FAILURES) break;
    }
  }
  if (failures.length > 0) throw failures[0];
}
