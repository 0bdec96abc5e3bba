import { tidyNumber } from '../../draft/text';
import { fold, isCapitalized, plainLine, tokensOf, type Token } from './tokens';
import { NEVER_A_NAME, ABOUT_THE_ANSWER, wordSet } from './words';

/** A student on the list that a head was sent. Their list number is their place in it. */
export interface Listed {
  email: string;
  number: string;
  name: string;
  /** False once they have left the list, where they keep their number. */
  offered: boolean;
  /** What else the request shows under their name. */
  shown: string[];
}

export interface People {
  listed: Listed[];
  byAddress: Map<string, Listed>;
  byNumber: Map<string, Listed>;
  byWord: Map<string, Listed[]>;
  /** The words of the sender's names and address. */
  sender: string[];
  /** The words of the addresses of those whom the sender may greet. */
  admins: string[];
}

export const TITLES = wordSet('prof professor dr mr ms mrs mx miss sir engr assoc asst phd');
const PARTICLES = wordSet('de del dela della der den di da dos du la le van von bin al el jr sr ii iii');

export function nameWords(name: string): string[] {
  return fold(plainLine(name)).match(/[\p{L}\p{M}][\p{L}\p{M}\d]*/gu) ?? [];
}

/** `sender` and `admins` hold names, addresses, or both as in a From line. */
export function peopleOf(listed: Listed[], sender: string[], admins: string[]): People {
  const byWord = new Map<string, Listed[]>();
  for (const student of listed) {
    const words = nameWords(student.name);
    // Chinese, Japanese and Korean names are written without the space, and Anne-Marie also as Annemarie.
    const joined = words.slice(1).flatMap((word, i) => [`${words[i]}${word}`, `${word}${words[i]}`]);
    for (const word of new Set([...words, ...joined.filter((pair) => /[^a-z]/.test(pair))])) {
      if (!byWord.has(word)) byWord.set(word, []);
      byWord.get(word)?.push(student);
    }
  }
  const wordsIn = (texts: string[]): string[] =>
    texts.flatMap((text) => nameWords(text.replace(/@[^\s>]*|\d/g, ''))).filter((word) => !TITLES.has(word));
  return {
    listed,
    byAddress: new Map(listed.map((student) => [student.email, student])),
    byNumber: new Map(listed.map((student) => [tidyNumber(student.number.normalize('NFKC')), student])),
    byWord,
    sender: wordsIn(sender),
    admins: wordsIn(admins),
  };
}

/** The students whose name has every one of these words. A single letter is an initial. */
export function studentsNamed({ byWord }: People, written: string[]): Listed[] {
  const words = written.flatMap((word) => word.split('-'));
  const whole = words.filter((word) => !isInitial(word));
  if (words.some((word) => NEVER_A_NAME.has(word)) || whole.every((word) => PARTICLES.has(word))) return [];
  return (byWord.get(whole[0] ?? '') ?? []).filter((student) => {
    const others = nameWords(student.name).filter((word) => !whole.includes(word));
    return words.every((word) =>
      isInitial(word) ? others.some((other) => other.startsWith(word)) : byWord.get(word)?.includes(student),
    );
  });
}

export function isInitial(word: string): boolean {
  return /^[a-z]$/.test(word);
}

function untitled(line: string): Token[] {
  return tokensOf(line).filter(({ kind, text }) => !TITLES.has(text) && (kind !== 'mark' || !/^[-.~/]+$/.test(text)));
}

export function fitsStudent(people: People, line: string): boolean {
  const words = untitled(line).map(({ text }) => text);
  return studentsNamed(people, words).length > 0;
}

/** An address often holds only part of a name, so other capitalized words may follow the part that it holds. */
export function fitsSender(people: People, line: string): boolean {
  const { sender } = people;
  const tokens = untitled(line);
  const [first] = tokens;
  if (!first) return false;
  if (first.kind === 'address') {
    const own = nameWords(first.text.replace(/@.*|\d/g, '')).every((word) => sender.includes(word));
    return own && tokens.length === 1 && !people.byAddress.has(first.text);
  }
  if (tokens.some(({ kind }) => kind !== 'word')) return false;
  const words = tokens.flatMap(({ text }) => text.split('-'));
  const isOwn = (word: string): boolean =>
    sender.some(
      (own) => own === word || (isInitial(word) ? own.startsWith(word) : word.length > 3 && own.slice(1) === word),
    );
  const initials = sender.map((word) => word[0]).join('');
  if (
    words.every(isOwn) ||
    (words.length === 1 && !ABOUT_THE_ANSWER.has(first.text) && initials.startsWith(first.text))
  )
    return true;
  const plausible = tokens.every((token) => isCapitalized(token) && !ABOUT_THE_ANSWER.has(token.text));
  const anchored = isOwn(words[0] ?? '') || sender.includes(`${first.text[0]}${words[words.length - 1]}`);
  return plausible && anchored && tokens.length <= 3 && !fitsStudent(people, line);
}
