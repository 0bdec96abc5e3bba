import { MINUTE, type Execution } from '../execution/execution';
import { isOperator } from '../execution/operator';
import { workerNotesOf } from '../execution/properties';

/** One failure is a hiccup, unless nothing was read for this long after it. Failures this close together are one outage. */
const A_WHILE = 10 * MINUTE;

/** A lab's Form could not be read. Another admin may merely lack access to it. */
export function noteFailedReading(execution: Execution, form: string): void {
  if (!isOperator(execution)) return;
  const now = execution.platform.now();
  const last = execution.properties.get('outage');
  const goesOn = last !== undefined && now - (last.until ?? now) < A_WHILE;
  const { since, failures } = goesOn ? last : { since: now, failures: 0 };
  const first = last?.until === null ? last.form : form;
  execution.properties.set({ outage: { form: first, since, failures: failures + 1, until: null } });
}

export function noteReading({ platform, properties }: Execution, form: string): void {
  const outage = properties.get('outage');
  if (outage?.form === form && outage.until === null) properties.set({ outage: { ...outage, until: platform.now() } });
}

/** The latest outage that is over. It may have begun just after the sweep before the one that met it. */
export function lastOutage({ properties }: Execution): { since: number; until: number } | null {
  const { since = 0, until = null, failures = 0 } = properties.get('outage') ?? {};
  if (until === null || (failures < 3 && until - since < A_WHILE)) return null;
  return { since: since - workerNotesOf(properties).pace.sweepMinutes * MINUTE, until };
}
