import { ordinal } from '../../draft/text';
import { quoted } from '../tables/cells';
import { columnName } from '../tables/header';
import type { LabFinder } from '../tables/lab-finder';
import { rankInCell } from '../tables/ranks';
import { asksForScores } from '../tables/scale';
import { answersIn, holdsLabs, holdsLists, mentionsLab, mostly } from './column-content';
import { gridRow, headingRank, rankingColumns, type Understood } from './layout';

const OUTCOME = /\b(assigned|assignment|allocated|allocation|placed|placement|result|final|current|previous|drafted)\b/;
const WISH = /\b(final (choice|preference|option|pick)|backup|fallback|alternat\w+|preferred|if)\b/;
const ABOUT_CHOICES = /\b(choices?|preferences?|prefs?|options?|picks?|rank\w*|order|remaining|backups?)\b/;
const ASKS_ASIDE = /\b(how|why|number of|count|total|class|notes?|comments?|reasons?)\b|^(rank|ranking|order)$/;
const ABOUT_THE_STUDENT = /\b(year|level|semester|term|section|age|grade|gpa|gwa|units|credits)\b|^(no|nr|#|id|row)$/;
const ORDER = /^(rank|ranking|order|priority|position|choice|preference)( (no|number|order|rank))?$/;
const ROWS_SAMPLED = 500;
/** In fewer rows, one 0 in each is likely enough by chance. */
const ROWS_FOR_A_PATTERN = 4;

/** A ranking's column that went unrecognized would shift every later choice, and nothing would show it. */
export function unrecognizedColumns(columns: Understood[], body: string[][], finder: LabFinder): string[] {
  const ranking = rankingColumns(columns);
  const used = new Set(ranking.map((column) => column.values().join('\n')));
  const unread = columns.filter(
    ({ meaning, heading, words, values }) =>
      meaning.kind === 'ignored' &&
      (!OUTCOME.test(words) || WISH.test(words) || inGrid(heading, ranking)) &&
      !used.has(values().join('\n')),
  );
  const strays = (): string[] => {
    const sample = body.slice(0, ROWS_SAMPLED);
    const given = sample.map((row) => ranking.flatMap(({ cell }) => rankInCell(cell(row)) ?? []));
    return unread.flatMap((column) => strayLab(column, ranking, sample, given, finder) ?? []);
  };
  if (ranking[0]?.meaning.kind === 'lab')
    return [...eitherWay(ranking, finder), ...scores(ranking), ...fromZero(ranking, body), ...strays()];
  const long = rowForEachChoice(columns, unread, body, finder);
  if (long) return [long];
  const ranks = ranking.flatMap(({ meaning }) => (meaning.kind === 'choice' ? [meaning.rank] : []));
  const missing = ranks.map((_, i) => i + 1).find((rank) => !ranks.includes(rank) && rank < Math.max(...ranks));
  // A heading that was merged over several columns is saved above the first of them only.
  const underMerged = (column: Understood): boolean =>
    column.heading === '' && ranking.some(({ index }) => index === column.index - 1) && mentionsLab(column, finder);
  return [
    ...(missing ? [`No column was recognized as the ${ordinal(missing)} choice. Give one that heading.`] : []),
    ...(ranking.length === 0 ? strays() : []),
    ...unread
      .filter((column) => holdsLabs(column, finder) || underMerged(column) || holdsMoreChoices(column, finder))
      .map(
        (column) =>
          `Column ${columnName(column)} holds labs, but its heading gives no rank. Head it like “2nd choice”, or delete or ignore it.`,
      ),
  ];
}

/** Under a heading that speaks of choices, lists of labs count too, and so do misspelt labs and IDs that are digits. */
function holdsMoreChoices(column: Understood, finder: LabFinder): boolean {
  if (!ABOUT_CHOICES.test(column.words) || ASKS_ASIDE.test(column.words)) return false;
  const answers = answersIn(column);
  const labs = answers.filter((text) => finder.matches(text).length > 0);
  return holdsLists(column, finder) || (labs.length > 0 && labs.length * 3 >= answers.length);
}

/** With labs that go by numbers, a 2 under the heading 1 is lab 1's rank, or the lab ranked first. */
function eitherWay(grid: Understood[], finder: LabFinder): string[] {
  const isLab = (text: string): boolean => finder.matches(text).length > 0;
  const column = grid.find((one) => mostly(one, isLab));
  if (!column || grid.some((one) => headingRank(one) === null)) return [];
  return [
    `Column ${columnName(column)} could hold one lab’s ranks, or the labs at one rank. Head the columns with the labs’ names, or “1st choice”, “2nd choice” and so on.`,
  ];
}

function scores(grid: Understood[]): string[] {
  const column = grid.find(
    (one) => asksForScores(gridRow(one.heading)?.question ?? '') && mostly(one, (text) => /^[\d\s.,]+$/.test(text)),
  );
  if (!column) return [];
  return [
    `Column ${columnName(column)} seems to hold scores, of which the highest may be the best. If 1 is the favourite, head the columns like “Rank [lab]”.`,
  ];
}

/** A 0 is taken for no choice, so ranks that count from 0 would lose everyone's favourite. */
function fromZero(grid: Understood[], body: string[][]): string[] {
  const rows = body.map((row) => grid.map(({ cell }) => cell(row).trim()).filter((text) => /^\d+$/.test(text)));
  const zeros = rows.filter((ranks) => ranks.length > 0).map((ranks) => ranks.filter((text) => text === '0').length);
  if (zeros.length < ROWS_FOR_A_PATTERN || zeros.some((count) => count !== 1)) return [];
  return [
    'Every student gives one lab a 0, which could be their favourite or no choice. Count the ranks from 1, and leave the other cells empty.',
  ];
}

/** Only the last of a student's rows would count, and their last choice would become their first. */
function rowForEachChoice(
  columns: Understood[],
  unread: Understood[],
  body: string[][],
  finder: LabFinder,
): string | null {
  const order = unread.find(
    (column) => ORDER.test(column.words) && mostly(column, (text) => rankInCell(text) !== null),
  );
  const email = columns.find(({ meaning }) => meaning.kind === 'email');
  if (!order || !email || columns.filter((column) => holdsLabs(column, finder)).length !== 1) return null;
  const distinct = (...among: Understood[]): number =>
    new Set(body.map((row) => among.map(({ cell }) => cell(row).trim().toLowerCase()).join('\n'))).size;
  if (distinct(email, order) === distinct(email)) return null;
  return `The table seems to have a row for each choice, numbered in column ${columnName(order)}. Give each student one row, with the columns “1st choice”, “2nd choice” and so on.`;
}

function inGrid(heading: string, grid: Understood[]): boolean {
  const part = gridRow(heading);
  return part !== null && grid.some((other) => gridRow(other.heading)?.question === part.question);
}

/** `given` holds, for each row, the ranks in the grid's own columns. */
function strayLab(
  column: Understood,
  grid: Understood[],
  body: string[][],
  given: number[][],
  finder: LabFinder,
): string | null {
  const sameQuestion = inGrid(column.heading, grid);
  if (sameQuestion ? answersIn(column).length === 0 : !mostly(column, (text) => rankInCell(text) !== null)) return null;
  const part = gridRow(column.heading);
  const name = part?.row ?? column.heading;
  const meant = finder.nearest(name);
  if (!sameQuestion && !(meant && (!part || grid.length === 0)) && !fitsBetween(column, grid, body, given)) return null;
  const fault =
    finder.matches(name).length > 0
      ? `is part of the ranking, but does not hold ranks for one lab. Write 1, 2, 3 and so on`
      : `holds ranks, but ${quoted(name)} is not one of the draft’s labs. ${meant ? `Did you mean ${meant.name}? Correct the heading` : 'Head it with a lab’s name'}`;
  return `Column ${columnName(column)} ${fault}, or delete or ignore the column.`;
}

/** Unlike a year or a grade, a lab's rank fills a gap in the student's ranking, and is not one that another lab has. */
function fitsBetween(column: Understood, grid: Understood[], body: string[][], given: number[][]): boolean {
  const otherQuestion = !gridRow(column.heading) && grid.some(({ heading }) => gridRow(heading));
  if (otherQuestion || ABOUT_THE_STUDENT.test(column.words)) return false;
  let [gaps, clashes, beyond] = [0, 0, 0];
  given.forEach((ranks, i) => {
    const rank = rankInCell(column.cell(body[i] ?? []));
    if (rank === null) return;
    if (ranks.includes(rank)) clashes += 1;
    else if (rank < Math.max(...ranks)) gaps += 1;
    else if (rank > grid.length + 1) beyond += 1;
  });
  const beside = grid.some(({ index }) => Math.abs(index - column.index) === 1);
  return gaps > clashes || (beside && (gaps > 0 ? gaps === clashes : clashes + beyond === 0));
}
