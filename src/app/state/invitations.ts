import { calledLabs, labsWithHeadsAsked, openRound, phaseOf } from '../../draft/facts';
import type { Draft } from '../../draft/model';
import type { State } from './state';

/** The labs whose heads may answer in the stage that is open. */
export function labsAskedNow(draft: Draft): string[] {
  const round = openRound(draft);
  if (round) return labsWithHeadsAsked(round);
  return phaseOf(draft) === 'intervention' ? calledLabs(draft) : [];
}

/** Whether a head has been invited to reply in the open stage, and not told since that those replies go unread. */
export function repliesAreInvited({ draft, entries, outbox }: State): boolean {
  const openedAt = (openRound(draft) ?? draft.call)?.openedAt ?? Infinity;
  const isToHead = (key: string): boolean => {
    const message = outbox.get(key);
    return message?.opening === draft.openings && message.lab !== null;
  };
  for (let i = entries.length - 1; (entries[i]?.at ?? -Infinity) >= openedAt; i -= 1) {
    const event = entries[i]?.event;
    if (event?.type === 'replies-stopped') return false;
    if (event?.type === 'mail-sending' && event.inviting?.some(isToHead)) return labsAskedNow(draft).length > 0;
  }
  return false;
}
