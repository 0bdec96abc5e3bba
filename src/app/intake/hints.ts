// A Form's response tab says cheaply whether the Form needs reading.
import type { Execution } from '../execution/execution';
import { responsesInTab } from '../forms/reach';
import { liveForms } from '../state/evolve-forms';
import { fingerprint } from '../state/fingerprint';
import type { FormRecord } from '../state/form-record';
import type { State } from '../state/state';

/** Whether its response tab fails to show that nothing is new. */
export function looksChanged(execution: Execution, known: FormRecord): boolean {
  const missing = execution.properties.get('missingRows')?.[fingerprint(known.id)] ?? 0;
  return responsesInTab(execution, known) !== known.judged - missing;
}

/** Rows that were deleted, or went with a restored version, would otherwise hide as many new responses. */
export function noteMissingRows({ properties }: Execution, state: State, { id }: FormRecord, count: number): void {
  const kept = properties.get('missingRows') ?? {};
  if ((kept[fingerprint(id)] ?? 0) === count) return;
  const counts = liveForms(state).map((form) => [
    fingerprint(form.id),
    form.id === id ? count : kept[fingerprint(form.id)],
  ]);
  properties.set({ missingRows: Object.fromEntries(counts.filter(([, missing]) => missing)) });
}
