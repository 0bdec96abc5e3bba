import type { Execution } from '../execution/execution';
import type { Publication } from '../state/form-record';
import { adminsOf, settingsOf } from '../tables/typed-tabs';
import { RETRY_SHARING_FOR } from './share';

/**
 * Lets students view a separate Sheet. Any admin may take over as operator, so all of them may edit it.
 * While a failure that may pass is worth another try it throws, after `onFirstFailure` has been told when that began.
 */
export function publishBook(
  execution: Execution,
  { id, failingSince }: { id: string; failingSince?: number },
  onFirstFailure: (at: number) => void,
): Publication {
  const { files, now } = execution.platform;
  const { steps, passing } = files.publish(id, settingsOf(execution).domains, adminsOf(execution).sort());
  if (passing === null) return { steps };
  if (failingSince === undefined) onFirstFailure(now());
  else if (now() >= failingSince + RETRY_SHARING_FOR) return { steps, failingSince };
  throw new Error(passing);
}
