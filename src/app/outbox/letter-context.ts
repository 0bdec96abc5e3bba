import type { Execution } from '../execution/execution';
import { timeText } from '../execution/time-text';
import { prefilledLink } from '../forms/registration';
import { inboxWorks } from '../intake/inbox';
import { INVITING } from '../messages/kinds';
import type { LetterContext } from '../messages/letter-context';
import { replyTag } from '../messages/reply-code';
import { formOf, isReady } from '../state/evolve-forms';
import type { Message } from '../state/message';
import type { State } from '../state/state';
import { settingsOf } from '../tables/typed-tabs';

export function letterContextOf(
  execution: Execution,
  state: State,
  message: Message,
  tag = (): string | null => (inboxWorks(execution, state) ? replyTag(state, message) : null),
): LetterContext {
  const { platform, properties } = execution;
  const settings = settingsOf(execution);
  const registration = formOf(state, null);
  const open = isReady(registration) && state.draft.startedAt === null && !state.draft.ended ? registration : null;
  const invites = settings.replies && INVITING.includes(message.kind);
  return {
    draft: state.draft,
    settings,
    now: platform.now(),
    formatTime: (time) => timeText(platform, time),
    sheetUrl: platform.book.url(),
    publicRecordUrl: properties.get('publicRecord')?.url ?? null,
    registrationUrl: open?.url ?? null,
    prefilled: (submission) => open && prefilledLink(open, state.draft, submission),
    labFormUrl: (lab) => formOf(state, lab)?.url ?? null,
    photoUrl: platform.files.url,
    replyTag: invites ? tag() : null,
  };
}
