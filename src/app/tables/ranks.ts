import { LIMITS } from '../../draft/limits';
import { isUnreadable, plainWords, quoted, visible, type Unreadable } from './cells';
import { LIST_SEPARATOR, type LabFinder } from './lab-finder';
import { countsUpward } from './scale';

const ORDINALS =
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth'.split(
    ' ',
  );
const CARDINALS = 'one two three four five six seven eight nine ten'.split(' ');
const RANK_WORD =
  '(?:choice|preference|pref|rank|ranking|priority|option|pick|wish|lab|laboratory|wahl|wunsch|choix|opcion)';
const SUFFIXED = new RegExp(
  `\\b(\\d+ ?(?:st|nd|rd|th)|${ORDINALS.join('|')}|top(?= ${RANK_WORD}\\b))(?:\\b|(?=choice))`,
);
const NUMBERED = new RegExp(
  `\\b(?:${RANK_WORD}|notes?|remarks?|comments?)(?: no| number)? ?#? ?(\\d+|${CARDINALS.join('|')})\\b|^#? ?(\\d+)(?: ${RANK_WORD})?$`,
);
const RANK_CELL = new RegExp(
  `^(?:${RANK_WORD} ?)?#? ?(\\d+|${[...ORDINALS, ...CARDINALS].join('|')}|top)(?: ?(?:st|nd|rd|th))?(?: ${RANK_WORD})?$`,
);
const ABOUT_RANKS = new RegExp(`\\b${RANK_WORD}s?(\\b|\\d)|choice\\b`);
const ORDINAL = `(?:\\d+ ?(?:st|nd|rd|th)|${ORDINALS.join('|')})`;
/** Numbers in a heading that are not its own rank. */
const OTHER_NUMBERS = new RegExp(
  `\\b(?:${ORDINAL} (?:year|semester|sem|term)|(?:if|than|from|besides) (?:(?:your|the|my) )?${ORDINAL} ${RANK_WORD}(?! to\\b)|rank \\d+ labs|20\\d\\d)\\b`,
  'g',
);
/** `2nd least preferred lab` and `1st lab to avoid` do not count from the favourite. */
const FROM_THE_BOTTOM = new RegExp(`\\b${ORDINAL} (?:least|worst|(?:to )?last|${RANK_WORD} to avoid)\\b`);
const ROMAN = 'i ii iii iv v vi vii viii ix x'.split(' ');
const ROMAN_HEADING = new RegExp(`^${RANK_WORD} (${ROMAN.join('|')})$`);
const LOOSE_WORD = '(?:(?:choice|preference|selection|project|topic|supervisor|advis[eo]r|group|round)s?|top|[cpr])';
const LOOSELY_NUMBERED = new RegExp(`^(?:${LOOSE_WORD} ?#? ?(\\d+)|(${ORDINAL}) ${LOOSE_WORD})$`);
const NOTHING = [
  '0|none|no|n ?a|nil|null|nan|(leave |left )?blank|empty|nothing|skip|unranked|keine|aucune?|ningun[oa]',
  `(i have )?no (${ORDINAL} |other |more |further )?(choice|pref|preference|lab|rank|answer|selection)s?`,
  '(do )?not (rank|ranked|applicable|interested|selected|chosen)',
  'none (selected|of (the above|these))|(please )?(select|choose)( one| a lab)?',
].join('|');
const NO_CHOICE = new RegExp(`^(${NOTHING})( (${NOTHING}))?$`);
/** The ends of a scale, as in `1 - Most preferred`. */
const END_OF_SCALE =
  /^(1)\s*[-–—=:]\s*(?:most|highest|best|top|favou?rite)\b[a-z ]*$|^(\d+)\s*[-–—=:]\s*(?:least|lowest|last)\b[a-z ]*$/i;

function rankOf(word: string | undefined): number | null {
  if (word === undefined) return null;
  const rank = word === 'top' ? 1 : Math.max(ORDINALS.indexOf(word), CARDINALS.indexOf(word)) + 1 || parseInt(word, 10);
  return rank >= 1 && rank <= LIMITS.labs ? rank : null;
}

/** The rank in a heading such as `2nd choice`, `Preference #2` or `Note to your second choice`. */
export function rankInHeading(heading: string): number | null {
  if (FROM_THE_BOTTOM.test(heading)) return null;
  const words = heading.replace(OTHER_NUMBERS, '').replace(/ +/g, ' ').trim();
  const suffixed = SUFFIXED.exec(words);
  if (suffixed && (suffixed[0] === words || ABOUT_RANKS.test(words) || /\bnotes?\b/.test(words)))
    return rankOf(suffixed[1]);
  const numbered = NUMBERED.exec(words);
  return rankOf(numbered?.[1] ?? numbered?.[2]);
}

