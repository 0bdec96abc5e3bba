import { labNames, openRound, waitingFor } from '../../draft/facts';
import type { Draft, Round } from '../../draft/model';
import type { Execution } from '../execution/execution';
import { invitedLabs, unreachedLabs } from '../state/requests';
import type { State } from '../state/state';
import { settingsOf } from '../tables/typed-tabs';

export const NO_INBOX = 'no-inbox';
/** Refuses a response that was read while its Form took typed addresses. */
export const UNVERIFIED = 'unverified';

/** The labs that may have answered by a reply which cannot be read. Another admin knows it from the operator's last try. */
export function labsWithUnreadReplies(execution: Execution, state: State): string[] {
  const { inboxWorks, properties } = execution;
  const works = inboxWorks ?? !properties.get('problems')?.some(({ code }) => code === NO_INBOX);
  return works ? [] : invitedLabs(state, settingsOf(execution).replies ? 'any' : 'latest');
}

/** The labs that are waited for although an answer came, because its sender could not be checked. */
function unverifiedLabs({ refused }: Draft, round: Round): string[] {
  const answers = refused.filter(({ code, madeAt }) => code === UNVERIFIED && madeAt >= round.openedAt);
  return waitingFor(round).filter((id) => answers.some(({ lab }) => lab === id));
}

/** Why a silent lab's silence may not be its own doing; `null` if there is no such doubt. */
export function doubtAboutSilence(execution: Execution, state: State): string | null {
  const round = openRound(state.draft);
  const unreached = round ? unreachedLabs(state, round) : [];
  if (unreached.length > 0)
    return `This round’s request is not known to have reached ${labNames(state.draft, unreached)}.`;
  const unverified = round ? unverifiedLabs(state.draft, round) : [];
  if (unverified.length > 0)
    return `An answer for ${labNames(state.draft, unverified)} was refused, because the Form’s settings had been changed.`;
  const unread = labsWithUnreadReplies(execution, state);
  if (unread.length === 0) return null;
  return `The operator’s inbox cannot be read, and may hold an answer from ${labNames(state.draft, unread)}.`;
}
