import type { Annotations, LedgerEvent } from './events';

/** These are stored, so none may change. `messages/definitions.ts` says what each is. */
export type Kind =
  | 'heads-changed'
  | 'answer-accepted'
  | 'answer-refused'
  | 'request'
  | 'answers-dropped'
  | 'deadline-changed'
  | 'open-call'
  | 'call-received'
  | 'given'
  | 'placed'
  | 'unplaced'
  | 'moved'
  | 'student-left'
  | 'lab-changed'
  | 'roster'
  | 'members'
  | 'head-cancelled'
  | 'registration-closed'
  | 'round-summary'
  | 'rounds-over'
  | 'drawn'
  | 'finalized'
  | 'overdue'
  | 'admin-cancelled'
  | 'schedule-missed'
  | 'command-refused'
  | 'form-replaced'
  | 'number-placed-before'
  | 'reply-refused'
  | 'reply-help'
  | 'receipt'
  | 'held'
  | 'registration-refused'
  | 'roster-reminder'
  | 'choice-added'
  | 'choice-closed'
  | 'withdrawn'
  | 'corrected'
  | 'released'
  | 'student-cancelled'
  | 'second-ranking-invitation'
  | 'second-ranking-receipt'
  | 'second-ranking-refused'
  | 'ticket'
  | 'ticket-voided'
  | 'result'
  | 'account';

/** As it is stored: one message to each of `to`. */
export interface Notice {
  kind: Kind;
  to: string[];
  lab?: string;
}

export interface Message {
  key: string;
  kind: Kind;
  to: string;
  lab: string | null;
  event: LedgerEvent & Annotations;
  /** The event's place among the state's entries, its time and its author. */
  position: number;
  at: number;
  actor: string;
  /** The draft's latest opening just after the event, and that opening's round: 0 in registration, `null` once the rounds are over. */
  opening: number;
  round: number | null;
  status: MailStatus;
  detail: string;
  /** When it was last taken up for sending, which is the moment that its letter speaks of. */
  claimedAt?: number;
  sentAt: number | null;
  /** It went with a reply code. */
  invited?: boolean;
}

export type MailStatus = 'waiting' | 'sending' | 'sent' | 'uncertain' | 'failed' | 'bounced' | 'dropped';
