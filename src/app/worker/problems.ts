import { shorten } from '../../draft/text';
import { messageOf, Obstacle } from '../execution/errors';
import { HOUR, type Execution } from '../execution/execution';
import { logFailure } from '../execution/log';
import { fitsAProperty, type Problem } from '../execution/properties';
import { timeText } from '../execution/time-text';
import { problemLetter } from '../messages';
import { adminsOf, settingsOf } from '../tables/typed-tabs';

const MAIL_AFTER = HOUR;

type Found = Pick<Problem, 'message' | 'treatment'> & { failure: boolean };

/** What went wrong in one pass. A step that fails holds up no other. */
export interface Attempts {
  /** `undefined` if it failed, or time had run out. */
  step<T>(code: string, doing: string, act: () => T): T | undefined;
  /** Something that needs a person, though no step failed. */
  note(code: string, message: string, treatment: Problem['treatment']): void;
  failed(): boolean;
  outOfTime: boolean;
  found: Map<string, Found>;
}

export function startAttempts(execution: Execution): Attempts {
  const found = new Map<string, Found>();
  const fail = (code: string, doing: string, error: unknown): void => {
    const known = error instanceof Obstacle;
    const key = known && error.code !== 'fault' ? error.code : code;
    if (found.has(key)) return;
    logFailure(execution, key, messageOf(error));
    const message = known ? error.message : `${doing} failed, and will be tried again. ${advice(messageOf(error))}`;
    found.set(key, { message, failure: true, ...(key === 'damaged' && { treatment: 'unlisted' }) });
  };
  const attempts: Attempts = {
    found,
    outOfTime: false,
    failed: () => [...found.values()].some(({ failure }) => failure),
    note: (code, message, treatment) => void found.set(code, { message, treatment, failure: false }),
    step: (code, doing, act) => {
      try {
        return attempts.outOfTime ? undefined : act();
      } catch (error) {
        if (error instanceof Obstacle && error.code === 'out-of-time') attempts.outOfTime = true;
        else fail(code, doing, error);
        return undefined;
      }
    },
  };
  return attempts;
}

function advice(said: string): string {
  const lacksConsent = /googleapis\.com\/auth|authori[sz]ation is required/i.test(said);
  return lacksConsent
    ? 'The operator must choose DRAP → Set up, and allow what Google asks.'
    : `Google said: ${shorten(said, 200)}`;
}

/** The problems as they now stand. Those that have lasted are mailed to the admins, once. */
export function keepProblems(execution: Execution, attempts: Attempts): Problem[] {
  const now = execution.platform.now();
  const earlier = execution.properties.get('problems') ?? [];
  const problems = [...attempts.found].map(([code, { message, treatment }]): Problem => {
    const { since = now, mailed = false } = earlier.find((problem) => problem.code === code) ?? {};
    return { code, message: shorten(message, 500), since, mailed, treatment };
  });
  // A pass that was cut short has not shown that the others are over.
  if (attempts.outOfTime) problems.push(...earlier.filter(({ code }) => !attempts.found.has(code)));
  while (!fitsAProperty(problems)) problems.pop();
  const lasting = problems.filter(
    ({ since, mailed, treatment }) => !mailed && treatment !== 'unmailed' && now - since >= MAIL_AFTER,
  );
  try {
    if (lasting.length > 0) mailAdmins(execution, lasting, problems);
  } catch (error) {
    logFailure(execution, 'problem-mail', messageOf(error));
  }
  return problems;
}

/** Not through the outbox, since the ledger may be what is failing. */
function mailAdmins(execution: Execution, lasting: Problem[], problems: Problem[]): void {
  const { platform, properties } = execution;
  const { mail, title } = settingsOf(execution);
  const admins = adminsOf(execution);
  if (mail === 'hold' || platform.mail.quota() < admins.length) return;
  const letter = problemLetter(lasting, platform.book.url(), title, (time) => timeText(platform, time));
  for (const problem of lasting) problem.mailed = true;
  properties.set({ problems });
  for (const admin of admins) {
    const sent = platform.mail.send(admin, title, letter);
    if (sent.outcome !== 'sent') logFailure(execution, 'problem-mail', sent.detail);
  }
}
