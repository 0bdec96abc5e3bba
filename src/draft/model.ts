// Times are milliseconds since the epoch. People choose lab ids, so those are never the keys of a plain object.
import type { RefusalCode } from './refusal-codes';

export type Phase = 'registration' | 'rounds' | 'intervention' | 'lottery' | 'review' | 'finalized' | 'cancelled';

export interface Head {
  email: string;
  name?: string;
}

export interface Lab {
  id: string;
  name: string;
  quota: number;
  heads: Head[];
}

export interface LabSeats {
  lab: string;
  seats: number;
}

export interface Choice {
  lab: string;
  note: string;
}

export interface Person {
  email: string;
  /** `''` where numbers are not asked for. */
  number: string;
  givenName: string;
  /** `''` when the given name holds a whole name. */
  familyName: string;
}

/** What a student sent, unchecked. A rank that was left blank has the lab `''`. */
export interface Submission extends Person {
  choices: Choice[];
  madeAt: number;
  /** A Drive file id. */
  photo?: string;
}

/** A submission in force: tidied, with no gap and no lab twice. */
export interface Registration extends Submission {
  late: boolean;
  via: 'form' | 'import' | 'roster';
}

/** Who may register. It comes from the Settings and the roster as they are when a submission is judged. */
export interface Policy {
  /** Empty allows all. */
  domains: string[];
  admins: string[];
  /** A regular expression that the whole number must match; `''` allows any. */
  numberPattern: string;
  /** If not, a number may be left out. */
  asksNumber: boolean;
  /** `null` unless registration is limited to the roster. */
  roster: Set<string> | null;
}

export interface Answer {
  take: string[];
  by: string;
  /** `closed` stands in for a lab that was silent when its round was closed. */
  via: 'form' | 'reply' | 'admin' | 'closed';
  madeAt: number;
  recordedAt: number;
}

export interface Ask {
  /** The candidates when the round opened, by address. A list number is a position here, from 1, and never shifts. */
  listed: string[];
  answer: Answer | null;
}

export type SkipReason = 'no-seats' | 'no-candidates';

export interface RoundDeadline {
  from: number;
  dueAt: number;
  reminded: boolean;
  overdue: boolean;
}

export interface Round {
  number: number;
  /** Counts up through the draft, so that a reopened round is told from its first opening. */
  opening: number;
  openedAt: number;
  closedAt: number | null;
  /** When a lab last stopped being waited for. Once none is, this is the moment the round closed. */
  lastMoveAt: number;
  asked: Map<string, Ask>;
  skipped: Map<string, { why: SkipReason; at: number }>;
  deadline: RoundDeadline | null;
}

export interface OpenCall {
  opening: number;
  openedAt: number;
  /** Those unplaced when the rounds ended, by address. */
  listed: string[];
  requests: Map<string, { students: string[]; by: string; madeAt: number }>;
}

export interface Draw {
  /** Counts from 1, voided draws included. */
  number: number;
  frozenAt: number;
  /** Ticket t belongs to `pool[t - 1]`. Empty for a draw whose ledger rows were lost. */
  pool: string[];
  /** By lab id; only labs with seats. */
  quotas: LabSeats[];
  /** The public sources named at the freeze; empty when the product made the seed. */
  named: string[];
  /** Ticket t went to `labs[t - 1]`. */
  outcome: { sources: number[][]; labs: string[]; at: number; by: string } | null;
  voided: { at: number; by: string; reason: string } | null;
}

export interface Placement {
  lab: string;
  via: number | 'manual' | 'lottery';
  by: string;
  at: number;
}

export interface Schedule {
  startAt: number | 'deadline' | null;
  lotteryAt: number | null;
}

export interface RefusedSubmission {
  email: string;
  /** The lab whose Form or request was answered; `null` for a registration. */
  lab: string | null;
  madeAt: number;
  code: RefusalCode;
  message: string;
}

/** What a draft keeps of each earlier one, so that no earlier ledger has to be read. */
export interface PastDraft {
  id: number;
  phase: 'finalized' | 'cancelled';
  endedAt: number;
  labs: { id: string; name: string; placed: number }[];
}

export interface Draft {
  /** Counts from 1 in each Sheet. */
  id: number;
  createdAt: number;
  roundCount: number;
  closesAt: number;
  deadlineAnnounced: boolean;
  schedule: Schedule;
  /** By id. */
  labs: Map<string, Lab>;
  past: PastDraft[];
  /** Placed by a finalized draft and not released since. */
  barred: Set<string>;
  students: Map<string, Registration>;
  /** Student number → the address that holds it. */
  numbers: Map<string, string>;
  withdrawn: Map<string, Registration>;
  allowed: Set<string>;
  held: Map<string, Submission>;
  refused: RefusedSubmission[];
  startedAt: number | null;
  /** The rounds that stand. Answers here may still name withdrawn students: `placements` leaves those out. */
  rounds: Round[];
  openings: number;
  /** Set once the rounds are over. */
  call: OpenCall | null;
  manual: Map<string, Placement>;
  /** `null` until an admin sets one. */
  lotteryQuotas: Map<string, number> | null;
  draws: Draw[];
  ended: { phase: 'finalized' | 'cancelled'; at: number; by: string } | null;
}
