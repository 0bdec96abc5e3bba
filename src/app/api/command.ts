import { refuse, type AdminCommand, type Refusal } from '../../draft/commands';
import { badReason } from '../../draft/decide';
import { phaseOf } from '../../draft/facts';
import { execute } from '../commands/execute';
import { isDone, once, outdated, viewVersionOf } from '../commands/once';
import { COMMANDS } from '../commands/table';
import { flagWork } from '../execution/due';
import { messageOf, Obstacle, stopIfRefused } from '../execution/errors';
import type { Execution } from '../execution/execution';
import { logFailure } from '../execution/log';
import { advance, takeIn, type Intake } from '../intake/intake';
import { doubtAboutSilence } from '../intake/silent-labs';
import { stateOf } from '../ledger/read';
import type { State } from '../state/state';
import type { OperationOf } from './protocol';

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
  once(execution, operation, (change, annotations) => {
    const author = { actor: execution.platform.me(), cutoff: intake?.cutoff ?? change.at };
    const refusal =
      outdated(execution, draft) ??
      stale(change.state, meant) ??
      unconfirmed(execution, change.state, sent) ??
      execute(execution, change, sent, author, annotations);
    if (!refusal && intake) advance(execution, change, intake);
    return refusal;
  });
  return '';
}

function stale({ draft }: State, { opening, command: { type } }: OperationOf<'command'>): Refusal | null {
  return COMMANDS[type].meantFor === 'any-stage' || opening === viewVersionOf(draft) ? null : STALE;
}

function unconfirmed(execution: Execution, state: State, sent: AdminCommand): Refusal | null {
  const warning = sent.type === 'close-round' && !sent.confirmed ? doubtAboutSilence(execution, state) : null;
  return warning === null ? null : refuse('confirm', `${warning} Closing now leaves them with nobody in this round.`);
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
