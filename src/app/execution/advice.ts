import type { Cause } from '../ports/platform';
import type { Execution } from './execution';

const ADVICE: Record<Cause, string | null> = {
  consent: 'Choose Set up in the DRAP menu, allow what Google asks, and try again.',
  'no-drive':
    'The script cannot use Drive. Under Extensions → Apps Script → Services, see that “Drive API”, version 3, is there. If it is, ask your IT office to allow Drive apps.',
  refused: null,
  gone: null,
  passing: null,
};

/** What a person can do about a failed call to Google; `null` if there is only trying again. */
export function adviceFor({ platform }: Execution, error: unknown): string | null {
  return ADVICE[platform.causeOf(error)];
}
