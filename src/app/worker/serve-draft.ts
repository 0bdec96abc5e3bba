import { phaseOf } from '../../draft/facts';
import { plural } from '../../draft/text';
import { MINUTE, type Execution } from '../execution/execution';
import type { WorkerNotes } from '../execution/properties';
import { buildForms, shareForms } from '../forms/build';
import { openForms } from '../forms/open';
import { sharePhotos } from '../forms/photos';
import { repairForms, takeFromTrash } from '../forms/repair';
import { takeIn, type Search } from '../intake/intake';
import { UNVERIFIED } from '../intake/silent-labs';
import { timersOf } from '../intake/timers';
import { headOf, openLedger, stateOf } from '../ledger/read';
import { withStatus } from '../outbox/queue';
import { sendMail, settleLeftovers } from '../outbox/send';
import { liveForms } from '../state/evolve-forms';
import type { State } from '../state/state';
import { closeForms, unlinkForms } from './close-forms';
import { keepInvitationsTrue } from './invitations';
import type { Attempts } from './problems';
import { setRoundDeadline } from './round-deadline';
import type { RoutineChecks } from './routine-checks';

/** A response tab can appear some time after its Form is linked. It is looked for at each tick, and then by the sweeps. */
const AWAIT_TAB = 3 * MINUTE;
const SOON = MINUTE / 4;
/** Refusals that a question changed by hand can cause. */
const SIGNS_OF_EDITS = ['unknown-lab', 'missing-field', 'stale', 'contradiction', 'not-a-candidate', UNVERIFIED];

export interface PassContext {
  notes: WorkerNotes;
  attempts: Attempts;
  checks: RoutineChecks;
}

export function serveDraft(execution: Execution, draft: number, passContext: PassContext): void {
  const { notes, attempts } = passContext;
  const { checksum } = headOf(execution, draft);
  const before = attempts.step('ledger', 'Reading the ledger', () => stateOf(execution, draft));
  // What fails is tried again at the time that the pass sets, and not at once.
  notes.served[draft] = checksum;
  if (!before) return void (notes.lingering[draft] = 0);
  readAndRepair(execution, draft, passContext);
  const quiet = act(execution, draft, passContext);
  attempts.step('ledger', 'Reading the ledger', () => {
    const { state, position } = openLedger(execution, draft);
    // A state that was read again holds another execution's writing, which some steps have not seen.
    if (attempts.failed() || (quiet && state === before)) notes.served[draft] = position.checksum;
    else notes.served[draft] = '';
    noteWhatRemains(execution, state, passContext);
  });
}

function readAndRepair(execution: Execution, draft: number, { notes, attempts, checks }: PassContext): void {
  const suspect = new Set<string>();
  const read = (search: Search): Set<string> => {
    const earlier = stateOf(execution, draft).draft.refused.length;
    const intake = takeIn(execution, draft, search);
    if (intake.later.size > 0 || intake.lost) notes.dueAt = execution.platform.now();
    const refusals = stateOf(execution, draft).draft.refused.slice(earlier);
    if (refusals.some(({ code }) => SIGNS_OF_EDITS.includes(code))) intake.read.forEach((id) => suspect.add(id));
    return intake.read;
  };
  attempts.step('mail', 'Sending mail', () => settleLeftovers(execution, draft));
  const done = attempts.step('intake', 'Reading the responses', () => read({ hinted: true }));
  const checked = attempts.step('checking', 'Reading the Forms', () => {
    const forms = checks.forms(liveForms(stateOf(execution, draft)));
    const unread = forms.filter((id) => !done?.has(id));
    if (done && (checks.inbox || unread.length > 0)) read({ forms: unread, inbox: checks.inbox });
    return forms;
  });
  attempts.step('checking', 'Reading the inbox', () => keepInvitationsTrue(execution, draft, attempts));
  attempts.step('repair', 'Checking the Forms', () => {
    if (checks.chore !== null && liveForms(stateOf(execution, draft)).length > 0) takeFromTrash(execution, draft);
    repairForms(execution, draft, new Set([...(checked ?? []), ...suspect]), suspect);
  });
}

/** False if it left new work behind: closing a Form reads it once more, and any step can find a Form gone. */
function act(execution: Execution, draft: number, { attempts }: PassContext): boolean {
  const { step } = attempts;
  const written = step('ledger', 'Reading the ledger', () => stateOf(execution, draft).entries.length);
  step('forms', 'Preparing the Forms', () => openForms(execution, draft));
  step('photos', 'Sharing the photos', () => sharePhotos(execution, draft));
  step('mail', 'Sending mail', () => {
    const held = sendMail(execution, draft).length;
    const message = `${plural(held, 'message waits', 'messages wait')} for Google’s daily mail quota, and will go as it comes back.`;
    if (held > 0) attempts.note('mail-quota', message, 'unmailed');
  });
  step('deadline', 'Setting the round’s deadline', () => setRoundDeadline(execution, draft));
  step('closing', 'Closing the Forms', () => closeForms(execution, draft));
  step('forms', 'Preparing the Forms', () => {
    const current = stateOf(execution, draft).draft;
    const withSeats = [...current.labs.values()].filter(({ quota }) => quota > 0).map(({ id }) => id);
    if (phaseOf(current) === 'registration') buildForms(execution, draft, withSeats);
    if (current.ended) unlinkForms(execution, draft);
    else shareForms(execution, draft);
  });
  const added = step('ledger', 'Reading the ledger', () => stateOf(execution, draft).entries.slice(written));
  return !added?.some(({ event }) => event.mail ?? event.source ?? event.type === 'form-lost');
}

function noteWhatRemains(execution: Execution, state: State, { notes, attempts }: PassContext): void {
  const { draft, forms } = state;
  const now = execution.platform.now();
  const times = timersOf(state)
    .map(([, time]) => time)
    .filter((time) => time > now || !attempts.failed());
  const tabIsAwaited = [...forms.values()].some(({ linked, tab, live }) => live && linked && tab === null);
  if (tabIsAwaited && now - (state.entries[state.entries.length - 1]?.at ?? 0) < AWAIT_TAB) times.push(now + SOON);
  if (times.length > 0) notes.dueAt = Math.min(notes.dueAt ?? Infinity, ...times);
  const waiting = withStatus(state, 'waiting').length;
  const unfinished = attempts.failed() || attempts.outOfTime;
  if (draft.ended && (unfinished || waiting > 0)) notes.lingering[draft.id] = unfinished ? 0 : waiting;
  else Reflect.deleteProperty(notes.lingering, draft.id);
  const unsent = withStatus(state, 'uncertain', 'failed', 'bounced').length;
  if (unsent > 0) notes.unsent[draft.id] = unsent;
  else Reflect.deleteProperty(notes.unsent, draft.id);
  if (!draft.ended && [...forms.values()].some(({ steps }) => steps.length > 0))
    attempts.note(
      'form-steps',
      'A Form needs a step by hand before anyone is sent to it. The sidebar shows it.',
      'unlisted',
    );
}
