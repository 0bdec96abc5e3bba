import { LIMITS } from '../../draft/limits';
import { DAY } from '../execution/execution';
import { ANSWERS_TO_SUBMISSIONS, KINDS, PRIORITIES } from '../messages/kinds';
import { obsolescence } from '../messages/obsolete';
import { formOf, isReady } from '../state/evolve-forms';
import type { Message } from '../state/message';
import type { State } from '../state/state';

export interface Queue {
  /** In the order to send them. */
  ready: Message[];
  /** Keys, by the reason. */
  dropped: Map<string, string[]>;
}

export function withStatus({ outbox }: State, ...statuses: Message['status'][]): Message[] {
  return [...outbox.values()].filter(({ status }) => statuses.includes(status));
}

/** Nobody is sent to a Form before it is ready for them. */
export function awaitsForm(state: State, { kind, lab, opening }: Message): boolean {
  if (kind === 'roster-reminder') return !isReady(formOf(state, null));
  if (kind !== 'request' && kind !== 'open-call') return false;
  const form = formOf(state, lab);
  return !isReady(form) || form.content?.opening !== opening;
}

export function queueOf(state: State, now: number): Queue {
  const queue: Queue = { ready: [], dropped: new Map() };
  const waiting = withStatus(state, 'waiting');
  if (waiting.length === 0) return queue;
  const whyDropped = obsolescence(state);
  const drop = ({ key }: Message, why: string): unknown =>
    queue.dropped.get(why)?.push(key) ?? queue.dropped.set(why, [key]);
  const sentToday = answersSentSince(state, now - DAY);
  const overLimit = new Map<string, Message>();
  for (const message of waiting) {
    const why = whyDropped(message);
    if (why !== null) drop(message, why);
    else if (!ANSWERS_TO_SUBMISSIONS.includes(message.kind)) {
      if (!awaitsForm(state, message)) queue.ready.push(message);
    } else if ((sentToday.get(message.to) ?? 0) < LIMITS.studentMailsPerDay) {
      sentToday.set(message.to, (sentToday.get(message.to) ?? 0) + 1);
      queue.ready.push(message);
    } else {
      const older = overLimit.get(message.to);
      if (older) drop(older, 'The student had reached the day’s limit, and a newer one replaced it.');
      overLimit.set(message.to, message);
    }
  }
  queue.ready = PRIORITIES.flatMap((priority) => queue.ready.filter(({ kind }) => KINDS[kind][1] === priority));
  return queue;
}

function answersSentSince({ outbox }: State, since: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { kind, to, sentAt } of outbox.values())
    if (sentAt !== null && sentAt > since && ANSWERS_TO_SUBMISSIONS.includes(kind))
      counts.set(to, (counts.get(to) ?? 0) + 1);
  return counts;
}
