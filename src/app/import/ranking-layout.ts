import { quoted } from '../tables/cells';
import { columnName } from '../tables/header';
import { phrases } from '../tables/phrases';
import { rankInCell } from '../tables/ranks';
import type { ColumnMeaning } from './import-preview';
import { askWhat, columnsOf, give, IGNORED, keyOf, unexplained, type Layout } from './layout';
import { PERSON_KINDS } from './person-layout';
import {
  gridParts,
  headingRank,
  holdsLabs,
  holdsRanks,
  isNote,
  labInHeading,
  listsIn,
  mentionsLab,
} from './ranking-columns';
import { asksForOrder } from './scale';
import { exampleOf, mostly, textIn, type Column } from './table';

export const RANKING_KINDS = ['choice', 'lab', 'ranks', 'rowLab'] as const;
type RankingKind = (typeof RANKING_KINDS)[number];

const LAYOUTS: Record<RankingKind, string> = {
  choice: 'A column for each rank',
  lab: 'A column for each lab',
  ranks: 'One cell that lists the labs',
  rowLab: 'A row for each choice',
};

export const A_LIST = phrases(
  '*ranks|rank|ranking*|choices|preferences|prefs|labs|projects|Wünsche|vœux|voeux|opciones|preferencias',
);
const OUTCOME = phrases(
  'assigned|assignment|allocated|allocation|placed|placement|result|final|current|previous|drafted',
);
const WISH = phrases('choice|preference|option|pick|backup|fallback|alternat*|preferred|if');

/** Gives their meanings to the columns of the ranking. One that went unrecognized would shift every later choice. */
export function findRanking(layout: Layout): void {
  const free = unexplained(layout).filter(
    (column) => !OUTCOME.within(column.words) || WISH.within(column.words) || gridParts(column.heading)[0],
  );
  const guesses = new Map(free.map((column) => [column, guess(column, layout)]));
  // Beside “1st choice”, the number in “Round 2” may be anything.
  const isPlain = (column: Column): boolean => headingRank(column)?.plain === true;
  const choices = free.filter((column) => guesses.get(column)?.kind === 'choice' && holdsLabs(column, layout.finder));
  if (choices.some(isPlain))
    for (const column of choices) if (!isPlain(column) && /\d$/.test(column.words)) guesses.delete(column);
  const guessed = (kind: RankingKind | 'note'): Column[] => free.filter((column) => guesses.get(column)?.kind === kind);
  const kind = chosenLayout(layout, guessed);
  const groups = new Map<string, Column[]>();
  for (const column of kind ? [...guessed(kind), ...guessed('note')] : []) {
    const key = keyOf(guesses.get(column) ?? IGNORED);
    groups.set(key, [...(groups.get(key) ?? []), column]);
  }
  for (const group of groups.values()) {
    const meaning = (group[0] && guesses.get(group[0])) ?? IGNORED;
    // “Have you met your first choice?” is no rival to the column that holds the labs.
    const apt = group.filter((column) =>
      meaning.kind === 'lab' ? holdsRanks(column) : mentionsLab(column, layout.finder),
    );
    const skips = meaning.kind === 'choice' && meaning.rank > 1 && !follows(layout, groups, meaning.rank);
    if (!skips || !headingRank(group[0] as Column))
      give(layout, meaning, apt.length > 0 && meaning.kind !== 'note' ? apt : group);
  }
  const rest = free.filter(
    (column) => !layout.meanings.has(column) && [undefined, kind].includes(guesses.get(column)?.kind as RankingKind),
  );
  if (kind === 'lab') askOfStrayRanks(layout, rest);
  else askOfStrayLabs(layout, rest);
  if (columnsOf(layout, ...RANKING_KINDS).length === 0) askOfStrayRanks(layout, unexplained(layout));
  findRowsOfChoices(layout);
}

function follows({ meanings }: Layout, groups: Map<string, Column[]>, rank: number): boolean {
  const taken = new Set([...groups.keys(), ...[...meanings.values()].map(keyOf)]);
  return Array.from({ length: rank - 1 }, (_, i) => `choice ${i + 1}`).every((key) => taken.has(key));
}

