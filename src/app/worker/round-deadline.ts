import { openRound, waitingFor } from '../../draft/facts';
import { HOUR, type Execution } from '../execution/execution';
import { REMIND_AFTER } from '../intake/timers';
import { stateOf } from '../ledger/read';
import { commit } from '../ledger/write';
import type { LedgerEventOf } from '../state/events';
import type { Message } from '../state/message';
import { requestsOf } from '../state/requests';
import type { State } from '../state/state';
import { settingsOf } from '../tables/typed-tabs';

export function setRoundDeadline(execution: Execution, draft: number): void {
  const { roundHours } = settingsOf(execution);
  if (roundHours === null || !newDeadline(stateOf(execution, draft), roundHours, execution.platform.now())) return;
  commit(execution, draft, ({ state, at, add }) => {
    const event = newDeadline(state, roundHours, at);
    if (event) add(event);
  });
}

/** The time runs from the round's last request, and again from when a lab that is waited for is first reached. */
function newDeadline(state: State, hours: number, now: number): LedgerEventOf<'round-deadline-set'> | null {
  const round = openRound(state.draft);
  if (!round) return null;
  const requests = requestsOf(state, round);
  const all = [...requests.values()].flat();
  const { deadline } = round;
  if (!deadline && all.some(({ status }) => status === 'waiting' || status === 'sending')) return null;
  const firstReached = waitingFor(round).map((lab) => Math.min(...sentTimes(requests.get(lab) ?? [])));
  const last = Math.max(...(deadline ? firstReached.filter(Number.isFinite) : sentTimes(all)));
  if (last <= (deadline?.from ?? 0)) return null;
  const length = Math.round(hours * HOUR);
  // A limit that is set late in a round still leaves time for its reminder.
  const from = Math.max(last, now - Math.round(length * REMIND_AFTER));
  return { type: 'round-deadline-set', from, dueAt: Math.max(from + length, deadline?.dueAt ?? 0) };
}

function sentTimes(messages: Message[]): number[] {
  return messages.flatMap(({ status, sentAt }) => (status === 'sent' && sentAt !== null ? [sentAt] : []));
}
