import { isRefusal, type Refusal } from '../../draft/commands';
import { plural, shorten } from '../../draft/text';
import type { Body } from './body';
import { withoutCopiedDetails } from './copied-lines';
import { sentencesIn, unclear, type Preceding } from './sentences';
import { countOf, headPhrases, type HeadPhrases, type Occasion } from './head-phrases';
import { wordsInQuotedList } from './marked-list';
import type { People } from './people';
import { possibleCount, type Sentence } from './possible-count';
import { addressesOf, listAt, type Entry } from './student-list';
import { accept, attempt, comesNext, phrase, skip, startsLine, type Cursor } from './tokens';

const ALSO = phrase('(?:and also|and|also|plus)(?: ,)?');
const AS_WELL = phrase('too|as well');
const ONLY = phrase('only|just');
const PAUSE = phrase('[,.]');
const BUT = phrase('but');
const BOTH = phrase('both');
const WHOLE_ANSWER = /^(?:picks|choices?|selections?|answer|decision)$/;
const ABLE = /^(?:can|wants?)$/;

/** The addresses of those whom a head's reply takes, if the whole of it has that one meaning. */
export function headAnswer({ passages, quotation }: Body, people: People, occasion: Occasion): string[] | Refusal {
  const marked = wordsInQuotedList(quotation, people.listed);
  if (marked !== null)
    return unclear(`Words inside the quoted list cannot be read as an answer: “${shorten(marked, 80)}”`);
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
  if (lists.length < sentences.length || (alone && sentences.length > 1) || correctsItself(lists.flatMap(lineByLine)))
    return unclear('Its parts could be read as different answers.');
  const count = possibleCount(sentences, offered.length);
  if (count !== null) return unclear(`“${count}” could be a list number, or how many students you want.`);
  const take = addressesOf(lists.flat());
  if (isRefusal(take)) return take;
  const stated = sentences[0]?.stated ?? take.length;
  if (stated !== take.length) return unclear(`It speaks of ${plural(stated, 'student')}, but names ${take.length}.`);
  return take.length > 0 ? take : unclear('Those students are no longer on your list.');
}

function lineByLine(list: Entry[]): Entry[][] {
  const lines: Entry[][] = [];
  for (const entry of list) {
    if (entry.opensLine || lines.length === 0) lines.push([]);
    lines[lines.length - 1]?.push(entry);
  }
  return lines;
}

/** "Take 1, 3" and then "Take 1, 4", or "Take 1-4" above "- 3": the second may be meant to change the first. */
function correctsItself(lists: Entry[][]): boolean {
  const named = lists.map((list) => new Set(list.flatMap(({ mentions }) => mentions[mentions.length - 1]?.fits ?? [])));
  const all = new Set(named.flatMap((students) => [...students]));
  return named.reduce((sum, { size }) => sum + size, 0) > all.size && named.some(({ size }) => size < all.size);
}

function sentenceAt(cursor: Cursor, before: Preceding, people: People, phrases: HeadPhrases): Sentence | null {
  const from = cursor.at;
  const ownLine = startsLine(cursor);
  const added = before.sentences > 0 && accept(cursor, ALSO);
  const sorry = accept(cursor, phrases.regret);
  const regretful = ((sorry || before.thanks) && accept(cursor, BUT)) || sorry;
  skip(cursor, phrases.opener);
  const verbAt = cursor.at;
  const verb =
    attempt(cursor, () => (accept(cursor, phrases.declining) ? 'declining' : null)) ?? verbOf(cursor, phrases);
  const command = verb === 'take' && (added || verbAt === from);
  const verbWords = cursor.tokens.slice(verbAt, cursor.at).map(({ text }) => text);
  const stated = verb === 'take' || verb === 'taking' ? introduction(cursor, phrases) : null;
  // "My choices are" gives them all, as "only" does.
  let exclusive = accept(cursor, ONLY) || stated !== null || verbWords.some((word) => WHOLE_ANSWER.test(word));
  const able = verbWords.some((word) => ABLE.test(word));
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
    return {
      takes,
      wording: command && !exclusive && cursor.at === end ? 'command' : 'sentence',
      exclusive,
      able,
      stated,
    };
  // "Thanks, all" and "Thanks, Ben" take nobody in, and neither does a given name that is all there is.
  const single = takes === 'all' || takes.length === 1;
  const greeted = before.thanks || cursor.tokens[from - 1]?.kind === 'word';
  const oneName = cursor.at === from + 1 && Array.isArray(takes) && takes[0]?.mentions[0]?.by === 'name';
  // Nor does "All," on a line of its own, nor what may be the rest of "Hi Ana,".
  const salutation = comesNext(cursor, phrase('[,:]')) && startsLine({ ...cursor, at: cursor.at + 1 });
  const addressed = !ownLine || oneName || (greeted && single) || salutation || before.studentGreeted;
  if (takes !== 'nobody' && (addressed || before.sentences > 0)) return null;
  return { takes, wording: 'bare', exclusive, able, stated };
}

/** Moves past "the following two students:" or the like, and gives the count if it has one. */
function introduction(cursor: Cursor, phrases: HeadPhrases): number | null {
  const from = cursor.at;
  if (accept(cursor, phrases.counted))
    return cursor.tokens.slice(from, cursor.at).reduce((count, { text }) => count || countOf(text), 0);
  accept(cursor, phrases.these);
  return null;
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