function guess(column: Column, { finder }: Layout): ColumnMeaning | undefined {
  const [heading, named, labs] = [headingRank(column), labInHeading(column, finder), holdsLabs(column, finder)];
  // With a lab called "Lab 1", or one called "Speech Notes", only the cells tell what the heading means.
  const eitherWay = heading && (labs || (/^\d+$/.test(column.words) && mentionsLab(column, finder)));
  if (
    named &&
    !eitherWay &&
    (!isNote(column) || holdsRanks(column) || !column.answers.some((text) => text.length > 20))
  )
    return heading?.plain && named.question !== '' && !holdsRanks(column) && column.answers[0]
      ? undefined
      : { kind: 'lab', lab: named.lab };
  const lists = listsIn(column, finder);
  const several = lists.filter((ids) => ids.length > 1).length;
  const isList = lists.length * 2 > column.answers.length && several > 0;
  if (heading && isNote(column) && (!labs || /^(note|remark|comment|why|reason)/.test(column.words)))
    return { kind: 'note', rank: heading.rank };
  if (named && eitherWay && !labs) return undefined;
  // “Rank the labs, first choice first” heads a list.
  if (isList && (!heading?.plain || (asksForOrder(column.heading) && column.words.split(' ').length > 3)))
    return { kind: 'ranks' };
  if (heading && (heading.plain || labs)) return { kind: 'choice', rank: heading.rank };
  const isEmptyOrLabs = column.answers.length === 0 || mentionsLab(column, finder) || !holdsRanks(column);
  const words = column.words.replace(/^((your|my|lab|ranked|preferred) )+| in order$/g, '');
  return (A_LIST.exactly(words) && isEmptyOrLabs) || (labs && asksForOrder(column.heading))
    ? { kind: 'ranks' }
    : undefined;
}

/** Of the ways to give a ranking, the one that the table uses. */
function chosenLayout(layout: Layout, guessed: (kind: RankingKind) => Column[]): RankingKind | undefined {
  const byHand = RANKING_KINDS.find((kind) => columnsOf(layout, kind).length > 0);
  if (byHand) return byHand;
  const fits = (kind: RankingKind, column: Column): boolean =>
    kind === 'lab'
      ? holdsRanks(column)
      : listsIn(column, layout.finder).length > 0 || mentionsLab(column, layout.finder);
  const present = RANKING_KINDS.filter((kind) => guessed(kind).length > 0);
  const used = present.flatMap((kind) => {
    const column = guessed(kind).find((one) => fits(kind, one));
    return column ? [{ kind, column }] : [];
  });
  if (!used[0] || !used[1])
    return used[0]?.kind ?? present.find((kind) => guessed(kind).some(({ answers }) => answers[0])) ?? present[0];
  const text = 'The table gives a ranking in more than one way. Which one counts?';
  const example = `Take column ${columnName(used[0].column)}. ${exampleOf(layout, used[0].column)}`;
  const options = used.map(({ kind, column }) => ({
    id: kind,
    text: `${LAYOUTS[kind]}, as in column ${columnName(column)}`,
    value: kind,
  }));
  return layout.asker.ask({ id: 'layout', kind: 'field', text, example }, options);
}

/** Columns of labs whose headings give no rank, or one that does not follow from the others. */
function askOfStrayLabs(layout: Layout, columns: Column[]): void {
  const { finder } = layout;
  const ranking = columnsOf(layout, ...RANKING_KINDS);
  const known = new Set(ranking.map(({ values }) => values().join('\n')));
  // A heading that was merged over several columns is saved above the first of them only.
  const isStray = (column: Column): boolean =>
    holdsLabs(column, finder) ||
    listsIn(column, finder).length * 2 > column.answers.length ||
    (column.answers.length > 0 &&
      (headingRank(column)?.plain === true || column.heading === '') &&
      !isNote(column) &&
      column.answers
        .slice(0, 20)
        .some((text) => finder.matches(text)[0] ?? (column.heading === '' && finder.nearest(text)))) ||
    (WISH.within(column.words) && !isNote(column) && !holdsRanks(column) && mentionsLab(column, finder));
  const strays = columns.filter((column) => isStray(column) && !known.has(column.values().join('\n')));
  const [only, second] = strays;
  if (only && !second && ranking.length === 0 && repeatedShare(layout, only) > 0)
    return give(layout, { kind: 'ranks' }, [only]);
  const taken = new Set([...layout.meanings.values()].map(keyOf));
  const ranks = Array.from({ length: ranking.length + strays.length }, (_, i) => i + 1);
  for (const column of strays) {
    const own = headingRank(column)?.rank;
    const open = [...new Set([...ranks, ...(own ? [own] : [])])].filter((rank) => !taken.has(`choice ${rank}`));
    const meanings = open.map((rank): ColumnMeaning => ({ kind: 'choice', rank }));
    const named = labInHeading(column, finder);
    const why = own
      ? 'holds labs, but its rank does not follow from the other headings'
      : 'holds labs, but its heading gives no rank';
    askWhat(layout, column, named ? 'could hold one lab’s ranks, or the labs at one rank' : why, [
      ...(columnsOf(layout, 'ranks').length > 0 ? [] : meanings),
      ...(named ? [{ kind: 'lab', lab: named.lab } as const] : []),
    ]);
  }
}

