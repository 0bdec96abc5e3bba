import type { Kind } from '../state/message';

/** In the order that they are sent when the quota is short. */
export const PRIORITIES = ['staff', 'refusal', 'student'] as const;

export const KINDS: Record<Kind, [about: string, priority: (typeof PRIORITIES)[number]]> = {
  receipt: ['Receipt', 'student'],
  held: ['Late submission held', 'refusal'],
  'registration-refused': ['Submission refused', 'refusal'],
  'roster-reminder': ['Reminder to register', 'student'],
  ticket: ['Lottery ticket', 'student'],
  'ticket-voided': ['Lottery voided', 'student'],
  result: ['Result', 'student'],
  withdrawn: ['Withdrawn', 'student'],
  corrected: ['Details corrected', 'student'],
  released: ['Released', 'student'],
  'student-cancelled': ['Draft cancelled', 'student'],
  request: ['Request to choose', 'staff'],
  'answer-accepted': ['Answer accepted', 'staff'],
  'answer-refused': ['Answer refused', 'staff'],
  'answers-dropped': ['Later answers dropped', 'staff'],
  'open-call': ['Open call', 'staff'],
  'call-received': ['Request received', 'staff'],
  placed: ['Students placed', 'staff'],
  unplaced: ['Placement undone', 'staff'],
  'student-left': ['Student withdrawn', 'staff'],
  'heads-changed': ['Heads changed', 'staff'],
  roster: ['Lab’s students', 'staff'],
  'head-cancelled': ['Draft cancelled', 'staff'],
  'registration-closed': ['Registration closed', 'staff'],
  'round-summary': ['Round opened', 'staff'],
  overdue: ['Round overdue', 'staff'],
  'rounds-over': ['Rounds over', 'staff'],
  drawn: ['Lottery drawn', 'staff'],
  finalized: ['Draft finalized', 'staff'],
  'admin-cancelled': ['Draft cancelled', 'staff'],
  'schedule-missed': ['Scheduled step refused', 'staff'],
  'form-replaced': ['Form replaced', 'staff'],
  'reply-refused': ['Reply refused', 'staff'],
  'reply-help': ['Help with replying', 'staff'],
};

/** What a student is sent for submitting the Form, and so can cause any number of. */
export const ANSWERS_TO_SUBMISSIONS: Kind[] = ['receipt', 'held', 'registration-refused'];

export const INVITING: Kind[] = ['request', 'registration-closed', 'round-summary', 'overdue', 'rounds-over'];
