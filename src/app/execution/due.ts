import { MINUTE, type Execution } from './execution';
import { workerNotesOf } from './properties';

const SWEEP_EVERY = 5 * MINUTE;
const STALLED_AFTER = 20 * MINUTE;

export function flagWork({ platform, properties }: Execution): void {
  properties.set({ wanted: `${platform.now()} ${Math.random()}` });
}

/** The drafts whose ledgers have been written to since their work was last done. */
export function changedDrafts({ properties }: Execution): number[] {
  const { served } = workerNotesOf(properties);
  return properties.drafts().filter((draft) => properties.get(`head.${draft}`)?.checksum !== served[draft]);
}

export function workWaits(execution: Execution): boolean {
  return (
    (execution.properties.get('wanted') ?? '') !== workerNotesOf(execution.properties).wanted ||
    changedDrafts(execution).length > 0
  );
}

export function workIsDue(execution: Execution): boolean {
  return workWaits(execution) || (workerNotesOf(execution.properties).dueAt ?? Infinity) <= execution.platform.now();
}

/** The first tick of new triggers sweeps too, which shows the admin that they work. */
export function sweepIsDue({ platform, properties }: Execution): boolean {
  const { sweptAt, lastRunAt } = workerNotesOf(properties);
  return platform.now() - sweptAt >= SWEEP_EVERY || (lastRunAt ?? 0) < (properties.get('install')?.since ?? 0);
}

export function isStalled({ platform, properties }: Execution): boolean {
  const since = properties.get('install')?.since ?? Infinity;
  return platform.now() - Math.max(workerNotesOf(properties).lastRunAt ?? 0, since) > STALLED_AFTER;
}
