import { labNames, openRound } from '../../draft/facts';
import { HOUR, type Execution } from '../execution/execution';
import { blocked, DONE, type Need } from '../execution/need';
import { takeIn } from '../intake/intake';
import { NO_INBOX, labsWithUnreadReplies } from '../intake/silent-labs';
import { stateOf } from '../ledger/read';
import { commit } from '../ledger/write';
import { invitedLabs } from '../state/requests';
import { settingsOf } from '../tables/typed-tabs';

/** No head is left believing that a reply will be read when it will not. */
export function keepInvitationsTrue(execution: Execution, draft: number): Need {
  const state = stateOf(execution, draft);
  if (!settingsOf(execution).replies) {
    if (invitedLabs(state, 'latest').length > 0) askAgain(execution, draft);
    return DONE;
  }
  const unread = labsWithUnreadReplies(execution, state);
  if (unread.length === 0) return DONE;
  const names = unread.length > 3 ? `${unread.length} labs` : labNames(state.draft, unread);
  return blocked({
    code: NO_INBOX,
    message: `The operator’s Gmail cannot be read, and may hold an answer from ${names}. The operator must choose DRAP → Set up and allow it. Or turn replies off in Settings, which asks the silent labs again.`,
  });
}

function askAgain(execution: Execution, draft: number): void {
  takeIn(execution, draft, { inbox: true });
  const { roundHours } = settingsOf(execution);
  commit(execution, draft, ({ state, at, add }) => {
    const labs = invitedLabs(state, 'latest');
    if (labs.length === 0) return;
    const dueAt = openRound(state.draft)?.deadline?.dueAt;
    if (dueAt !== undefined && roundHours !== null && !execution.inboxWorks)
      add({ type: 'round-deadline-set', from: at, dueAt: Math.max(dueAt, at + Math.round(roundHours * HOUR)) });
    add({ type: 'heads-reminded', labs, automatic: false });
  });
}