/** A heading such as `Project 2` or `Choice II`, which gives a rank only if labs stand below it. */
export function looseRank(words: string): number | null {
  const roman = ROMAN_HEADING.exec(words)?.[1];
  if (roman) return ROMAN.indexOf(roman) + 1;
  const parts = LOOSELY_NUMBERED.exec(words);
  return rankOf(parts?.[1] ?? parts?.[2]);
}

/** `#N/A` is a look-up that failed, and `?` a question: neither says that nothing was chosen. */
export function isNoChoice(text: string): boolean {
  return (
    /^[\s\-\u2010-\u2015\u2212_./]*$/.test(visible(text)) ||
    /^(\[\]|\{\})$/.test(text) ||
    NO_CHOICE.test(plainWords(text))
  );
}

/** The rank in a grid's cell. A grid of checkboxes can give several, and a lab counts where it is first named. */
export function rankInCell(text: string): number | null {
  if (/^-\s*\d|\d[.,]\d*[1-9]/.test(text) || countsUpward(text)) return null;
  const parts = text
    .trim()
    .replace(END_OF_SCALE, '$1$2')
    .replace(/(\d)[.,]0+$/, '$1')
    .replace(/(?!^)\([^()]*\)$/, '')
    .split(/[,;]/, LIMITS.labs);
  const ranks = parts.map((part) => rankOf(RANK_CELL.exec(plainWords(part))?.[1]) ?? 0);
  return Math.min(...ranks) || null;
}

const MOST_PIECES = 4 * LIMITS.labs;

/**
 * Labs listed in one cell, with `''` for a rank left blank. A lab's name may hold the separator, so the longest run of
 * pieces that names one counts.
 */
export function labsInList(text: string, finder: LabFinder): (string | (Unreadable & { value: string }))[] {
  const numbered = numberedLabs(text, finder);
  if (numbered) return numbered;
  const pieces = text.split(LIST_SEPARATOR, MOST_PIECES + 1);
  if (pieces.length > MOST_PIECES) return [{ value: text, reason: `${quoted(text)} is too long for a list of labs.` }];
  const ids = text.split(',');
  if (ids.every((id) => finder.matches(id)[0]?.id === id)) return ids;
  // Names match whatever their punctuation, so a run could swallow the blank rank beside it.
  const endsInWords = (execution: string[]): boolean =>
    [execution[0], execution[execution.length - 1]].every((end) => plainWords(end ?? '') !== '');
  const isLab = (execution: string[]): boolean =>
    finder.matches(execution.join(',')).length > 0 && (execution.length === 1 || endsInWords(execution));
  const labs: ReturnType<typeof labsInList> = [];
  for (let start = 0, length = 1; start < pieces.length; start += length) {
    length = Math.min(finder.mostPieces(pieces[start] ?? ''), pieces.length - start);
    while (length > 1 && !isLab(pieces.slice(start, start + length))) length -= 1;
    const execution = pieces.slice(start, start + length);
    const value = execution.join(',').trim();
    if (!isLab(execution) && isNoChoice(value)) {
      labs.push('');
      continue;
    }
    const lab =
      length > 1 && execution.every((piece) => isLab([piece]))
        ? { reason: `${quoted(value)} could be one lab or ${length}. Write the labs’ IDs.` }
        : finder.idOf(value);
    labs.push(isUnreadable(lab) ? { ...lab, value } : lab);
    if (isUnreadable(lab) && labs.length >= LIMITS.rounds) break;
  }
  return labs;
}

/** `1. Soil, 2. Optics`, if it counts up from 1 and each item is a lab. */
function numberedLabs(text: string, finder: LabFinder): string[] | null {
  if (!/^1[.)] /.test(text) || finder.matches(text).length > 0) return null;
  const [, ...parts] = text.split(/(?:^|[,;\s])(\d{1,2})[.)] /, MOST_PIECES);
  const labs: string[] = [];
  for (let i = 0; i < parts.length; i += 2) {
    const [lab, rival] = finder.matches(parts[i + 1] ?? '');
    if (!lab || rival || Number(parts[i]) !== labs.length + 1 || finder.matches(`${parts[i]} ${parts[i + 1]}`)[0])
      return null;
    labs.push(lab.id);
  }
  return labs;
}
