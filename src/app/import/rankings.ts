import { LIMITS } from '../../draft/limits';
import type { Lab, Submission } from '../../draft/model';
import { shorten, withCommas } from '../../draft/text';
import { isBlank, isUnreadable } from '../tables/cells';
import { columnsUnder, MOST_COLUMNS, overflow } from '../tables/header';
import { labFinder } from '../tables/lab-finder';
import { isNoOnesRow, reordered, reordersHeader } from '../tables/other-rows';
import { readPersonCell } from '../tables/person-cells';
import type { ColumnMeaning, ImportPreview, RowFault } from './import-preview';
import { rankingsHeader, understand, type Understood } from './layout';
import { layoutProblems } from './layout-problems';
import { readRow } from './ranking-row';
import { unrecognizedColumns } from './unrecognized-columns';

export interface Rankings extends Omit<ImportPreview, 'good'> {
  /** The rows that could be read, in the file's order, one for each address. */
  entries: { row: number; submission: Submission }[];
}

interface Line {
  row: number;
  cells: string[];
}

/** `meanings` are an admin's corrections, one for each column; without them the headings decide. */
export function readRankings(rows: string[][], labs: Lab[], now: number, meanings?: ColumnMeaning[]): Rankings {
  const finder = labFinder(labs);
  const header = rankingsHeader(rows);
  const found = columnsUnder(rows, header);
  const columns = meanings
    ? found.map((column): Understood => ({ ...column, meaning: meanings[column.index] ?? { kind: 'ignored' } }))
    : understand(found, finder);
  const used = columns.filter(({ meaning }) => meaning.kind !== 'ignored');
  const lines = rows.flatMap((cells, i): Line[] =>
    i > header && !isNoOnesRow(cells, used) ? [{ row: i + 1, cells }] : [],
  );
  const result: Rankings = {
    headerRow: header + 1,
    columns: columns.map(({ heading, values, meaning }) => ({
      heading: shorten(heading, LIMITS.nameLength),
      example: shorten(values()[0]?.trim() ?? ''),
      meaning,
    })),
    problems:
      found.length === 0 ? ['The table is empty. Check that it is the right one.'] : layoutProblems(columns, labs),
    entries: [],
    faults: [],
    repeatedRows: [],
  };
  const body = lines.map(({ cells }) => cells);
  if (!meanings) result.problems.push(...unrecognizedColumns(columns, body, finder));
  const second = lines.find(({ cells }) => reordersHeader(cells, used));
  if (second) result.problems.push(reordered(second.row));
  if (rows[header]?.slice(MOST_COLUMNS).some((heading) => !isBlank(heading)))
    result.problems.push(`The table has more than the limit of ${withCommas(MOST_COLUMNS)} columns. Delete some.`);
  if (result.problems.length > 0) return result;

  const { latest, repeatedRows } = lastForEachAddress(lines, columns);
  if (latest.length > LIMITS.students)
    result.problems.push(
      `The table has ${withCommas(latest.length)} students, and a draft takes at most ${withCommas(LIMITS.students)}. Import fewer.`,
    );
  if (latest.length === 0)
    result.problems.push('No student stands below the header. Check that it is the right table.');
  if (result.problems.length > 0) return result;

  for (const { row, cells } of latest) {
    const { submission, faults } = readRow(cells, columns, finder, now);
    const spilt = overflow(cells, rows[header]);
    const wrong = spilt ? [{ ...spilt, value: shorten(spilt.value) }] : faults.slice(0, LIMITS.rounds);
    if (wrong.length === 0) result.entries.push({ row, submission });
    result.faults.push(...wrong.map((fault): RowFault => ({ row, ...fault })));
  }
  return { ...result, repeatedRows };
}

/** A row whose address cannot be read repeats no other, so it stays, to be listed as faulty. */
function lastForEachAddress(lines: Line[], columns: Understood[]): { latest: Line[]; repeatedRows: number[] } {
  const column = columns.find(({ meaning }) => meaning.kind === 'email');
  const latest = new Map<string | number, Line>();
  const repeatedRows: number[] = [];
  for (const line of lines) {
    const address = readPersonCell('email', column?.cell(line.cells) ?? '');
    const key = isUnreadable(address) ? line.row : address;
    const earlier = latest.get(key);
    if (earlier) repeatedRows.push(earlier.row);
    latest.delete(key);
    latest.set(key, line);
  }
  return { latest: [...latest.values()], repeatedRows: repeatedRows.sort((a, b) => a - b) };
}
