import type { Found } from '../tables/header';
import type { LabFinder } from '../tables/lab-finder';
import { isNoChoice, labsInList } from '../tables/ranks';

const CELLS_SAMPLED = 500;
const SPELLINGS_TRIED = 20;

/** A column's first cells that say more than "no choice". */
export function answersIn(column: Found): string[] {
  return column.values().filter((text, i) => i < CELLS_SAMPLED && !isNoChoice(text));
}

export function mostly(column: Found, fits: (text: string) => boolean): boolean {
  const answers = answersIn(column);
  return answers.filter(fits).length * 2 > answers.length;
}

/** Bare digits may be a year or a grade, even where a lab has them as its id. */
export function holdsLabs(column: Found, finder: LabFinder): boolean {
  return mostly(column, (text) => /\D/.test(text) && finder.matches(text).length > 0);
}

export function holdsLists(column: Found, finder: LabFinder): boolean {
  return mostly(column, (text) => /\D/.test(text) && labsInList(text, finder).every((lab) => typeof lab === 'string'));
}

/** One lab is enough, and so is a misspelt one. */
export function mentionsLab(column: Found, finder: LabFinder): boolean {
  return answersIn(column).some(
    (text, i) => finder.matches(text).length > 0 || (i < SPELLINGS_TRIED && finder.nearest(text) !== null),
  );
}
