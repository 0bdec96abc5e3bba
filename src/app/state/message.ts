import type { LedgerEventOf } from './events';

/** Each kind of message, and the events that can cause it. */
export interface Causes {
  // To a student.
  receipt: 'student-registered';
  held: 'submission-held';
  'registration-refused': 'submission-refused';
  /** To someone on the roster who has not registered, and so is not in the draft. */
  'roster-reminder': 'roster-reminded';
  ticket: 'pool-frozen';
  'ticket-voided': 'lottery-voided';
  result: 'draft-finalized';
  withdrawn: 'student-withdrawn';
  corrected: 'student-corrected';
  /** The student may belong to an earlier draft only. */
  released: 'student-released';
  'student-cancelled': 'draft-cancelled';

  // To a head, about the notice's lab.
  request: 'round-opened' | 'round-reopened' | 'heads-reminded' | 'heads-changed' | 'form-lost';
  'answer-accepted': 'lab-answered';
  'answer-refused': 'submission-refused';
  /** The lab's part in the rounds after the reopened one no longer stands. */
  'answers-dropped': 'round-reopened';
  'open-call': 'rounds-ended' | 'heads-changed' | 'form-lost' | 'form-created';
  'call-received': 'students-requested';
  placed: 'students-placed';
  unplaced: 'placement-undone';
  /** A candidate of the open round, or a student whom the lab knows it has, was withdrawn. */
  'student-left': 'student-withdrawn';
  /** To each former and each present head. */
  'heads-changed': 'heads-changed';
  roster: 'draft-finalized';
  'head-cancelled': 'draft-cancelled';

  // To an admin.
  'registration-closed': 'deadline-passed';
  'round-summary': 'round-opened' | 'round-reopened';
  overdue: 'round-overdue';
  'rounds-over': 'rounds-ended';
  drawn: 'lottery-drawn';
  finalized: 'draft-finalized';
  'admin-cancelled': 'draft-cancelled';
  'schedule-missed': 'schedule-missed';
  'form-replaced': 'form-lost';
  'reply-refused': 'reply-refused';

  // To a head if the event has a lab, else to an admin.
  'reply-help': 'reply-unclear';
}

export type Kind = keyof Causes;

/** As it is stored: one message to each of `to`. */
export interface Notice {
  kind: Kind;
  to: string[];
  lab?: string;
}

export interface MessageOf<K extends Kind> {
  key: string;
  kind: K;
  to: string;
  lab: string | null;
  event: LedgerEventOf<Causes[K]>;
  /** The time and author of the event. */
  at: number;
  actor: string;
  /** The draft's latest opening just after the event, and that opening's round: 0 in registration, `null` once the rounds are over. */
  opening: number;
  round: number | null;
  status: MailStatus;
  detail: string;
  sentAt: number | null;
  /** It went with a reply code. */
  invited?: boolean;
}

export type Message = { [K in Kind]: MessageOf<K> }[Kind];

export type MailStatus = 'waiting' | 'sending' | 'sent' | 'uncertain' | 'failed' | 'bounced' | 'dropped';
