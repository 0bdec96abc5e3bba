import type { DraftEvent, Stamp } from './events';
import type { Head, LabSeats, Person, Policy, Schedule, Submission } from './model';
import type { RefusalCode } from './refusal-codes';

/** What an admin can ask for. `confirmed` repeats a command that was refused with the code `confirm`. */
export type AdminCommand =
  | { type: 'set-quotas'; seats: LabSeats[] }
  | { type: 'move-deadline'; closesAt: number }
  | { type: 'set-schedule'; schedule: Schedule }
  | { type: 'allow'; email: string }
  | { type: 'start' }
  | { type: 'answer-for'; lab: string; take: string[]; reason: string }
  | { type: 'close-round'; reason: string; confirmed?: boolean }
  | { type: 'reopen'; round: number; labs: string[]; reason: string }
  | { type: 'move-round-deadline'; dueAt: number }
  | { type: 'remind-heads' }
  | { type: 'place'; placements: { email: string; lab: string }[]; confirmed?: boolean }
  | { type: 'unplace'; email: string; reason: string }
  | { type: 'set-lottery-quotas'; seats: LabSeats[] | 'suggested' }
  /** Freezes the pool. With no source named, the product makes the seed and draws at once. */
  | { type: 'freeze'; named: string[] }
  | { type: 'draw'; sources: number[][] }
  | { type: 'void-lottery'; reason: string }
  | { type: 'withdraw'; email: string; reason: string }
  | { type: 'correct-student'; person: Person; reason: string }
  | { type: 'change-heads'; lab: string; heads: Head[]; reason: string }
  | { type: 'release'; email: string; reason: string }
  | { type: 'finalize' }
  | { type: 'cancel'; reason: string };

/** What a head sent through a Form or a reply. */
export interface HeadResponse {
  lab: string;
  by: string;
  /** The opening whose question was answered; `null` if the response has no such question. */
  opening: number | null;
  take: string[];
  /** What the head said about the list: to take it, or to take nobody. */
  decision: 'take' | 'nobody';
  via: 'form' | 'reply';
  madeAt: number;
  /** The sender headed the lab when it was made, and has been replaced since. */
  wasHead?: boolean;
}

export type Command =
  | AdminCommand
  | { type: 'submit'; submission: Submission }
  | { type: 'import'; rows: Submission[]; via: 'import' | 'roster' }
  | { type: 'respond'; response: HeadResponse }
  /** Closes the open round if no lab is waited for. Sent only when every answer made so far has been read. */
  | { type: 'advance' }
  /** A lottery by schedule or by reply. */
  | { type: 'run-lottery' };

export type CommandOf<T extends Command['type']> = Extract<Command, { type: T }>;

export interface Context extends Stamp {
  /** When the command takes effect; what was made after this is too late. Never later than `at`. */
  cutoff: number;
  policy: Policy;
  md5: (bytes: Uint8Array) => Uint8Array;
  newSeed: () => number[][];
}

export interface Refusal {
  code: RefusalCode;
  message: string;
  /** The part of the input that is at fault, where there is one. */
  value?: string;
}

export type Decision = DraftEvent[] | Refusal;

export function refuse(code: RefusalCode, message: string, value?: string): Refusal {
  return value === undefined ? { code, message } : { code, message, value };
}

export function isRefusal(outcome: object): outcome is Refusal {
  return 'code' in outcome && 'message' in outcome;
}
