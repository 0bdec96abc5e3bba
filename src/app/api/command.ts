import { refuse, type AdminCommand, type Refusal } from '../../draft/commands';
import { phaseOf } from '../../draft/facts';
import { badReason } from '../../draft/guards';
import { execute } from '../commands/execute';
import { isDone, once, outdated, viewVersionOf } from '../commands/once';
import { COMMANDS, type CommandNeeds } from '../commands/table';
import { flagWork } from '../execution/due';
import { messageOf, Obstacle, stopIfRefused } from '../execution/errors';
import type { Execution } from '../execution/execution';
import { logFailure } from '../execution/log';
import { advance, takeIn, type Intake } from '../intake/intake';
import { stateOf } from '../ledger/read';
import type { State } from '../state/state';
import type { OperationOf } from './protocol';
import { unconfirmed } from './warnings';

const STALE = refuse('stale', 'The draft has moved on since this page was shown. Look at it again, and then decide.');

export function command(execution: Execution, operation: OperationOf<'command'>): string {
  if (isDone(execution, operation)) return '';
  const { draft, command: sent } = operation;
  stopIfRefused(
    outdated(execution, draft) ??
      stale(stateOf(execution, draft), operation) ??
      ('reason' in sent ? badReason(sent.reason) : null),
  );
  const outlasts =
    phaseOf(stateOf(execution, draft).draft) === 'rounds' && COMMANDS[sent.type].meantFor === 'after-round';
  const intake = readFirst(execution, draft, sent.type);
  const meant = outlasts ? { ...operation, opening: viewVersionOf(stateOf(execution, draft).draft) } : operation;
  if (sent.type === 'close-round' && stale(stateOf(execution, draft), operation))
    return 'The round had already ended by itself, so there was nothing to close.';
  let note = '';
  once(execution, operation, (change, annotations) => {
    const { entries } = change.state;
    const written = entries.length;
    const author = { actor: execution.platform.me(), cutoff: intake?.cutoff ?? change.at };
    const refusal =
      outdated(execution, draft) ??
      stale(change.state, meant) ??
      unconfirmed(execution, change.state, sent) ??
      execute(execution, change, sent, author, annotations);
    if (refusal) return refusal;
    const needs = COMMANDS[sent.type] as CommandNeeds<AdminCommand>;
    note =
      needs.note?.(
        entries.slice(written).map(({ event }) => event),
        sent,
      ) ?? '';
    if (intake) advance(execution, change, intake);
    return null;
  });
  return note;
}

function stale({ draft }: State, { opening, command: { type } }: OperationOf<'command'>): Refusal | null {
  return COMMANDS[type].meantFor === 'any-stage' || opening === viewVersionOf(draft) ? null : STALE;
}

/** What people sent before a command is judged before it. */
function readFirst(execution: Execution, draft: number, type: AdminCommand['type']): Intake | null {
  const phase = phaseOf(stateOf(execution, draft).draft);
  const reads = COMMANDS[type].readsFirst[phase];
  if (!reads) return null;
  const all = reads === 'all';
  const early = phase === 'registration' || phase === 'rounds';
  try {
    const intake = takeIn(execution, draft, { all, hinted: true, inbox: !early });
    if (intake.later.size > 0) flagWork(execution);
    if (!all || !intake.lost) return intake;
  } catch (error) {
    if (early && type !== 'cancel') throw error;
    // Forms that cannot be read keep nobody from cancelling, and a wish in the open call decides nothing.
    logFailure(execution, 'intake', messageOf(error));
    return null;
  }
  throw new Obstacle(
    'form-lost',
    'A Form has been deleted, and responses in it may not have been read. A new one is being made, and the admins are told. Check who is missing before you try again.',
  );
}
