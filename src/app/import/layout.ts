import { isBlank } from '../tables/cells';
import { findHeader, headingWords, isBareAddress, rivals, type Found } from '../tables/header';
import type { LabFinder } from '../tables/lab-finder';
import { fieldOf, PERSON_FIELDS, personColumns, personScore } from '../tables/person-columns';
import { looseRank, rankInCell, rankInHeading } from '../tables/ranks';
import { answersIn, holdsLabs, holdsLists, mentionsLab } from './column-content';
import type { ColumnMeaning } from './import-preview';

export interface Understood extends Found {
  meaning: ColumnMeaning;
}

const IGNORED: ColumnMeaning = { kind: 'ignored' };
const TIME = /^(created( at| on)?|time ?stamp|submitted( at| on)?|(submission|completion) (time|date))$/;
const LIST =
  /^((your|my) )?(labs? ?)?(ranks|rankings?|choices|preferences|prefs)( in order)?$|^(ranked |preferred )?labs$|^rank (the|your) \w+$/;
const ASKS_FOR_LIST = /\b(rank|list|order|arrange)\b.*\b(labs|laboratories|choices|preferences?)\b/;
const NOTE = /\b(notes?|remarks?|comments?|reasons?|why|explain|message|motivation|justification|statement)\b/;

/** The header's index, or -1 for a table that starts with its data. */
export function rankingsHeader(rows: string[][]): number {
  const score = (headings: string[]): number =>
    personScore(headings) * 2 + (headings.some((words) => rankInHeading(words) !== null || LIST.test(words)) ? 1 : 0);
  const header = findHeader(rows, (headings) => (score(headings) >= 3 ? score(headings) : 0));
  if (header >= 0) return header;
  // Headings in a language that is not known here: the admin can still say what each column is.
  let above = rows.findIndex((row) => row.some(isBareAddress)) - 1;
  if (above < -1) return rows.findIndex((row) => !row.every(isBlank));
  while (rows[above]?.every(isBlank)) above -= 1;
  return above;
}

/** Where two columns have one meaning and differ, both keep it, and `layoutProblems` says so. */
export function understand(columns: Found[], finder: LabFinder): Understood[] {
  const people = personColumns(columns.filter((column) => mayBePersonal(column, finder)));
  const time = columns.find(({ words }) => TIME.test(words));
  const plainRanks = new Set(
    columns.flatMap((column) => {
      const rank = NOTE.test(column.words) ? null : headingRank(column);
      return rank !== null && holdsLabs(column, finder) ? [rank] : [];
    }),
  );
  const understood = columns.map((column): Understood => {
    const kind = column === time ? 'createdAt' : PERSON_FIELDS.find((field) => people[field].includes(column));
    return { ...column, meaning: kind ? { kind } : rankingMeaning(column, finder, plainRanks) };
  });
  const kept = new Set(
    [...byMeaning(understood).values()]
      .flatMap((group) => rivals(withoutSideQuestions(group, finder)))
      .map(({ index }) => index),
  );
  const filled = new Set(
    rankingColumns(understood).flatMap((column) => (column.values()[0] ? [column.meaning.kind] : [])),
  );
  const layouts = filled.size > 0 ? filled : new Set([rankingColumns(understood)[0]?.meaning.kind]);
  const idle = new Set(rankingColumns(understood).filter(({ meaning }) => !layouts.has(meaning.kind)));
  return understood.map((column) =>
    kept.has(column.index) && !idle.has(column) ? column : { ...column, meaning: IGNORED },
  );
}

/** “First” may head a name or a choice, and a grid's question may speak of email. */
function mayBePersonal(column: Found, finder: LabFinder): boolean {
  if (rankInHeading(column.words) !== null && holdsLabs(column, finder)) return false;
  if (!labInHeading(column.heading, finder)) return true;
  return fieldOf(column.words) !== undefined && !gridRow(column.heading);
}

/** “Have you met your first choice?” names a rank, and is no rival to the column that holds the labs. */
function withoutSideQuestions(group: Understood[], finder: LabFinder): Understood[] {
  if (group.length < 2 || group[0]?.meaning.kind !== 'choice') return group;
  return group.some((column) => holdsLabs(column, finder))
    ? group.filter((column) => mentionsLab(column, finder))
    : group;
}

export function rankingColumns(columns: Understood[]): Understood[] {
  return columns.filter(({ meaning }) => ['ranks', 'choice', 'lab'].includes(meaning.kind));
}

/** Leaves out the ignored columns. */
export function byMeaning(columns: Understood[]): Map<string, Understood[]> {
  const groups = new Map<string, Understood[]>();
  for (const column of columns) {
    const { meaning } = column;
    const key = `${meaning.kind}${'rank' in meaning ? ` ${meaning.rank}` : 'lab' in meaning ? ` ${meaning.lab}` : ''}`;
    if (meaning.kind !== 'ignored') groups.set(key, [...(groups.get(key) ?? []), column]);
  }
  return groups;
}

/** A Forms grid heads a column `Question [Row]`; other tools write `Question - Row` or `Question: Row`. */
export function gridRow(heading: string): { question: string; row: string } | null {
  const parts = /^([^[]*)\[(.*)\]$/s.exec(heading.slice(0, 2000));
  return parts ? { question: (parts[1] ?? '').trim(), row: parts[2] ?? '' } : null;
}

function labInHeading(heading: string, finder: LabFinder): string | null {
  const short = heading.slice(0, 2000);
  const tails = [
    gridRow(short)?.row,
    /\[([^[]*)\]$/.exec(short)?.[1],
    /(?: [-–—] |: | >> |\? )(.*)$/s.exec(short)?.[1],
  ];
  const bare = /^rank(?:ing)?(?: of| for)?[ _](?!\d+$)(.*)$|^(.*)[ _]rank$/i.exec(short);
  for (const text of [short, ...tails, bare?.[1] ?? bare?.[2]]) {
    const [lab, rival] = finder.matches(text ?? '');
    if (lab && !rival) return lab.id;
  }
  return null;
}

/** `plainRanks` are those that have a column of labs under a heading that leaves no doubt. */
function rankingMeaning(column: Found, finder: LabFinder, plainRanks: Set<number>): ColumnMeaning {
  const { heading, words } = column;
  const lab = labInHeading(heading, finder);
  const rank = headingRank(column);
  const isRank = (text: string): boolean =>
    rankInCell(text) !== null && !(/\p{L}/u.test(text) && finder.matches(text).length > 0);
  // A cell that is no rank is that row's fault, and must not cost the column its meaning.
  const holdsRanks = (): boolean => {
    const answers = answersIn(column);
    return answers.filter(isRank).length * 2 >= answers.length;
  };
  // With a lab called "Lab 1", or one called "Speech Notes", only the cells tell what the heading means.
  if (lab !== null && ((rank === null && !NOTE.test(words)) || holdsRanks())) return { kind: 'lab', lab };
  // A question may end in "Note: this is binding".
  if (rank !== null)
    return { kind: NOTE.test(words) && (plainRanks.has(rank) || !holdsLabs(column, finder)) ? 'note' : 'choice', rank };
  if (LIST.test(words) || (ASKS_FOR_LIST.test(words) && holdsLists(column, finder))) return { kind: 'ranks' };
  const loose = plainRanks.size === 0 ? looseRank(words) : null;
  return loose !== null && holdsLabs(column, finder) ? { kind: 'choice', rank: loose } : IGNORED;
}

export function headingRank({ heading, words }: Found): number | null {
  return rankInHeading(headingWords(gridRow(heading)?.row ?? '')) ?? rankInHeading(words);
}
