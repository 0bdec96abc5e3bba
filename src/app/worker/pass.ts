import { plural } from '../../draft/text';
import { changedDrafts } from '../execution/due';
import { MINUTE, type Execution } from '../execution/execution';
import { latestDraft, workerNotesOf, type WorkerNotes } from '../execution/properties';
import { headOf, stateOf } from '../ledger/read';
import { CONSUMER_QUOTA, WORKSPACE_QUOTA } from '../outbox/forecast';
import { GENERATED_TABS, showTabs } from '../reports/generated-tabs';
import { publishRecord } from '../reports/publish-record';
import { ensureSettingsTab } from '../tables/make-typed-tabs';
import { settingsOf, typedSettings } from '../tables/typed-tabs';
import { keepProblems, startAttempts, type Attempts } from './problems';
import { routineChecksOf, type RoutineChecks } from './routine-checks';
import { serveDraft } from './serve-draft';

export type Cause = 'clock' | 'submit' | 'sidebar';

/** A failure is tried again each minute for this long, and then only by the sweeps, to spare the day's trigger time. */
const QUICK_RETRIES = 10 * MINUTE;

/** Makes Forms, mail and tabs follow from the ledgers. False if it failed or ran out of time. */
export function pass(execution: Execution, cause: Cause, sweep: boolean): boolean {
  const { platform, properties } = execution;
  const startedAt = platform.now();
  const wanted = properties.get('wanted') ?? '';
  const notes = workerNotesOf(properties);
  const installed = properties.get('install')?.since ?? 0;
  if (notes.installed !== installed) Object.assign(notes, { installed, shown: {}, mailPerDay: 0 });
  const checks = routineChecksOf(execution, sweep ? notes.sweeps : null);
  const attempts = startAttempts(execution);
  const drafts = draftsToServe(execution, notes);
  const wasDue = (notes.dueAt ?? Infinity) <= startedAt;
  notes.dueAt = null;
  // A long queue of mail must not keep the tabs behind.
  if (notes.cutShort) keepSheet(execution, notes, attempts, checks);
  for (const draft of drafts) serveDraft(execution, draft, { notes, attempts, checks });
  const retrying = wasDue || properties.get('problems')?.some(({ code }) => code !== 'mail-unsent');
  if (drafts.length > 0 || wanted !== notes.wanted || checks.chore !== null || retrying)
    keepSheet(execution, notes, attempts, checks);
  noteUnsent(execution, notes, attempts);
  const problems = keepProblems(execution, attempts);
  const failing = attempts.failed();
  if (failing && problems.some(({ since }) => startedAt - since < QUICK_RETRIES))
    notes.dueAt = Math.min(notes.dueAt ?? Infinity, platform.now());
  notes.cutShort = attempts.outOfTime;
  if (notes.cutShort) notes.dueAt = startedAt;
  if (sweep) Object.assign(notes, { sweptAt: startedAt, sweeps: notes.sweeps + 1 });
  if (cause !== 'sidebar') notes.lastRunAt = platform.now();
  properties.set({ memo: { ...notes, wanted }, problems });
  return !failing && !attempts.outOfTime;
}

/** The open draft first. One that has ended is read only while it still has work that can be done. */
function draftsToServe(execution: Execution, { lingering }: WorkerNotes): number[] {
  const changed = changedDrafts(execution);
  const hasWork = (draft: number): boolean => {
    if (headOf(execution, draft).endedAt === null || changed.includes(draft)) return true;
    const waitingMail = lingering[draft];
    return waitingMail !== undefined && (waitingMail === 0 || settingsOf(execution).mail === 'live');
  };
  return execution.properties.drafts().filter(hasWork).reverse();
}

/** The sidebar shows the latest draft's in its own way. */
function noteUnsent({ properties }: Execution, { unsent }: WorkerNotes, attempts: Attempts): void {
  const [oldest] = Object.entries(unsent);
  if (!oldest) return;
  const [draft, count] = oldest;
  const message = `Draft ${draft} has ${plural(count, 'message')} that may not have been delivered. Open that draft’s Outbox, and resend or dismiss each.`;
  attempts.note('mail-unsent', message, Number(draft) === latestDraft(properties) ? 'unlisted' : undefined);
}

function keepSheet(execution: Execution, notes: WorkerNotes, attempts: Attempts, { chore }: RoutineChecks): void {
  attempts.step('settings', 'Reading the Settings tab', () => {
    if (!typedSettings(execution).tab) ensureSettingsTab(execution);
    if (typedSettings(execution).faults.length > 0)
      attempts.note(
        'settings-faults',
        'The Settings tab has faults, so the last good settings stay in force.',
        'unlisted',
      );
  });
  attempts.step('tabs', 'Updating the Sheet’s tabs', () => {
    const latest = latestDraft(execution.properties);
    const also = chore === null ? undefined : GENERATED_TABS[chore % GENERATED_TABS.length];
    showTabs(execution, latest === null ? null : stateOf(execution, latest), notes.shown, also);
  });
  attempts.step('public-record', 'Updating the public record', () => publishRecord(execution, notes.shown));
  // Google tells only what is left of the day's quota, so the largest figure seen stands for the account's kind.
  if (notes.mailPerDay === 0 || (notes.mailPerDay === CONSUMER_QUOTA && chore !== null && chore % 100 === 99))
    attempts.step('mail', 'Sending mail', () => {
      notes.mailPerDay = execution.platform.mail.quota() > CONSUMER_QUOTA ? WORKSPACE_QUOTA : CONSUMER_QUOTA;
    });
}
