import { LIMITS } from '../../draft/limits';
import type { Draft, Submission } from '../../draft/model';
import { ordinal, plural, tidyName, withCommas } from '../../draft/text';
import type { Filled } from '../ports/forms';
import type { ItemPlan } from '../ports/forms';
import type { FormPlan, FormRecord } from '../state/form-record';
import type { Settings } from '../state/settings';
import { lacksEntries } from './fill';

const LONGEST_LINK = 1900;
/** Any other upload, such as a transcript, is not for heads to see. */
const PHOTO_TITLE = /photo|picture/i;

function ranksOf(draft: Draft): number[] {
  return Array.from({ length: draft.roundCount }, (_, i) => i + 1);
}

export function registrationPlan(draft: Draft, settings: Settings, deadline: string): FormPlan {
  const labs = [...draft.labs.values()].map(({ name }) => name);
  const blank = { help: '', required: false, choices: [] };
  const field = (key: string, title: string): ItemPlan => ({ ...blank, key, title, type: 'text', required: true });
  const noteHelp = `Optional, up to ${withCommas(LIMITS.noteLength)} characters. Only that lab and the admins see it.`;
  const ranking = ranksOf(draft).flatMap((rank): ItemPlan[] => [
    { ...blank, key: `choice-${rank}`, type: 'list', title: `${ordinal(rank)} choice`, choices: labs },
    {
      ...blank,
      key: `note-${rank}`,
      type: 'paragraph',
      title: `Note to your ${ordinal(rank)} choice`,
      help: rank === 1 ? noteHelp : '',
      maxLength: LIMITS.noteLength,
    },
  ]);
  const paragraphs = [
    `Rank up to ${plural(draft.roundCount, 'lab')}, each once, starting with the one you want most. If none of them takes you, you will be placed by negotiation or by lottery.`,
    `The deadline is ${deadline}. To change your ranking before then, submit again. The receipt that is mailed to you shows what counts.`,
    settings.privacyNotice,
  ];
  return {
    opening: 0,
    description: paragraphs.filter((text) => text !== '').join('\n\n'),
    items: [
      field('given', 'Given name'),
      field('family', 'Family name'),
      field('number', 'Student number'),
      ...ranking,
    ],
  };
}

/** Answers are found by item id, so a question can be reworded or moved. */
export function submissionIn(form: FormRecord, draft: Draft, filled: Filled, madeAt: number): Submission {
  const byKey = new Map([...filled.answers].map(([id, [text]]) => [form.items.get(id)?.key, text]));
  const text = (key: string): string => byKey.get(key) ?? '';
  const labs = [...draft.labs.values()];
  const labNamed = (label: string): string => labs.find(({ name }) => tidyName(name) === tidyName(label))?.id ?? label;
  const photo = filled.uploads.find(({ title }) => PHOTO_TITLE.test(title))?.files[0];
  return {
    email: filled.by,
    givenName: text('given'),
    familyName: text('family'),
    number: text('number'),
    choices: ranksOf(draft).map((rank) => ({ lab: labNamed(text(`choice-${rank}`)), note: text(`note-${rank}`) })),
    madeAt,
    ...(photo && { photo }),
  };
}

export function prefilledLink(
  form: FormRecord,
  draft: Draft,
  { givenName, familyName, number, choices }: Submission,
): { url: string; withNotes: boolean } | null {
  // A link that lacked some answers would lose them for whoever trusts it.
  if (!form.content || lacksEntries(form)) return null;
  const entries = new Map(form.content.items.map(({ key, entry }) => [key, entry]));
  const link = (withNotes: boolean): string => {
    const ranking = choices.flatMap(({ lab, note }, i) => [
      [`choice-${i + 1}`, draft.labs.get(lab)?.name],
      [`note-${i + 1}`, withNotes ? note : ''],
    ]);
    const parameters = [['given', givenName], ['family', familyName], ['number', number], ...ranking].map(
      ([key = '', value]) =>
        // `encodeURIComponent` throws on half of a surrogate pair.
        value && entries.get(key) ? `&${entries.get(key)}=${encodeURIComponent(value.replace(/\p{Cs}/gu, ''))}` : '',
    );
    return `${form.url}?usp=pp_url${parameters.join('')}`;
  };
  const links = [true, false].map((withNotes) => ({ url: link(withNotes), withNotes }));
  return links.find(({ url }) => url.length <= LONGEST_LINK) ?? null;
}
