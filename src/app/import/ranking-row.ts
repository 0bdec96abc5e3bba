import type { RankedChoice, Person, Submission } from '../../draft/model';
import { tidyPerson } from '../../draft/submission';
import { ordinal, shorten } from '../../draft/text';
import { isBlank, isUnreadable, quoted, type Unreadable } from '../tables/cells';
import { unguard } from '../tables/formula-guard';
import { columnName } from '../tables/header';
import type { LabFinder } from '../tables/lab-finder';
import { readPersonCell } from '../tables/person-cells';
import { isNoChoice, labsInList, rankInCell } from '../tables/ranks';
import { countsUpward } from '../tables/scale';
import type { RowFault } from './import-preview';
import type { Understood } from './layout';

type Fault = Omit<RowFault, 'row'>;

/** One student's row as a tidied submission, with everything in it that could not be read. */
export function readRow(
  row: string[],
  columns: Understood[],
  finder: LabFinder,
  now: number,
): { submission: Submission; faults: Fault[] } {
  const person: Person = { email: '', number: '', givenName: '', familyName: '' };
  const labs = new Map<number, string>();
  const notes = new Map<number, string>();
  const faults: Fault[] = [];
  let madeAt = now;
  const read = (reading: string | Unreadable, value: string): string => {
    if (!isUnreadable(reading)) return reading;
    faults.push({ value: shorten(value), reason: reading.reason });
    return '';
  };

  for (const column of columns) {
    const { meaning } = column;
    const text = unguard(column.cell(row));
    if (meaning.kind === 'ignored' || (isBlank(text) && meaning.kind !== 'email')) continue;
    switch (meaning.kind) {
      case 'createdAt':
        madeAt = Math.min(isoTime(text) ?? now, now);
        break;
      case 'note':
        notes.set(meaning.rank, text);
        break;
      case 'choice':
        if (finder.matches(text).length > 0 || !isNoChoice(text)) labs.set(meaning.rank, read(finder.idOf(text), text));
        break;
      case 'ranks':
        labsInList(text, finder).forEach((lab, i) => labs.set(i + 1, read(lab, isUnreadable(lab) ? lab.value : lab)));
        break;
      case 'lab': {
        if (isNoChoice(text)) break;
        // A number above the count of columns is a score, and the highest score may be the best.
        const number = rankInCell(text);
        const rank = number !== null && number <= Math.max(columns.length, finder.count) ? number : null;
        if (rank !== null && !labs.has(rank)) labs.set(rank, meaning.lab);
        else read(badRank(column, text, rank, finder.matches(labs.get(rank ?? 0) ?? '')[0]?.name), text);
        break;
      }
      default:
        person[meaning.kind] = read(readPersonCell(meaning.kind, column.cell(row)), text);
    }
  }

  const choices = [...labs]
    .sort(([a], [b]) => a - b)
    .map(([rank, lab]): RankedChoice => ({ lab, note: notes.get(rank) ?? '' }));
  return { submission: { ...tidyPerson(person), choices, madeAt }, faults };
}

function badRank(column: Understood, text: string, rank: number | null, holder = ''): Unreadable {
  const where = `column ${columnName(column)}`;
  if (countsUpward(text))
    return { reason: `${quoted(text)} in ${where} counts upward, and here 1 is the favourite. Renumber the labs.` };
  if (rank === null)
    return { reason: `${quoted(text)} in ${where} is not a rank. Write 1, 2, 3 and so on, or leave it empty.` };
  return { reason: `${holder} and ${where} are both ranked ${ordinal(rank)}. Give each lab a rank of its own.` };
}

/** Only a time that names its zone is certain. `6/7/2026 9:00` has two days and any zone. */
function isoTime(text: string): number | null {
  const parts = /^(2\d{3}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:\d\d)$/i.exec(text);
  const time = parts ? Date.parse(`${parts[1]}T${parts[2]}${parts[3]?.toUpperCase()}`) : NaN;
  return Number.isNaN(time) ? null : time;
}
