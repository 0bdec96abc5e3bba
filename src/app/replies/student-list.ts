import { isRefusal, type Refusal } from '../../draft/commands';
import { unclear } from './sentences';
import { mentionAt, type Mention } from './mention';
import { fitsSender, type Listed, type People } from './people';
import { accept, attempt, comesNext, PARAGRAPH, phrase, restOfLine, startsLine, type Cursor } from './tokens';

/** One entry of a list, such as `3. Cai Lund (cai@example.edu)`. */
export interface Entry {
  /** All of them must be about the same student. */
  mentions: Mention[];
  /** What joins it to the entry before. */
  after: 'start' | 'and' | 'comma' | 'semicolon' | 'line' | 'space';
  opensLine: boolean;
  /** Its first mention is a number that begins a line, as in `2. Cai`. */
  itemized: boolean;
}

const AND = phrase('(?:[,;] )?(?:and also|and|&|\\+|plus|as well as)');
const COMMA = phrase('[,;]');
const LABEL_END = phrase('[-:.)]');
const ITEM_NUMBER = phrase('\\d+ [.)](?= [^\\d])');

/** Reads entries for as long as there are any. */
export function listAt(cursor: Cursor, people: People): Entry[] | null {
  const entries: Entry[] = [];
  const inColumn = startsLine(cursor);
  for (;;) {
    const entry = attempt(cursor, () => {
      const last = entries[entries.length - 1];
      const after = last ? jointAt(cursor, people, last, inColumn) : 'start';
      const opensLine = startsLine(cursor);
      const itemized = opensLine && comesNext(cursor, ITEM_NUMBER);
      const mentions = after && mentionsAt(cursor, people);
      return after && mentions && { mentions, after, opensLine, itemized };
    });
    if (!entry) return entries.length > 0 ? entries : null;
    entries.push(entry);
    attempt(cursor, () => restatement(cursor, people, entries));
  }
}

function jointAt(cursor: Cursor, people: People, last: Entry, inColumn: boolean): Entry['after'] | null {
  if (accept(cursor, AND)) return 'and';
  const semicolon = comesNext(cursor, phrase(';'));
  const comma = accept(cursor, COMMA);
  // The request sets its candidates apart by empty lines, and Outlook does that to every line.
  if (accept(cursor, phrase(PARAGRAPH))) {
    const alike = mentionAt({ ...cursor }, people)?.by === last.mentions[0]?.by;
    if (!alike || !(inColumn || last.itemized)) return null;
  }
  if (startsLine(cursor) && fitsSender(people, restOfLine(cursor))) return null;
  if (comma) return semicolon ? 'semicolon' : 'comma';
  const next = mentionAt({ ...cursor }, people);
  const named = last.mentions.some(({ by }) => by === 'name');
  if (!startsLine(cursor)) return named || next?.by === 'name' ? null : 'space';
  // A name alone under a line of numbers may be a signature, or say what a count stands for.
  return next?.by === 'name' && last.mentions.every(isByPlace) ? null : 'line';
}

export function isByPlace({ by }: Mention): boolean {
  return by === 'list number' || by === 'range';
}

function mentionsAt(cursor: Cursor, people: People): Mention[] | null {
  const first = mentionAt(cursor, people);
  if (!first) return null;
  const mentions = [first];
  for (;;) {
    const more = attempt(cursor, () => {
      const joined = !startsLine(cursor) && accept(cursor, LABEL_END);
      const next = startsLine(cursor) ? null : mentionAt(cursor, people);
      if (!next || mentions.some(({ by }) => by === next.by || by === 'range') || next.by === 'range') return null;
      if (next.by === 'name' && fitsSender(people, next.written) && !next.fits.some((one) => first.fits.includes(one)))
        return null;
      return joined || next.by === 'name' || mentions.some(({ by }) => by === 'name') ? next : null;
    });
    if (!more) return mentions;
    mentions.push(more);
  }
}

/** Brackets say the last entry again in another way, or the whole list. */
function restatement(cursor: Cursor, people: People, entries: Entry[]): true | null {
  if (!accept(cursor, phrase('[(\\[]'))) return null;
  const inside: Mention[] = [];
  do {
    const mention = mentionAt(cursor, people);
    if (!mention) return null;
    inside.push(mention);
  } while (accept(cursor, AND) || accept(cursor, COMMA));
  if (!accept(cursor, phrase('[)\\]]'))) return null;
  const pairwise = inside.length === entries.length && inside.every(({ by }) => by === inside[0]?.by);
  inside.forEach((mention, i) => entries[pairwise ? i : entries.length - 1]?.mentions.push(mention));
  return true;
}

/** The addresses that a list stands for. One that is not on the list is passed on, for the rules to refuse by name. */
export function addressesOf(entries: Entry[]): string[] | Refusal {
  // A list that its writer numbered 1, 2, 3 does not go by the request's numbers.
  const ownNumbers =
    entries.length > 1 &&
    entries.every(
      ({ itemized, mentions }, i) => itemized && mentions.length > 1 && mentions[0]?.written === `${i + 1}`,
    );
  const addresses = new Set<string>();
  for (const entry of entries) {
    const found = studentsOf(entry.mentions.slice(ownNumbers ? 1 : 0));
    if (isRefusal(found)) return found;
    for (const email of found) addresses.add(email);
  }
  return [...addresses];
}

function studentsOf(mentions: Mention[]): string[] | Refusal {
  const [first] = mentions;
  const emails = (students: Listed[]): string[] => students.map(({ email }) => email);
  if (!first) return [];
  if (mentions.length === 1 && first.by === 'address') return [first.written.toLowerCase()];
  const stranger = mentions.find(({ fits }) => fits.length === 0);
  if (stranger) return unclear(`“${stranger.written}” is nobody on your list.`);
  if (mentions.length === 1 && first.by === 'range') return emails(first.fits.filter(({ offered }) => offered));
  const fits = first.fits.filter((student) => mentions.every((other) => other.fits.includes(student)));
  const written = mentions.map((mention) => `“${mention.written}”`).join(' and ');
  if (fits.length === 0 || mentions.some(({ by }) => by === 'range'))
    return unclear(`${written} are not the same student on your list.`);
  return fits.length === 1 ? emails(fits) : unclear(`${written} fits more than one student on your list.`);
}
