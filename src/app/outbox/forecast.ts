import type { Execution } from '../execution/execution';
import { workerNotesOf } from '../execution/properties';
import type { State } from '../state/state';
import { adminsOf } from '../tables/typed-tabs';
import { withStatus } from './queue';

export const CONSUMER_QUOTA = 100;
export const WORKSPACE_QUOTA = 1500;
/** What students' mail leaves of the day's quota, for heads and admins. */
export const RESERVE = 20;

export interface MailForecast {
  messages: number;
  perDay: number;
  days: number;
}

/** An upper estimate: every lab with seats is taken to be asked in every round, and every seat to draw a student. */
export function mailForecast(execution: Execution, state: State, expected?: number): MailForecast {
  const { draft } = state;
  const labs = [...draft.labs.values()].filter(({ quota }) => quota > 0);
  const heads = labs.reduce((sum, lab) => sum + lab.heads.length, 0);
  const admins = adminsOf(execution).length;
  const seats = labs.reduce((sum, { quota }) => sum + quota, 0);
  const toRegister = draft.startedAt === null ? Math.max(0, (expected ?? seats) - draft.students.size) : 0;
  const rounds = draft.call || draft.schedule.withoutRounds ? 0 : draft.roundCount - draft.rounds.length;
  const results = draft.students.size + toRegister + heads + admins;
  const toCome = draft.ended ? 0 : toRegister + rounds * (2 * heads + admins) + results;
  const messages = withStatus(state, 'waiting').length + toCome;
  const perDay = workerNotesOf(execution.properties).mailPerDay || CONSUMER_QUOTA;
  return { messages, perDay, days: Math.ceil(messages / (perDay - RESERVE)) };
}
