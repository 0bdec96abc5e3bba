import type { Draft } from '../../draft/model';
import type { Entry } from '../state/events';
import { isoTime, toCsv } from './csv';
import { actorName, wordsFor } from './record-words';
import { sentencesFor } from './sentences';

export interface RecordRow {
  /** The ledger entry's. One that moves several students has a row for each. */
  sequence: number;
  at: number;
  actor: string;
  /** A sentence. */
  what: string;
  reason: string;
}

/** Who did what and why, oldest first. The bookkeeping of Forms and mail is left out. Times are in UTC by default. */
export function recordRows(draft: Draft, entries: Entry[], showTime?: (time: number) => string): RecordRow[] {
  const words = wordsFor(draft, showTime);
  return entries.flatMap(({ sequence, at, actor, event }) => {
    const reason = ('reason' in event && event.reason) || '';
    return sentencesFor(event, words).map((what) => ({ sequence, at, actor: actorName(actor), what, reason }));
  });
}

export function recordCsv(rows: RecordRow[]): string {
  return toCsv([
    ['time', 'actor', 'what', 'reason'],
    ...rows.map(({ at, actor, what, reason }) => [isoTime(at), actor, what, reason]),
  ]);
}
