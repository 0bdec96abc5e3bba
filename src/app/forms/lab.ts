import type { HeadResponse } from '../../draft/commands';
import { openRound, seats, studentOf } from '../../draft/facts';
import type { Draft, Round } from '../../draft/model';
import { fullName, plural, withCommas } from '../../draft/text';
import type { Filled } from '../ports/forms';
import type { ItemPlan } from '../ports/forms';
import { parseHeadLine } from '../replies';
import type { FormPlan, FormRecord } from '../state/form-record';

const PER_QUESTION = 200;
/** A Form is thought to stop at 2,000 choices. Students past this many are named in a text box. */
const MOST_BOXES = 1800;
const NOTES_PER_QUESTION = 20_000;

const DESCRIPTION =
  'Only this lab’s heads can answer. You can submit again to replace your answer until the round closes. The confirmation that is mailed to you shows what counts.';

export const OWN_TITLES = /^(Round \d+: |Open call: |Other students$|Your answer for round |Your request in the open)/;

interface Offer {
  listed: string[];
  offered: (email: string) => boolean;
  title: string;
  noteOf: (email: string) => string;
}

export function roundPlan(draft: Draft, round: Round, lab: string): FormPlan {
  const lists = listItems(draft, {
    listed: round.asked.get(lab)?.listed ?? [],
    offered: (email) => draft.students.has(email),
    title: `Round ${round.number}: tick up to ${plural(seats(draft, round.number, lab), 'candidate')}`,
    noteOf: (email) => studentOf(draft, email).choices[round.number - 1]?.note ?? '',
  });
  const decision = decisionItem(`Your answer for round ${round.number}`, 'Take');
  return { opening: round.opening, description: DESCRIPTION, items: [...lists, decision] };
}

export function callPlan(draft: Draft, unplaced: Set<string>): FormPlan {
  const lists = listItems(draft, {
    listed: draft.call?.listed ?? [],
    offered: (email) => unplaced.has(email),
    title: 'Open call: tick the unplaced students whom you would like. An admin decides.',
    noteOf: () => '',
  });
  const decision = decisionItem('Your request in the open call', 'Ask for');
  return { opening: draft.openings, description: DESCRIPTION, items: [...lists, decision] };
}

function decisionItem(title: string, verb: string): ItemPlan {
  const choices = [`${verb} those ticked`, `${verb} nobody`];
  return { key: 'decision', type: 'radio', title, help: '', required: true, choices };
}

function listItems(draft: Draft, { listed, offered, title, noteOf }: Offer): ItemPlan[] {
  const items: ItemPlan[] = [];
  for (let from = 0; from < Math.min(listed.length, MOST_BOXES); from += PER_QUESTION) {
    const part = listed.slice(from, from + PER_QUESTION);
    const shown = part
      .map((email, i) => ({ email, name: `${from + i + 1}. ${fullName(studentOf(draft, email))}` }))
      .filter(({ email }) => offered(email));
    if (shown.length === 0) continue;
    items.push({
      key: `list-${from}`,
      type: 'checkbox',
      title: listed.length > PER_QUESTION ? `${title} (${from + 1} to ${from + part.length})` : title,
      help: notesText(shown.flatMap(({ email, name }) => (noteOf(email) ? [`${name}: ${noteOf(email)}`] : []))),
      required: false,
      choices: shown.map(({ email, name }) => `${name} (${email})`),
    });
  }
  if (listed.length <= MOST_BOXES) return items;
  const help = `Those past number ${withCommas(MOST_BOXES)} are listed in your mail. Type their list numbers or addresses here; they count as ticked.`;
  return [...items, { key: 'others', type: 'paragraph', title: 'Other students', help, required: false, choices: [] }];
}

function notesText(notes: string[]): string {
  let length = 0;
  const fitting = notes.filter((note) => (length += note.length) <= NOTES_PER_QUESTION);
  const rest = notes.length - fitting.length;
  const more =
    rest > 0 ? [`${plural(rest, 'more note is', 'more notes are')} in the request that was mailed to you.`] : [];
  return notes.length === 0 ? '' : ['Their notes to your lab:', ...fitting, ...more].join('\n\n');
}

/** Those whom a list number can mean, if that opening is still the latest. */
export function listedFor(draft: Draft, lab: string, opening: number | null): { email: string; number: string }[] {
  const listed = opening !== draft.openings ? [] : (openRound(draft)?.asked.get(lab) ?? draft.call)?.listed;
  return (listed ?? []).map((email) => ({ email, number: studentOf(draft, email).number }));
}

export function responseIn(form: FormRecord, lab: string, draft: Draft, filled: Filled, madeAt: number): HeadResponse {
  const answers = [...filled.answers].flatMap(([id, values]) => {
    const item = form.items.get(id);
    return item ? [{ ...item, values }] : [];
  });
  // A choice that was reworded by hand could mean either, so it is no answer.
  const decision = answers
    .filter(({ key, values }) => key === 'decision' && /(those ticked|nobody)$/.test(values[0] ?? ''))
    .pop();
  const opening = decision?.opening ?? null;
  const typed = (text: string): string[] =>
    parseHeadLine(`TAKE ${text.replace(/\s+/g, ' ')}`, listedFor(draft, lab, opening))?.take ?? [text];
  const take = answers
    .filter((answer) => answer.key !== 'decision' && answer.opening === opening)
    .flatMap(({ key, values }) => (key === 'others' ? values.flatMap(typed) : values.map(addressIn)));
  const nobody = /nobody/i.test(decision?.values[0] ?? '');
  return { lab, by: filled.by, opening, take, decision: nobody ? 'nobody' : 'take', via: 'form', madeAt };
}

/** A name may hold brackets and an address cannot, so the last pair is the address. */
function addressIn(label: string): string {
  return /\(([^()]*@[^()]*)\)[^()]*$/.exec(label)?.[1] ?? label;
}
