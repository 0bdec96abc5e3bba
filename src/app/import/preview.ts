import { checkRows } from '../../draft/import';
import type { Draft, Policy, Submission } from '../../draft/model';
import { fullName, plural, shorten } from '../../draft/text';
import type { ColumnMeaning, ImportPreview, RowFault } from './import-preview';
import { readRankings, type Rankings } from './rankings';

type Entry = Rankings['entries'][number];

const FAULTS_NAMED = 20;

/** `good` can be imported as it is, whether or not other rows are faulty. */
export function previewImport(
  draft: Draft,
  policy: Policy,
  rows: string[][],
  now: number,
  columns?: ColumnMeaning[],
): { preview: ImportPreview; good: Submission[] } {
  const { entries, ...read } = readRankings(rows, [...draft.labs.values()], now, columns);
  const { accepted, faults } = sift(draft, policy, entries);
  const good = accepted.map(({ row, submission }) => ({
    row,
    email: submission.email,
    name: fullName(submission),
    number: submission.number,
    ranks: submission.choices.map(({ lab }) => lab),
    replaces: draft.students.has(submission.email),
  }));
  return {
    preview: { ...read, good, faults: [...read.faults, ...faults].sort((a, b) => a.row - b.row) },
    good: accepted.map(({ submission }) => submission),
  };
}

/** A registered student whose row is left out keeps their number and their place, which another row may have counted on. */
function sift(draft: Draft, policy: Policy, entries: Entry[]): { accepted: Entry[]; faults: RowFault[] } {
  const faults: RowFault[] = [];
  let accepted = entries;
  for (let before = Infinity; accepted.length < before;) {
    before = accepted.length;
    const refusals = checkRows(
      draft,
      policy,
      accepted.map(({ submission }) => submission),
    );
    const holders = new Map(
      accepted.flatMap((entry, i) => (refusals[i] ? [] : [[entry.submission.number, entry] as const])),
    );
    accepted = accepted.filter(({ row, submission }, i) => {
      const refusal = refusals[i];
      if (!refusal) return true;
      const holder = holders.get(submission.number);
      const reason =
        refusal.code === 'number-taken'
          ? `The student number ${submission.number} also belongs to ${holder ? `row ${holder.row}` : draft.numbers.get(submission.number)}. Check both.`
          : refusal.message;
      faults.push({ row, value: shorten(refusal.value ?? ''), reason });
      return false;
    });
  }
  return { accepted, faults };
}

export function faultSummary({ problems, faults }: Pick<ImportPreview, 'problems' | 'faults'>): string {
  if (problems.length > 0) return `Nothing was imported. ${problems.join(' ')}`;
  const rows = new Set(faults.map(({ row }) => row)).size;
  const named = faults.slice(0, FAULTS_NAMED).map(({ row, value, reason }) => {
    const shown = value === '' || reason.includes(value) ? '' : `, “${value}”`;
    return `Row ${row}${shown}: ${reason}`;
  });
  const rest = faults.length - named.length;
  return [
    `Nothing was imported, because ${plural(rows, 'row is', 'rows are')} faulty. Correct the faulty rows, or choose to leave them out.`,
    ...named,
    ...(rest > 0 ? [`The preview lists ${plural(rest, 'more fault')}.`] : []),
  ].join('\n');
}
