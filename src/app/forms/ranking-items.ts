import { choiceId } from '../../draft/choices';
import type { Choice, Draft, RankedChoice } from '../../draft/model';
import { ordinal } from '../../draft/text';
import type { Filled, ItemPlan } from '../ports/forms';
import type { Catalogue, FormRecord } from '../state/form-record';
import { catalogueAsText, catalogueOf, fitsInForm } from './catalogue-text';
import { choiceLabels, labelReader } from './choice-labels';

export const BLANK = { help: '', required: false, choices: [] };

export function ranksUpTo(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i + 1);
}

/** What students call the things they rank. */
export function choiceWord(draft: Draft): string {
  return draft.projects.size > 0 ? 'project' : 'lab';
}

/** A dropdown for each rank. */
export function choiceItems(draft: Draft, offered: Choice[], ranks: number): ItemPlan[] {
  const ids = new Set(offered.map(choiceId));
  const choices = [...choiceLabels([...draft.labs.values()])].flatMap(([id, label]) => (ids.has(id) ? [label] : []));
  // Google refuses a dropdown with nothing in it.
  return ranksUpTo(choices.length === 0 ? 0 : ranks).map((rank) => {
    return { ...BLANK, key: `choice-${rank}`, type: 'list', title: `${ordinal(rank)} choice`, choices };
  });
}

/** The catalogue itself, or where to find it; `''` until its Sheet has been written. */
export function catalogueParagraph(draft: Draft, catalogue: Catalogue | null, offered: Choice[]): string {
  if (fitsInForm(offered, catalogueOf(draft, offered)))
    return `What you can rank:\n${catalogueAsText(catalogueOf(draft, offered))}`;
  if (!catalogue?.content) return '';
  return `Before you rank, read about each ${choiceWord(draft)} and its seats in the catalogue:\n${catalogue.url}`;
}

/** Answers are found by item id, so a question can be reworded or moved. */
export function answersByKey(form: FormRecord, filled: Filled): (key: string) => string {
  const byKey = new Map([...filled.answers].map(([id, [text]]) => [form.items.get(id)?.key, text]));
  return (key) => byKey.get(key) ?? '';
}

export function choicesIn(draft: Draft, answer: (key: string) => string): RankedChoice[] {
  const idOf = labelReader([...draft.labs.values()]);
  return ranksUpTo(draft.roundCount).map((rank) => ({
    lab: idOf(answer(`choice-${rank}`)),
    note: answer(`note-${rank}`),
  }));
}
