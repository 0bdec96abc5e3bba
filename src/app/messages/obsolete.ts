import { isHead, labOf, labsWithVacancies, openRound, phaseOf } from '../../draft/facts';
import type { Kind, Message } from '../state/message';
import type { State } from '../state/state';

const CANCELLATIONS: Kind[] = ['student-cancelled', 'head-cancelled', 'admin-cancelled'];
/** These still hold when their draft is cancelled. */
const OUTLASTING: Kind[] = [...CANCELLATIONS, 'released', 'registration-refused', 'answer-refused', 'withdrawn'];
/** Only the latest of these to one person, about one lab, is worth sending. */
const REPLACEABLE: Kind[] = ['receipt', 'held', 'request', 'open-call', 'roster-reminder'];
const STAGE_OVER = 'Its stage ended before it could be sent.';

/** Gives, for a message that has not gone, why it no longer should, or `null`. */
export function obsolescence({ draft, outbox }: State): (message: Message) => string | null {
  const phase = phaseOf(draft);
  const round = openRound(draft);
  const called = phase === 'intervention' ? labsWithVacancies(draft) : [];
  const topic = ({ kind, to, lab }: Message): string => `${kind} ${to} ${lab}`;
  const latest = new Map<string, Message>();
  for (const message of outbox.values()) if (REPLACEABLE.includes(message.kind)) latest.set(topic(message), message);

  function stillHolds(message: Message): boolean {
    const current = message.opening === draft.openings;
    switch (message.kind) {
      case 'request': {
        const ask = current ? round?.asked.get(message.lab ?? '') : undefined;
        return ask !== undefined && !(ask.answer && message.event.type === 'heads-reminded');
      }
      case 'answer-accepted': {
        // A reply made before its round was closed may be read only afterwards, and then counts.
        const standing = draft.rounds[message.event.round - 1]?.asked.get(message.event.lab)?.answer;
        return message.event.via !== 'closed' || !standing || standing.via === 'closed';
      }
      case 'open-call':
        return current && called.includes(message.lab ?? '');
      case 'round-summary':
      case 'overdue':
      case 'registration-closed':
      case 'rounds-over':
        return current && !draft.ended;
      case 'receipt':
        // A correction keeps the ranking, and an import replaces it.
        return draft.students.get(message.to)?.choices === message.event.registration.choices;
      case 'held':
        return draft.held.has(message.to);
      case 'roster-reminder':
        return phase === 'registration' && !draft.students.has(message.to);
      case 'ticket':
        return draft.students.has(message.to) && !draft.draws[message.event.draw - 1]?.voided && !draft.ended;
      default:
        return true;
    }
  }

  return (message) => {
    if (phase === 'cancelled' && !OUTLASTING.includes(message.kind)) return 'The draft was cancelled.';
    if (message.lab !== null && message.kind !== 'heads-changed' && !isHead(labOf(draft, message.lab), message.to))
      return 'Its recipient no longer heads the lab.';
    if (REPLACEABLE.includes(message.kind) && latest.get(topic(message)) !== message) return 'A newer one replaced it.';
    return stillHolds(message) ? null : STAGE_OVER;
  };
}
