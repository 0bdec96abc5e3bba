import { messageOf } from '../../app/execution/errors';
import { causeOf } from '../failure';

/** Changes that are read back afterwards, so that one that fails holds up no other. */
export interface Attempts {
  /** Whether it worked. */
  make(change: () => unknown): boolean;
  /** What Google said of the first failure that may pass. */
  passing: string | null;
}

export function startAttempts(): Attempts {
  const attempts: Attempts = {
    passing: null,
    make: (change) => {
      try {
        change();
        return true;
      } catch (error) {
        const cause = causeOf(error);
        if (cause === 'consent') throw error;
        if (cause === 'passing') attempts.passing ??= messageOf(error);
        return false;
      }
    },
  };
  return attempts;
}
