import { shorten } from '../../draft/text';
import { messageOf } from '../execution/errors';
import { HOUR, MINUTE, type Execution } from '../execution/execution';
import { logFailure } from '../execution/log';
import type { Explanation } from '../execution/need';
import { fitsAProperty, type Problem, type Schedule } from '../execution/properties';
import { timeText } from '../execution/time-text';
import { problemLetter } from '../messages';
import { adminsOf, settingsOf } from '../tables/typed-tabs';
import { PASSES_UNTIL_PROBLEM, type PassReport } from './schedule';

/** Passes can come seconds apart, so a failure must also have outlasted a hiccup. */
const MAIL_FAILURE_AFTER = 15 * MINUTE;
const MAIL_ANY_AFTER = HOUR;
const MAIL_AGAIN_AFTER = 15 * MINUTE;

const STUCK: Explanation = {
  code: 'stuck',
  message:
    'The automation has work to do, and its last three tries got nowhere: Google may be very slow just now. Nothing is lost, and it goes on trying. If this lasts, choose DRAP → Self-test, or let another admin take over.',
};

/** The problems as they now stand. Those that have lasted are mailed to the admins, once. */
export function keepProblems(execution: Execution, report: PassReport, schedule: Schedule): Problem[] {
  const now = report.endedAt;
  const earlier = execution.properties.get('problems') ?? [];
  const problems = new Map<string, Problem>();
  const add = ({ code, message, treatment }: Explanation, step?: string): void => {
    const { since = now, mailed = false, tried } = earlier.find((problem) => problem.code === code) ?? {};
    if (!problems.has(code))
      problems.set(code, { code, message: shorten(message, 500), since, mailed, treatment, step, tried });
  };
  for (const [step, outcome] of report.outcomes)
    if (outcome.status !== 'done' && outcome.problem) add(outcome.problem, step);
  // A step that was not reached has not shown that its problem is over.
  for (const problem of earlier)
    if (problem.step && report.notReached.includes(problem.step) && !report.outcomes.has(problem.step))
      add(problem, problem.step);
  const failing = Object.values(schedule.unfinished).some(({ failures }) => failures > 0);
  if (schedule.fruitless >= PASSES_UNTIL_PROBLEM && !failing) add(STUCK);
  const kept = [...problems.values()];
  while (!fitsAProperty(kept)) kept.pop();
  const lasting = kept.filter((problem) => shouldBeMailed(problem, schedule, now));
  try {
    if (lasting.length > 0) mailAdmins(execution, lasting, kept);
  } catch (error) {
    logFailure(execution, 'problem-mail', messageOf(error));
  }
  return kept;
}

function shouldBeMailed(
  { code, since, mailed, treatment, step, tried }: Problem,
  { unfinished }: Schedule,
  now: number,
): boolean {
  if (mailed || treatment === 'unmailed' || (tried && now - tried.at < MAIL_AGAIN_AFTER)) return false;
  const keepsFailing = step !== undefined && (unfinished[step]?.failures ?? 0) >= PASSES_UNTIL_PROBLEM;
  return code === STUCK.code || now - since >= (keepsFailing ? MAIL_FAILURE_AFTER : MAIL_ANY_AFTER);
}

/** Not through the outbox, since the ledger may be what is failing. An admin who may not have got it is sent it again. */
function mailAdmins(execution: Execution, lasting: Problem[], problems: Problem[]): void {
  const { platform, properties } = execution;
  const { mail, title } = settingsOf(execution);
  const admins = adminsOf(execution).filter((admin) => lasting.some(({ tried }) => !tried?.reached.includes(admin)));
  if (mail === 'hold' || platform.mail.quota() < admins.length) return;
  const letter = problemLetter(lasting, platform.book.url(), title, (time) => timeText(platform, time));
  const at = platform.now();
  for (const problem of lasting) problem.tried = { at, reached: problem.tried?.reached ?? [] };
  // Saved first, so that an execution which is killed each time does not mail them each minute.
  properties.set({ problems });
  const outcomes = admins.map((admin) => {
    const sent = platform.mail.send(admin, title, letter);
    if (sent.outcome === 'sent') for (const { tried } of lasting) tried?.reached.push(admin);
    else logFailure(execution, 'problem-mail', sent.detail);
    return sent.outcome;
  });
  // An address that Google rejects will not be taken later either.
  const settled = outcomes.every((outcome) => outcome === 'sent' || outcome === 'failed');
  for (const problem of lasting)
    if (settled && problem.tried?.reached.length) Object.assign(problem, { mailed: true, tried: undefined });
}
