import { refuse, type Refusal } from '../../draft/commands';
import { shorten } from '../../draft/text';
import { isInitial, studentsNamed, TITLES, type People } from './people';
import { isSignature } from './signature';
import {
  accept,
  atBreak,
  attempt,
  comesNext,
  cursorOn,
  isCapitalized,
  PARAGRAPH,
  phrase,
  restOfLine,
  skip,
  startsLine,
  type Cursor,
  type Token,
} from './tokens';
import { ADDRESSEES, APOLOGY, GREETING, PLEASANTRY, SIGN_OFF, ABOUT_THE_ANSWER, THANKS } from './words';

const MOST_CHARACTERS = 60_000;
const PUNCTUATION = phrase(`[.,;:!${PARAGRAPH}]|-(?! \\d)`);

/** What came before a sentence. */
export interface Preceding {
  sentences: number;
  thanks: boolean;
  /** The greeting was to a student's namesake. */
  studentGreeted: boolean;
}

export type SentenceReader<T> = (cursor: Cursor, before: Preceding) => T | null;

export function unclear(why: string): Refusal {
  return refuse('unclear', why);
}

/** The sentences of a reply, without greeting, thanks and signature. Refused unless these account for every word. */
export function sentencesIn<T>(passages: string[][], people: People, read: SentenceReader<T>): T[] | Refusal {
  if (passages.flat().join().length > MOST_CHARACTERS) return unclear('It is too long to be read as an answer.');
  const sentences: T[] = [];
  for (const passage of passages) {
    const cursor = cursorOn(passage);
    const signedOff = readPassage(cursor, people, read, sentences);
    const stop = cursor.tokens[cursor.at];
    if (!stop) continue;
    const apart = signedOff || startsLine(cursor) || /^[-.!]$/.test(cursor.tokens[cursor.at - 1]?.text ?? '');
    const rest = [restOfLine(cursor), ...cursor.lines.slice(stop.line + 1)];
    if ((apart || stop.text === '--') && isSignature(rest, signedOff, people)) continue;
    const words = shorten(rest.join(' ').replace(/ +/g, ' '), 80);
    if (words.includes('?')) return unclear(`It asks a question, and only a program reads these replies: “${words}”`);
    return unclear(`These words were not understood, and might change its meaning: “${words}”`);
  }
  return sentences;
}

/** Reads as far as it can, and tells whether the last thing read was thanks or a sign-off. */
function readPassage<T>(cursor: Cursor, people: People, read: SentenceReader<T>, sentences: T[]): boolean {
  let signedOff = false;
  let thanks = false;
  let studentGreeted = false;
  for (;;) {
    skip(cursor, PUNCTUATION);
    const opening = sentences.length === 0;
    const from = cursor.at;
    if (opening && attempt(cursor, () => greeting(cursor, people))) {
      studentGreeted ||= cursor.tokens.slice(from, cursor.at).some((token) => isStudent(token, people));
      continue;
    }
    if (accept(cursor, PLEASANTRY) || (opening && accept(cursor, APOLOGY))) continue;
    if (accept(cursor, THANKS) || accept(cursor, SIGN_OFF)) {
      if (opening) attempt(cursor, () => thanked(cursor, people));
      signedOff = thanks = true;
      continue;
    }
    const sentence = attempt(cursor, () => read(cursor, { sentences: sentences.length, thanks, studentGreeted }));
    if (sentence === null) return signedOff;
    sentences.push(sentence);
    signedOff = false;
    if (!atBreak(cursor) && !comesNext(cursor, THANKS) && !comesNext(cursor, phrase('and|take'))) return false;
  }
}

/** "Dear Dr. Santos," or an admin's name alone. */
function greeting(cursor: Cursor, people: People): true | null {
  const { tokens } = cursor;
  const first = tokens[cursor.at];
  if (!accept(cursor, GREETING)) {
    const known = first && (people.admins.includes(first.text) || first.text === 'admin') && !isStudent(first, people);
    cursor.at += 1;
    return known && !ABOUT_THE_ANSWER.has(first.text) && comesNext(cursor, phrase('[,:]')) ? true : null;
  }
  if (!startsLine(cursor)) attempt(cursor, () => (accept(cursor, phrase(',')) ? thanked(cursor, people) : null));
  const from = cursor.at;
  for (let token = tokens[from]; token && !startsLine(cursor) && cursor.at - from < 6; token = tokens[cursor.at]) {
    const before = tokens[cursor.at - 1]?.text ?? '';
    const joins =
      /^(?:\/|and|or)$/.test(token.text) || (token.text === '.' && (TITLES.has(before) || isInitial(before)));
    const named =
      token.kind === 'word' && !ABOUT_THE_ANSWER.has(token.text) && (isCapitalized(token) || cursor.at === from);
    if (!joins && !named && !ADDRESSEES.has(token.text)) break;
    cursor.at += 1;
  }
  // Without a comma, only a single word can be told from what follows it.
  const last = tokens[cursor.at - 1];
  const brief = cursor.at === from || (cursor.at === from + 1 && last && !isStudent(last, people));
  return atBreak(cursor) || (brief && comesNext(cursor, phrase('take|i|we|please'))) ? true : null;
}

/** The name in "Thanks, Maria." */
function thanked(cursor: Cursor, people: People): true | null {
  accept(cursor, phrase(','));
  const name = cursor.tokens[cursor.at];
  if (!name || startsLine(cursor) || name.kind !== 'word' || isStudent(name, people)) return null;
  cursor.at += 1;
  const isName = ADDRESSEES.has(name.text) || (isCapitalized(name) && !ABOUT_THE_ANSWER.has(name.text));
  return isName && (startsLine(cursor) || comesNext(cursor, phrase('[.!,]'))) ? true : null;
}

function isStudent({ text }: Token, people: People): boolean {
  return studentsNamed(people, [text]).length > 0;
}
