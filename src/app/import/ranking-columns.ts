// What one column is, from its cells and its heading.
import { plainWords } from '../tables/cells';
import { headingWords } from '../tables/header';
import type { LabFinder } from '../tables/lab-finder';
import { kindOfHeading } from '../tables/person-words';
import { phrases } from '../tables/phrases';
import { isNoChoice, rankInCell, rankInHeading } from '../tables/ranks';
import { itemsInList } from './lab-list';
import { mostly, type Column } from './table';

const NOTE = phrases(
  'note|notes|remark*|comment*|reason*|why|explain|message|motivation*|justification|statement|Begründung|Kommentar|Anmerkung*',
  'Bemerkung*|warum|pourquoi|raison*|remarque*|motivo*|motivación|comentario*|por qué|justificativa|motivazione|motivatie|理由|原因|备注|이유',
);

export function isNote({ words }: Column): boolean {
  return NOTE.within(words);
}

/** Bare digits may be a year or a grade, even where a lab has them as its id. */
export function holdsLabs(column: Column, finder: LabFinder): boolean {
  return mostly(column, (text) => /\D/.test(text) && finder.matches(text).length > 0);
}

/** One lab is enough. */
export function mentionsLab({ answers }: Column, finder: LabFinder): boolean {
  return answers.some((text) => finder.matches(text).length > 0);
}

/** For each cell that lists labs, their ids. One item in two may be misspelt. */
export function listsIn({ answers }: Column, finder: LabFinder): string[][] {
  return answers.flatMap((text) => {
    const items = itemsInList(text, finder).filter((item) => finder.matches(item.text)[0] ?? !isNoChoice(item.text));
    const ids = items.flatMap((item) => finder.matches(item.text)[0]?.id ?? []);
    return /\D/.test(text) && ids.length > 0 && ids.length * 2 >= items.length ? [ids] : [];
  });
}

export function holdsRanks(column: Column): boolean {
  return mostly(column, (text) => rankInCell(text) !== null || /^\d+([.,]\d+)?$/.test(text.trim()));
}

/** The part that tells a grid's columns apart comes first: `Rank your top 3 [2nd]`. */
export function headingRank({ heading, words }: Column): ReturnType<typeof rankInHeading> {
  const rows = gridParts(heading).map(({ row }) => headingWords(row));
  // In `1. Tercih`, the number is no question's.
  const whole = /^\d+\. ?\S+$/.test(heading) ? plainWords(heading) : words;
  const texts = heading.endsWith(']') ? [rows[0] ?? '', whole] : [whole, ...rows.filter((row) => !row.includes(' '))];
  return texts.map(rankInHeading).find(Boolean) ?? null;
}

/** The ways to divide a heading as grids do: `Question [Row]`, `Question - Row`, `Question: Row`, `Row rank`. */
export function gridParts(heading: string): { question: string; row: string }[] {
  const short = heading.slice(0, 2000);
  const marks = [
    ...short.matchAll(/\[(?=.*\]$)|\((?=.*\)$)| [-–—] |: | >> |\? |^rank(?:ing)?(?: of| for)?[ _](?!\d+$)/gis),
  ];
  const parts = marks.slice(0, 10).map(({ 0: mark, index = 0 }) => ({
    question: short.slice(0, index + (index === 0 ? mark.length : 0)).trim(),
    row: short.slice(index + mark.length, '[('.includes(mark) ? -1 : undefined),
    mark,
  }));
  const before = /^(.*?)(?: [-–—])?[ _](rank|points|score|rating)$/i.exec(short);
  return [
    ...parts.filter(({ mark }) => mark === '['),
    ...parts.filter(({ mark }) => mark !== '[' && mark !== '('),
    ...(before ? [{ question: before[2] ?? '', row: before[1] ?? '' }] : []),
    ...parts.filter(({ mark }) => mark === '('),
  ];
}

/** The lab that a heading names, with the rest of the heading. */
export function labInHeading({ heading }: Column, finder: LabFinder): { lab: string; question: string } | null {
  for (const { question, row } of [{ question: '', row: heading }, ...gridParts(heading)]) {
    const [lab, rival] = finder.matches(row);
    if (lab && !rival) return { lab: lab.id, question };
  }
  return null;
}

/** “First” may head a name or a choice, and a grid's question may speak of email. */
export function isAboutLabs(column: Column, finder: LabFinder): boolean {
  if (headingRank(column) && holdsLabs(column, finder)) return true;
  const named = labInHeading(column, finder);
  return named !== null && (named.question !== '' || kindOfHeading(column.words) === undefined);
}
