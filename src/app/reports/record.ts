import type { Draft } from '../../draft/model';
import type { Entry } from '../state/events';
import { actorName, wordsFor } from './record-words';
import { sentenceFor } from './sentences';

export interface RecordRow {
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
    const what = sentenceFor(event, words);
    const reason = ('reason' in event && event.reason) || '';
    return what === null ? [] : [{ sequence, at, actor: actorName(actor), what, reason }];
  });
}
