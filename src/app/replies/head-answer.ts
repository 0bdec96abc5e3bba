import { isRefusal, type Refusal } from '../../draft/commands';
import { withoutCopiedDetails } from './copied-lines';
import { sentencesIn, unclear, type Preceding } from './frame';
import { headPhrases, type HeadPhrases, type Occasion } from './head-phrases';
import type { People } from './people';
import { addressesOf, isByPlace, listAt, type Entry } from './student-list';
import { accept, attempt, phrase, skip, startsLine, type Cursor } from './tokens';

interface Sentence {
  takes: 'all' | 'nobody' | Entry[];
  /** `TAKE` and nothing else, or a sentence around a verb, or no verb at all. */
  wording: 'command' | 'sentence' | 'bare';
  /** It has "only" or the like, which another sentence would contradict. */
  exclusive: boolean;
}

const ALSO = phrase('(?:and also|and|also|plus)(?: ,)?');
const AS_WELL = phrase('too|as well');
const ONLY = phrase('only|just');
const PAUSE = phrase('[,.]');
const BOTH = phrase('both');

/** The addresses of those whom a head's reply takes, if the whole of it has that one meaning. */
export function headAnswer(passages: string[][], people: People, occasion: Occasion): string[] | Refusal {
  const offered = people.listed.filter((student) => student.offered).map(({ email }) => email);
  const phrases = headPhrases(occasion, offered.length);
  const sentences = sentencesIn(
    passages.map((lines) => withoutCopiedDetails(lines, people)),
    people,
    (cursor, before) => sentenceAt(cursor, before, people, phrases),
  );
  if (isRefusal(sentences)) return sentences;
  if (sentences.length === 0) return unclear('No answer was found in it, apart from any quoted text.');
  if (sentences.every(({ takes }) => takes === 'nobody')) return [];
  if (sentences.every(({ takes }) => takes === 'all')) return offered;
  const lists = sentences.flatMap(({ takes }) => (Array.isArray(takes) ? [takes] : []));
  const alone = sentences.some(({ wording, exclusive }) => exclusive || wording === 'bare');
  if (lists.length < sentences.length || (alone && sentences.length > 1))
    return unclear('Its parts could be read as different answers.');
  const count = possibleCount(sentences, offered.length);
  if (count !== null) return unclear(`“${count}” could be a list number, or how many students you want.`);
  const take = addressesOf(lists.flat());
  return isRefusal(take) || take.length > 0 ? take : unclear('Those students are no longer on your list.');
}

function sentenceAt(cursor: Cursor, before: Preceding, people: People, phrases: HeadPhrases): Sentence | null {
  const from = cursor.at;
  const ownLine = startsLine(cursor);
  const added = before.sentences > 0 && accept(cursor, ALSO);
  const regretful = accept(cursor, phrases.regret);
  skip(cursor, phrases.opener);
  const verbAt = cursor.at;
  const verb =
    attempt(cursor, () => (accept(cursor, phrases.declining) ? 'declining' : null)) ?? verbOf(cursor, phrases);
  const command = verb === 'take' && (added || verbAt === from);
  if (verb === 'take' || verb === 'taking') accept(cursor, phrases.these);
  let exclusive = accept(cursor, ONLY);
  const takes = verb === 'declining' ? 'nobody' : objectAt(cursor, people, phrases);
  if (takes === null || (regretful && takes !== 'nobody')) return null;
  const end = cursor.at;
  if (before.sentences > 0) accept(cursor, AS_WELL);
  skip(cursor, phrases.tail);
  exclusive = (Array.isArray(takes) && accept(cursor, phrases.noOthers)) || exclusive;
  skip(cursor, phrases.tail);
  if (takes === 'nobody') attempt(cursor, () => (accept(cursor, PAUSE) && accept(cursor, phrases.regret)) || null);
  // A reply replaces the lab's answer, so one that only adds to it would drop the rest.
  if (before.sentences === 0 && cursor.tokens.slice(from, end).some(({ text }, i) => text === 'also' && i < 4))
    return null;
  if (verb !== null || added)
    return { takes, wording: command && !exclusive && cursor.at === end ? 'command' : 'sentence', exclusive };
  // "Thanks, all" and "Thanks, Ben" take nobody in, and neither does a given name that is all there is.
  const single = takes === 'all' || takes.length === 1;
  const greeted = before.thanks || cursor.tokens[from - 1]?.kind === 'word';
  const oneName = cursor.at === from + 1 && Array.isArray(takes) && takes[0]?.mentions[0]?.by === 'name';
  const addressed = takes !== 'nobody' && (!ownLine || oneName || (greeted && single));
  return addressed || (before.sentences > 0 && takes !== 'nobody') ? null : { takes, wording: 'bare', exclusive };
}

function verbOf(cursor: Cursor, phrases: HeadPhrases): 'take' | 'taking' | null {
  const from = cursor.at;
  if (!accept(cursor, phrases.taking)) return null;
  // As in "Our answer is: take 1 and 3".
  attempt(cursor, () => (accept(cursor, phrase(':')) && accept(cursor, phrases.plainTake) ? true : null));
  return cursor.at === from + 1 && cursor.tokens[from]?.text === 'take' ? 'take' : 'taking';
}

function objectAt(cursor: Cursor, people: People, phrases: HeadPhrases): Sentence['takes'] | null {
  const pair = attempt(cursor, () => {
    const entries = accept(cursor, BOTH) ? listAt(cursor, people) : null;
    return entries?.length === 2 ? entries : null;
  });
  const bracketed = (): Entry[] | null => {
    const entries = accept(cursor, phrase('[(\\[]')) ? listAt(cursor, people) : null;
    return accept(cursor, phrase('[)\\]]')) ? entries : null;
  };
  const entries = pair ?? attempt(cursor, bracketed);
  if (entries) return entries;
  if (accept(cursor, phrases.nobody)) return 'nobody';
  return accept(cursor, phrases.all) ? 'all' : listAt(cursor, people);
}

/** A number that may say how many are taken, where that would be another answer. */
function possibleCount(sentences: Sentence[], offered: number): string | null {
  const [first, ...rest] = sentences.flatMap(({ takes }) => (Array.isArray(takes) ? takes : []));
  const [number, ...others] = first?.mentions ?? [];
  if (!number || others.length > 0 || number.marked || !isByPlace(number)) return null;
  const [{ takes, wording } = { takes: [], wording: 'bare' }] = sentences;
  // "I can take 2" and "I can take 2-3" are counts as likely as not.
  if (takes.length === 1 && wording !== 'command' && number.fits.length <= 2 && offered > 1) return number.written;
  const after = rest[0]?.after;
  const named = rest.flatMap(({ mentions }) => mentions[0]?.fits ?? []);
  if (after === 'and' || named.length !== Number(number.written) || named.some((one) => number.fits.includes(one)))
    return null;
  // "Take 2, Ana and Cai", or "Take 2" above "1, 3". A column of rising numbers is only a list.
  const ways = rest.map(({ mentions }) => mentions[0]?.by);
  if (ways.some((by) => by !== 'list number' && by !== 'range'))
    return after !== 'comma' || ways.includes('name') ? number.written : null;
  const column = rest.every((entry) => entry.after === 'line' && Number(entry.mentions[0]?.written) > named.length);
  return after === 'line' && !column ? number.written : null;
}
