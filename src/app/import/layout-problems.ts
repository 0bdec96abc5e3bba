import { LIMITS } from '../../draft/limits';
import type { Lab } from '../../draft/model';
import { columnName } from '../tables/header';
import { fieldProblem, PERSON_FIELDS } from '../tables/person-columns';
import { countsUpward } from '../tables/scale';
import { byMeaning, gridRow, rankingColumns, type Understood } from './layout';

/** What keeps these columns from being read, whoever gave them their meanings. */
export function layoutProblems(columns: Understood[], labs: Lab[]): string[] {
  const groups = byMeaning(columns);
  const problems = PERSON_FIELDS.flatMap((field) => fieldProblem(field, groups.get(field) ?? [], columns) ?? []);
  for (const [key, [first, second]] of groups)
    if (first && second && !PERSON_FIELDS.some((field) => field === key))
      problems.push(
        `Columns ${columnName(first)} and ${columnName(second)} stand for the same thing, and differ. Keep one, and rename or ignore the other.`,
      );
  for (const column of columns) {
    const { meaning } = column;
    if ('lab' in meaning && !labs.some(({ id }) => id === meaning.lab))
      problems.push(`Column ${columnName(column)} is set to a lab that is not in the draft. Choose another.`);
    if ('rank' in meaning && !(Number.isInteger(meaning.rank) && meaning.rank >= 1 && meaning.rank <= LIMITS.labs))
      problems.push(`Column ${columnName(column)} needs a rank from 1 to ${LIMITS.labs}.`);
  }
  const [first, ...others] = rankingColumns(columns);
  const unlike = others.find(({ meaning }) => meaning.kind !== first?.meaning.kind);
  if (!first)
    problems.push(
      'No column was recognized as part of a ranking. Head them “1st choice”, “2nd choice” and so on, or with the labs’ names.',
    );
  else if (unlike)
    problems.push(
      `Columns ${columnName(first)} and ${columnName(unlike)} give the ranking in two different ways. Keep one way, and rename or ignore the other.`,
    );
  const upward = columns.find((column) => countsUpward(gridQuestion(column, labs)));
  if (upward)
    problems.push(
      `The heading of column ${columnName(upward)} says that a larger number is better, and here 1 is the favourite. Renumber the labs, and correct the headings.`,
    );
  return [...new Set(problems)];
}

/** The heading of a lab's column without the lab, whose name may read like a scale: `Lab 1 - Last Mile Logistics`. */
function gridQuestion({ meaning, heading }: Understood, labs: Lab[]): string {
  if (meaning.kind !== 'lab') return '';
  const name = labs.find(({ id }) => id === meaning.lab)?.name ?? '';
  return gridRow(heading)?.question ?? heading.toLowerCase().replace(name.toLowerCase(), '');
}
