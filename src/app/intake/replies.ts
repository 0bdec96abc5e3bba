import { isRefusal, refuse, type Command } from '../../draft/commands';
import { decide } from '../../draft/decide';
import { shorten } from '../../draft/text';
import { contextOf, execute } from '../commands/execute';
import type { Execution } from '../execution/execution';
import { listedFor } from '../forms/lab';
import type { Change } from '../ledger/write';
import { replyCode } from '../messages/reply-code';
import type { IncomingMail } from '../ports/mail';
import { firstLine, parseAdminLine, parseHeadLine } from '../replies';
import type { Annotations } from '../state/events';
import type { Message } from '../state/message';
import { sourceKey } from '../state/state';
import { adminsOf } from '../tables/typed-tabs';
import type { Arrival } from './arrival';
import { beforeCorrections } from './before-corrections';
import { doubtAboutSilence } from './silent-labs';

export const GMAIL = 'gmail';

interface Reply {
  invitation: Message;
  line: string;
  source: NonNullable<Annotations['source']>;
}

const STALE = refuse('stale', 'It answers a message from a stage that has ended. Reply to the latest one instead.');
const BEFORE_DAMAGE = refuse('stale', 'It was sent before the ledger was recovered. Send it again if it still holds.');

export function bounceOf({ id, at }: IncomingMail, invitations: Message[]): Arrival[] {
  const settle = ({ state, add }: Change): void => {
    const keys = invitations
      .map(({ key }) => key)
      .filter((key) => ['sent', 'uncertain'].includes(state.outbox.get(key)?.status ?? ''));
    if (keys.length === 0 || state.judged.has(sourceKey(GMAIL, id))) return;
    const detail = 'The recipient’s mail server sent it back. Check the address.';
    add({ type: 'mail-settled', keys, outcome: 'bounced', detail }, undefined, {
      source: { from: GMAIL, id, madeAt: at },
    });
  };
  return [{ madeAt: at, prepare: () => settle }];
}

export function replyOf(execution: Execution, mail: IncomingMail, invitation: Message): Arrival {
  const { lab } = invitation;
  const reply = { invitation, line: firstLine(mail), source: { from: GMAIL, id: mail.id, madeAt: mail.at } };
  const judge = (change: Change): void => {
    if (change.state.judged.has(sourceKey(GMAIL, mail.id))) return;
    if (lab !== null) judgeHead(execution, change, lab, reply);
    else if (adminsOf(execution).includes(invitation.to)) judgeAdmin(execution, change, reply);
  };
  return { madeAt: mail.at, ...(lab === null ? { decisive: true } : { lab }), prepare: () => judge };
}

function judgeHead(execution: Execution, change: Change, lab: string, reply: Reply): void {
  const { invitation, line, source } = reply;
  const { to: by, opening } = invitation;
  const take = parseHeadLine(line, listedFor(change.state.draft, lab, opening))?.take;
  if (!take) return unclear(change, reply);
  const { madeAt } = source;
  const decision = take.length > 0 ? 'take' : 'nobody';
  const response = beforeCorrections(change.state, { lab, by, opening, take, decision, via: 'reply', madeAt });
  execute(execution, change, { type: 'respond', response }, { actor: by, cutoff: madeAt }, { source });
}

function judgeAdmin(execution: Execution, change: Change, reply: Reply): void {
  const { state, add } = change;
  const { invitation, source } = reply;
  const type = parseAdminLine(reply.line);
  if (type === null) return unclear(change, reply);
  const from = invitation.to;
  const line = shorten(reply.line, 200);
  const command: Command =
    type === 'close-round' ? { type, reason: 'Closed by a reply to the round’s mail.' } : { type };
  const warning = type === 'close-round' ? doubtAboutSilence(execution, state) : null;
  const overtaken = state.draft.draws.some(({ voided }) => voided && voided.at >= source.madeAt);
  const decision =
    (source.madeAt <= (state.recovered?.at ?? 0) ? BEFORE_DAMAGE : null) ??
    (invitation.opening === state.draft.openings && !overtaken ? null : STALE) ??
    (warning === null ? null : refuse('unreached', `${warning} To close the round anyway, use the sidebar.`)) ??
    decide(state.draft, command, contextOf(execution, change, { actor: from, cutoff: source.madeAt }));
  if (isRefusal(decision))
    return add({ type: 'reply-refused', from, line, message: decision.message }, from, { source });
  add({ type: 'reply-obeyed', from, line }, from, { source });
  for (const event of decision) add(event, from);
}

/** Each code gets one message of help, so that no exchange can loop. */
function unclear({ state, add }: Change, { invitation, line, source }: Reply): void {
  const { to: from, lab, opening } = invitation;
  const code = replyCode(state, invitation);
  const annotations = state.helped.has(code) ? { source, mail: [] } : { source };
  add({ type: 'reply-unclear', from, code, lab, opening, line: shorten(line, 200) }, from, annotations);
}
