import type {
  Aim,
  AskHeads,
  Choice,
  GivenAnswer,
  Placement,
  Ranking,
  Seat,
  Draft,
  Draw,
  Head,
  Lab,
  LabSeats,
  PastDraft,
  Person,
  RefusedSubmission,
  Registration,
  Schedule,
  SkipReason,
  Submission,
} from './model';

/** What was changed on the way from a submission to a registration. */
export type Adjustment = 'repeat-dropped' | 'gap-closed' | 'stray-note-dropped' | 'closed-lab-dropped';

export interface DraftCreated {
  type: 'draft-created';
  id: number;
  rounds: number;
  closesAt: number;
  labs: Lab[];
  barred: string[];
  past: PastDraft[];
  /** Format 1 has neither. */
  released?: string[];
  placedNumbers?: [number: string, email: string][];
}

/** `to` is `null` for a move out of the draft. */
export interface Move {
  email: string;
  from: Seat | null;
  to: Choice | null;
}

/** `byDefault`: it gives its default answer at once, and its heads are not asked. */
export interface AskedLab {
  lab: string;
  listed: string[];
  byDefault?: true;
}

/** These are stored: a field may be added, but none may be renamed or given a new meaning. */
export type DraftEvent =
  | DraftCreated
  | { type: 'quotas-changed'; seats: LabSeats[] }
  | { type: 'deadline-moved'; closesAt: number }
  | { type: 'deadline-passed' }
  | { type: 'schedule-set'; schedule: Schedule }
  | { type: 'schedule-missed'; step: 'start' | 'lottery'; message: string }
  | { type: 'student-allowed'; email: string }
  | { type: 'student-registered'; registration: Registration; adjusted: Adjustment[] }
  /** An imported row said just what stood already. */
  | { type: 'registration-confirmed'; registration: Registration; adjusted: Adjustment[] }
  | { type: 'submission-held'; submission: Submission }
  | { type: 'submission-refused'; refused: RefusedSubmission }
  | {
      type: 'draft-started';
      withoutRounds: boolean;
      askHeads: AskHeads;
      showHeads: string[];
      shown: [email: string, texts: string[]][];
    }
  | { type: 'tie-order-set'; priorities: [email: string, priority: number][]; sources: number[][]; order: string[] }
  | {
      type: 'round-opened';
      round: number;
      opening: number;
      asked: AskedLab[];
      skipped: { lab: string; why: SkipReason }[];
    }
  /** `added` are those whom a default answer takes beyond what it took before, and `lost` those whom an admin's no longer takes. */
  | ({
      type: 'lab-answered';
      round: number;
      lab: string;
      reason?: string;
      added?: string[];
      lost?: string[];
    } & GivenAnswer)
  // These three come of looking at the open round again. `after` is the correction that made it needed.
  | { type: 'lab-skipped'; round: number; lab: string; why: SkipReason; wasAsked?: true; after?: CorrectionType }
  | ({ type: 'lab-asked'; round: number; after: CorrectionType } & AskedLab)
  | {
      type: 'ask-revised';
      round: number;
      lab: string;
      added: string[];
      removed: string[];
      seats: number;
      formerSeats: number;
      after: CorrectionType;
    }
  | { type: 'round-deadline-lifted' }
  /** `extended`: it is the same deadline, put off for a lab that could not answer, or whose request has changed. */
  | { type: 'round-deadline-set'; from: number; dueAt: number; extended?: 'out-of-order' | 'correction' }
  /** `afterRecovery`: an answer that they gave may have been lost with the ledger's rows. */
  | { type: 'heads-reminded'; labs: string[]; automatic: boolean; afterRecovery?: true }
  | { type: 'round-overdue'; labs: string[] }
  | { type: 'round-closed'; round: number }
  /** `lost` are those whom the dropped answers had taken. */
  | {
      type: 'round-reopened';
      round: number;
      opening: number;
      labs: string[];
      laterLabs: string[];
      lost?: [lab: string, students: string[]][];
      reason: string;
    }
  /** `lotteryAt` puts off a scheduled lottery whose time came before this. */
  | { type: 'rounds-ended'; opening: number; unplaced: string[]; lotteryAt?: number }
  | { type: 'call-extended'; students: string[] }
  | { type: 'second-rankings-invited'; students: string[] }
  | { type: 'second-ranking-given'; email: string; ranking: Ranking; adjusted: Adjustment[] }
  | { type: 'second-ranking-refused'; refused: RefusedSubmission }
  | { type: 'students-requested'; lab: string; students: string[]; by: string; madeAt: number }
  | { type: 'students-placed'; placements: ({ email: string } & Choice)[] }
  /** With an `aim` it is an accepted proposal, whose reason is empty unless it moves someone who was placed. */
  | { type: 'students-moved'; moves: Move[]; reason: string; aim?: Aim }
  | { type: 'placement-undone'; email: string; lab: string; reason: string }
  | { type: 'lottery-quotas-set'; seats: LabSeats[] }
  | { type: 'pool-frozen'; draw: number; pool: string[]; quotas: LabSeats[]; named: string[] }
  | { type: 'lottery-drawn'; draw: number; sources: number[][]; labs: string[] }
  | { type: 'lottery-voided'; draw: number; reason: string }
  | { type: 'draws-lost'; draws: Draw[] }
  | { type: 'student-withdrawn'; email: string; lab: string | null; reason: string }
  | { type: 'student-added'; registration: Registration; reason: string }
  | { type: 'student-corrected'; person: Person; reason: string }
  | { type: 'student-released'; email: string; reason: string }
  | { type: 'heads-changed'; lab: string; heads: Head[]; former: Head[]; reason: string }
  | { type: 'lab-added'; lab: Lab; wasClosed: boolean; reason: string }
  /** `unplaced` were its students. `rankedBy` are those whose rankings close up, which happens only in registration. */
  | { type: 'lab-closed'; lab: string; unplaced: string[]; rankedBy: string[]; reason: string }
  | { type: 'quota-changed'; lab: string; quota: number; former: number; reason: string }
  /** Follows `draft-created`, and is all there is of that draft. */
  | {
      type: 'past-draft-imported';
      year: number;
      endedAt: number;
      students: Registration[];
      placements: ({ email: string } & Omit<Placement, 'at'>)[];
      faculty: Omit<Person, 'number'>[];
    }
  /** Tells a draft of one that was imported after it, so that it hands both on to the next. */
  | { type: 'past-draft-added'; past: PastDraft; barred: string[]; placedNumbers: [number: string, email: string][] }
  | { type: 'draft-finalized' }
  | { type: 'draft-cancelled'; reason: string };

export type CorrectionType =
  | 'round-reopened'
  | 'students-moved'
  | 'placement-undone'
  | 'student-added'
  | 'student-withdrawn'
  | 'lab-added'
  | 'lab-closed'
  | 'quota-changed';

export type EventOf<T extends DraftEvent['type']> = Extract<DraftEvent, { type: T }>;

/** The time and the author that all of one command's events share. */
export interface Stamp {
  at: number;
  actor: string;
}

/** What each event does to a draft. */
export type Evolvers = { [T in DraftEvent['type']]: (draft: Draft, event: EventOf<T>, stamp: Stamp) => void };
