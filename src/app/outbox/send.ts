import { checkTime, type Execution } from '../execution/execution';
import { logFailure } from '../execution/log';
import { stateOf } from '../ledger/read';
import { commit, record } from '../ledger/write';
import { writeLetter } from '../messages';
import { KINDS } from '../messages/kinds';
import { obsolescence } from '../messages/obsolete';
import type { Sent } from '../ports/platform';
import type { LedgerEvent } from '../state/events';
import type { Message } from '../state/message';
import { settingsOf } from '../tables/typed-tabs';
import { RESERVE } from './forecast';
import { letterContextOf } from './letter-context';
import { queueOf, withStatus } from './queue';

const BATCH = 10;

/** Only one worker runs, so what is still being sent when it begins was left by one that was cut off. */
export function settleLeftovers(execution: Execution, draft: number): void {
  const keys = withStatus(stateOf(execution, draft), 'sending').map(({ key }) => key);
  const detail = 'The script was cut off while sending it. Look in the operator’s Sent folder.';
  if (keys.length > 0) record(execution, draft, [{ type: 'mail-settled', keys, outcome: 'uncertain', detail }]);
}

/** Sends what may go now. Returns the messages that the quota kept back. */
export function sendMail(execution: Execution, draft: number): Message[] {
  const { platform } = execution;
  const { ready, dropped } = queueOf(stateOf(execution, draft), platform.now());
  const drops = [...dropped].map(([detail, keys]): LedgerEvent => ({
    type: 'mail-settled',
    keys,
    outcome: 'dropped',
    detail,
  }));
  record(execution, draft, drops);
  if (settingsOf(execution).mail === 'hold' || ready.length === 0) return [];
  let quota = platform.mail.quota();
  const allowed = ready.filter(({ kind }) => quota > (KINDS[kind][1] === 'staff' ? 0 : RESERVE) && (quota -= 1) >= 0);
  for (let next = 0; next < allowed.length; next += BATCH) {
    checkTime(execution);
    if (!sendBatch(execution, draft, allowed.slice(next, next + BATCH))) return ready.slice(next);
  }
  return ready.slice(allowed.length);
}

/** False if the quota ran out. */
function sendBatch(execution: Execution, draft: number, batch: Message[]): boolean {
  const before = stateOf(execution, draft);
  // Written before they are claimed, so that a failure here leaves nothing uncertain.
  const desks = batch.map((message) => ({ message, context: letterContextOf(execution, before, message) }));
  const letters = new Map(desks.map(({ message, context }) => [message.key, writeLetter(message, context)]));
  const inviting = desks.flatMap(({ message, context }) => (context.replyTag === null ? [] : [message.key]));
  const claimed = commit(execution, draft, ({ state, add }) => {
    const stale = state === before ? (): null => null : obsolescence(state);
    const free = batch
      .flatMap(({ key }) => state.outbox.get(key) ?? [])
      .filter((message) => message.status === 'waiting' && stale(message) === null);
    const keys = free.map(({ key }) => key);
    if (keys.length > 0) add({ type: 'mail-sending', keys, ...(inviting.length > 0 && { inviting }) });
    return free;
  });
  const outcomes = new Map<string, Sent>();
  let exhausted: Sent | undefined;
  for (const { key, to } of claimed) {
    const letter = letters.get(key);
    if (!letter) continue;
    const sent = exhausted ?? execution.platform.mail.send(to, settingsOf(execution).title, letter);
    if (sent.outcome === 'no-quota') exhausted = sent;
    if (sent.outcome !== 'sent' && sent !== exhausted) logFailure(execution, `mail-${sent.outcome}`, sent.detail);
    outcomes.set(key, sent);
  }
  record(execution, draft, settlements(outcomes));
  return !exhausted;
}

function settlements(outcomes: Map<string, Sent>): LedgerEvent[] {
  const sent = [...outcomes].filter(([, { outcome }]) => outcome === 'sent').map(([key]) => key);
  const events: LedgerEvent[] = sent.length > 0 ? [{ type: 'mail-settled', keys: sent, outcome: 'sent' }] : [];
  for (const [key, result] of outcomes) {
    if (result.outcome === 'no-quota') events.push({ type: 'mail-settled', keys: [key], outcome: 'waiting' });
    else if (result.outcome !== 'sent')
      events.push({ type: 'mail-settled', keys: [key], outcome: result.outcome, detail: result.detail });
  }
  return events;
}
