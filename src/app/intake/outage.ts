import { MINUTE, type Execution } from '../execution/execution';
import { isOperator } from '../execution/operator';
import { workerNotesOf } from '../execution/properties';
import type { State } from '../state/state';

/** Anything shorter is a hiccup, which the next tick gets past. */
const SHORTEST = 3 * MINUTE;
/** Failures this close together are one outage. */
const GAP = 10 * MINUTE;

/** A lab's Form could not be read. Another admin may merely lack access to it. */
export function noteFailedReading(execution: Execution, form: string): void {
  if (!isOperator(execution)) return;
  const now = execution.platform.now();
  const last = execution.properties.get('outage');
  if (last?.until === null) return;
  const since = last && now - last.until < GAP ? last.since : now;
  execution.properties.set({ outage: { form, since, until: null } });
}

/** An outage ends when the Form that failed is read. If that one has gone out of use, any other will do. */
export function noteReading({ platform, properties }: Execution, state: State, form: string): void {
  const outage = properties.get('outage');
  if (outage?.until === null && (outage.form === form || !state.forms.get(outage.form)?.live))
    properties.set({ outage: { ...outage, until: platform.now() } });
}

/** The latest outage that is over. It may have begun just after the sweep before the one that met it. */
export function lastOutage({ properties }: Execution): { since: number; until: number } | null {
  const { since = 0, until = null } = properties.get('outage') ?? {};
  if (until === null || until - since < SHORTEST) return null;
  return { since: since - workerNotesOf(properties).pace.sweepMinutes * MINUTE, until };
}
