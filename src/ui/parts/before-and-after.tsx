import type { JSX } from 'preact';
import { useDraft } from '../server/context';
import { labsAfter, type Step } from '../text/choices';
import { Counts, Held } from './layout';

/** The counts of each lab and project that these students would leave or join. */
export function BeforeAndAfter({ steps }: { steps: Step[] }): JSX.Element {
  const { labs } = useDraft();
  const after = labsAfter(labs, steps);
  const touched = new Set(steps.flatMap(({ from, to }) => [from?.lab, from?.project, to?.lab, to?.project]));
  const rows = labs.flatMap((lab, i) =>
    [
      { id: lab.id, name: <>{lab.name}</>, now: lab.placed, then: after[i]?.placed ?? 0, limit: lab.quota },
      ...lab.projects.map(({ id, title, placed, places }, j) => ({
        id,
        name: <small class="within">{title}</small>,
        now: placed,
        then: after[i]?.projects[j]?.placed ?? 0,
        limit: places,
      })),
    ].filter(({ id }) => touched.has(id)),
  );
  return (
    <Counts
      label="Students before and after"
      headings={['Lab', 'Now', 'After', 'Seats']}
      keys={rows.map(({ id }) => id)}
      rows={rows.map(({ name, now, then, limit }) => [name, now, <Held count={then} limit={limit} />, limit])}
    />
  );
}
