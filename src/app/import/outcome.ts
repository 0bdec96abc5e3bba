import { refuse, type Refusal } from '../../draft/commands';
import { plural } from '../../draft/text';
import type { ImportPreview } from './import-preview';

const LOOK_AGAIN = 'Nothing was imported. Look over the new preview, and import again.';
export const DRAFT_CHANGED = `The registrations, the Roster or the Settings have changed since the preview. ${LOOK_AGAIN}`;

/** `seen` is a fingerprint of the table, a space, and one of what would be done with it. */
export function changedSince(seen: string, now: Pick<ImportPreview, 'seen'>): Refusal | null {
  if (seen === now.seen) return null;
  const sameTable = seen.split(' ')[0] === now.seen.split(' ')[0];
  return refuse('stale', sameTable ? DRAFT_CHANGED : `The tab has changed since the preview. ${LOOK_AGAIN}`);
}

export function outcomeInWords(
  { good, faults, doubtful }: ImportPreview,
  receipts: boolean,
  mailHeld: boolean,
): string {
  const unchanged = good.filter(({ effect }) => effect === 'unchanged').length;
  const imported = good.length - unchanged;
  const replaced = good.filter(({ replaces }) => replaces).length - unchanged;
  const faulty = new Set(faults.map(({ row }) => row)).size;
  const unticked = doubtful
    .filter(({ ticked }) => !ticked)
    .map(({ row, reason }) => `Row ${row} was left out: ${reason}`);
  const sentences = [
    imported > 0
      ? `${plural(imported, 'student was', 'students were')} imported.`
      : 'No registration was added or changed.',
    replaced > 0 && `That replaced ${plural(replaced, 'earlier registration')}.`,
    unchanged > 0 && `${plural(unchanged, 'student was', 'students were')} already registered just as the table says.`,
    faulty > 0 && `${plural(faulty, 'faulty row was', 'faulty rows were')} left out.`,
    ...(unticked.length > 3 ? [`${plural(unticked.length, 'row')} that were not ticked were left out.`] : unticked),
    receipts &&
      good.length > 0 &&
      `${plural(good.length, 'receipt is', 'receipts are')} in the outbox${mailHeld ? ', where mail is on hold' : ''}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