/** Columns of ranks whose headings name no lab of the draft. */
function askOfStrayRanks(layout: Layout, columns: Column[]): void {
  const { finder, lines, meanings } = layout;
  const grid = columnsOf(layout, 'lab');
  const questions = new Set(grid.flatMap((column) => labInHeading(column, finder)?.question || []));
  const taken = new Set([...meanings.values()].map(keyOf));
  const open = finder.all.filter(({ id }) => !taken.has(`lab ${id}`));
  const given = lines
    .slice(0, 200)
    .map(({ cells }) => grid.flatMap(({ cell }) => (cell(cells) && rankInCell(cell(cells))) || []));
  // Unlike a year or a grade, a lab's rank fills the gaps in students' rankings.
  const fillsGaps = (column: Column): boolean => {
    const signs = given.map((ranks, i) => {
      const rank = rankInCell(column.cell(lines[i]?.cells ?? [])) ?? Infinity;
      return ranks.includes(rank) ? -1 : Number(rank < Math.max(...ranks));
    });
    return signs.includes(1) && signs.reduce((sum, sign) => sum + sign) >= 0;
  };
  for (const column of columns.filter((one) => one.answers.length > 0 && !meanings.has(one))) {
    const parts = gridParts(column.heading);
    const inGrid = parts.find(({ question }) => questions.has(question));
    if (!inGrid && !holdsRanks(column)) continue;
    const name = (inGrid ?? parts[0])?.row ?? column.heading;
    const meant = [...finder.matches(name), ...[finder.nearest(name) ?? []].flat()].filter((lab) => open.includes(lab));
    const isTriple = layout.favourite !== undefined && layout.columns[column.index + 1]?.role === 'ignored';
    const isOwnFact = /\b(year|level|semester|term|section|age|grade|gpa|units|credits)\b|^(no|nr|#|id|row)$/.test(
      column.words,
    );
    if (!inGrid && !isTriple && (questions.size > 0 || isOwnFact || (meant.length === 0 && !fillsGaps(column))))
      continue;
    const labs = [...new Set([...meant, ...open])].map(({ id }): ColumnMeaning => ({ kind: 'lab', lab: id }));
    const fault = finder.matches(name)[1]
      ? `could be ${finder
          .matches(name)
          .map((lab) => lab.name)
          .join(' or ')}`
      : 'is not in the draft';
    askWhat(layout, column, `is part of the ranking, but ${quoted(name)} ${fault}`, labs);
  }
}

/** One column with one lab a cell, where students have several rows, is a row for each choice. */
function findRowsOfChoices(layout: Layout): void {
  const [labs] = columnsOf(layout, 'ranks', 'rowLab');
  if (!labs || listsIn(labs, layout.finder).some((ids) => ids.length > 1)) return;
  const isRank = (column: Column): boolean =>
    asksForOrder(column.heading) || WISH.within(column.words) || /\b(pref|rang|points|score)/.test(column.words);
  const ranks = unexplained(layout).filter((column) => holdsRanks(column) && isRank(column));
  const share = repeatedShare(layout, labs);
  const isLong = ranks[0] ? share > 0 || mostly(ranks[0], (text) => rankInCell(text) === 1) : share >= 0.5;
  if (isLong && !layout.byHand.has(labs)) layout.meanings.set(labs, { kind: 'rowLab' });
  if (columnsOf(layout, 'rowLab').length === 0) return;
  give(layout, { kind: 'rowRank' }, ranks);
  give(layout, { kind: 'rowNote' }, unexplained(layout).filter(isNote).slice(0, 1));
}

/** The share of students whose rows name different labs. A row that names nobody continues the one above. */
function repeatedShare(layout: Layout, labs: Column): number {
  const columns = PERSON_KINDS.map((kind) => columnsOf(layout, kind)).find((found) => found.length > 0) ?? [];
  const counts = new Map<string, Set<string>>();
  let student = '';
  for (const { cells } of layout.lines) {
    student = textIn(columns, cells).trim().toLowerCase() || student;
    counts.set(student, (counts.get(student) ?? new Set()).add(labs.cell(cells)));
  }
  return columns.length === 0 ? 0 : [...counts.values()].filter(({ size }) => size > 1).length / counts.size;
}
