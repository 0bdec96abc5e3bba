import type { Alignment, Statistics } from '../../../app/reports/statistics-model';
import { showDay } from '../../text/time';
import { ordinal } from '../../text/words';

/** A statistic, ready to be drawn and tabulated. */
export interface Figure {
  title: string;
  caption: string;
  /** `rows` are horizontal bars, which leave room for labs' names. */
  shape: 'columns' | 'rows' | 'lines';
  unit: 'count' | 'share';
  /** What the labels are. */
  axis: string;
  labels: string[];
  series: { name: string; values: (number | null)[]; line?: boolean; colour?: string }[];
  /** Of many `rows`, the chart shows only the first until all are asked for. This says what comes first. */
  firstAre?: string;
  /** A label to single out. */
  mark?: { index: number; text: string };
}

export const FIRST_ROWS = 12;

/** A long list is put in the order of what matters, and a short one keeps its own. */
function largestFirst<T>(items: T[], size: (item: T) => number): T[] {
  return items.length > FIRST_ROWS ? [...items].sort((a, b) => size(b) - size(a)) : items;
}

export function showValue(value: number | null, unit: Figure['unit']): string {
  if (value === null) return '–';
  return value.toLocaleString('en', unit === 'share' ? { style: 'percent', maximumFractionDigits: 1 } : {});
}

export function perDay({ perDay: days }: Statistics): Figure {
  const index = days.findIndex(({ deadline }) => deadline);
  return {
    title: 'Registrants per day',
    caption: 'Each student counts on the day of their latest submission.',
    shape: 'columns',
    unit: 'count',
    axis: 'Day',
    labels: days.map(({ day }) => showDay(day)),
    series: [{ name: 'Students', values: days.map(({ count }) => count) }],
    ...(index >= 0 && { mark: { index, text: 'Deadline' } }),
  };
}

export function shares(statistics: Statistics): Figure {
  const labs = largestFirst(statistics.labs, ({ demand, supply, actual }) =>
    statistics.imported ? actual : Math.abs(demand - supply),
  );
  return {
    firstAre: statistics.imported ? 'with the most students' : 'whose demand is furthest from their supply',
    title: 'Supply, demand and actual share',
    caption: 'Each lab’s share of the seats, of students’ interest (a higher rank counts more) and of the placements.',
    shape: 'rows',
    unit: 'share',
    axis: 'Lab',
    labels: labs.map(({ name }) => name),
    series: [
      ...(statistics.imported ? [] : [{ name: 'Supply', values: labs.map(({ supply }) => supply), colour: '#a6b1bd' }]),
      { name: 'Demand', values: labs.map(({ demand }) => demand), colour: '#f29900' },
      { name: 'Actual', values: labs.map(({ actual }) => actual), colour: '#137333' },
    ],
  };
}

export function perPhase(statistics: Statistics, labId: string): Figure {
  const lab = statistics.labs.find(({ id }) => id === labId);
  // The last two phases are intervention and the lottery. Where only they placed anyone, the rounds would be empty columns.
  const first = statistics.perPhase.findIndex(({ placed }) => placed > 0);
  const phases = (lab ?? statistics).perPhase.slice(first >= statistics.perPhase.length - 2 ? -2 : 0);
  return {
    title: 'Placed per phase',
    caption: `How many students were placed in each phase, and how many ${lab ? 'seats' : 'students'} were left after it.`,
    shape: 'columns',
    unit: 'count',
    axis: 'Phase',
    labels: phases.map(({ label }) => label),
    series: [
      { name: 'Placed', values: phases.map(({ placed }) => placed) },
      { name: lab ? 'Seats unfilled' : 'Still unplaced', values: phases.map(({ remaining }) => remaining), line: true },
    ],
  };
}

export function alignment(title: string, caption: string, { byRank, unranked }: Alignment): Figure {
  return {
    title,
    caption,
    shape: 'columns',
    unit: 'count',
    axis: 'Choice',
    labels: [...byRank.map((_, index) => ordinal(index + 1)), 'Other'],
    series: [{ name: 'Students', values: [...byRank, unranked] }],
  };
}

export function trend({ trend: all }: Statistics): Figure {
  // An imported draft keeps its export's IDs, which may be in another letter case than the Labs tab's.
  const drafts = all.map((draft) => ({
    ...draft,
    shares: draft.shares.map((lab) => ({ ...lab, id: lab.id.toLowerCase() })),
  }));
  const latest = new Map(drafts.at(-1)?.shares.map(({ id, share }) => [id, share]));
  const labs = largestFirst(
    [...new Map(drafts.flatMap((draft) => draft.shares.map(({ id, name }) => [id, name])))],
    ([id]) => latest.get(id) ?? 0,
  );
  const years = drafts.map(({ draft, year }) =>
    drafts.some((other) => other.year === year && other.draft !== draft) ? `${year} (draft ${draft})` : String(year),
  );
  const table = drafts.map((draft) => labs.map(([id]) => draft.shares.find((lab) => lab.id === id)?.share ?? null));
  const common = {
    title: 'Yearly trend',
    caption: 'Each lab’s share of the placements in each finalized draft.',
    unit: 'share',
  } as const;
  // Lines need two points to show anything, and cannot be told apart once there are many.
  if (drafts.length > 1 && labs.length <= 10) {
    const series = labs.map(([, name], lab) => ({ name, values: table.map((row) => row[lab] ?? null) }));
    return { ...common, shape: 'lines', axis: 'Year', labels: years, series };
  }
  const series = years.map((name, draft) => ({ name, values: table[draft] ?? [] }));
  return {
    ...common,
    shape: 'rows',
    axis: 'Lab',
    labels: labs.map(([, name]) => name),
    series,
    firstAre: 'with the largest share in the latest draft',
  };
}
