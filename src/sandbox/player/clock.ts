import type { Execution, Faults } from '../workspace';
import { formsOf, hasUnseenForms, newId, request, view } from './sidebar';
import { execute, failureOf, type Stage } from './stage';

export const MINUTE = 60_000;
/** The script sweeps at the first tick that comes five minutes after its last sweep. */
export const SWEEP_MINUTES = 6;
const CALLS_OF_AN_IDLE_TICK = 4;
const CLOSELY_WATCHED_MINUTES = 30;
const SPARSE_TICK_MINUTES = 15;

function advanceTo({ workspace }: Stage, time: number): void {
  workspace.advance(Math.max(0, time - workspace.now()));
}

export function tick(stage: Stage, faults?: Faults): Execution[] {
  const due = stage.workspace.nextClockAt();
  if (due === null) return [];
  advanceTo(stage, due);
  return execute(stage, 'clock', faults, (faultsAt) => stage.workspace.fireClock({ faults: faultsAt }));
}

function leftAtOnce(execution: Execution): boolean {
  return failureOf(execution) === null && execution.calls <= CALLS_OF_AN_IDLE_TICK;
}

export function settle(stage: Stage, mostTicks = 60): boolean {
  let worked = false;
  for (let ticks = 0; ticks < mostTicks; ticks += 1) {
    const executions = tick(stage);
    if (executions.every(({ calls, killed }) => calls === 0 && !killed)) return false;
    if (!executions.every(leftAtOnce)) {
      worked = true;
      continue;
    }
    // Loading the view costs an execution, so the admin looks only when there may be something to do.
    const mustLook = hasUnseenForms(stage) || (worked && stage.stepsExpected);
    if (!mustLook || !doStepsByHand(stage)) return true;
    worked = false;
  }
  return false;
}

/** Whether there were any. */
function doStepsByHand(stage: Stage): boolean {
  const { draft, settings } = view(stage);
  const forms = formsOf(draft)
    .filter(({ id, steps }) => steps.length > 0 && stage.workspace.form(id))
    .map(({ id }) => id);
  if (!draft || forms.length === 0) return false;
  for (const { id, steps } of formsOf(draft).filter(({ id }) => forms.includes(id))) {
    stage.workspace.editForm(id, { emailCollection: 'VERIFIED' });
    if (!steps.some((step) => step.includes('Responder view'))) continue;
    const students = settings.domains.length > 0 ? settings.domains : 'anyone';
    stage.workspace.setGeneralAccess(id, id === draft.form?.id ? students : []);
  }
  return request(stage, { type: 'confirm-steps', id: newId(stage), draft: draft.id, forms }).ok;
}

export function wait(stage: Stage, minutes: number, { everyMinute = false } = {}): void {
  const { workspace } = stage;
  const end = workspace.now() + minutes * MINUTE;
  const sparseFrom = everyMinute ? Infinity : workspace.now() + CLOSELY_WATCHED_MINUTES * MINUTE;
  while (workspace.now() < end && (workspace.nextClockAt() ?? Infinity) <= end) {
    if (workspace.now() >= sparseFrom) advanceTo(stage, Math.min(end, workspace.now() + SPARSE_TICK_MINUTES * MINUTE));
    if (tick(stage).length === 0) break;
  }
  advanceTo(stage, end);
}

export function sweep(stage: Stage): void {
  wait(stage, SWEEP_MINUTES);
  settle(stage);
}
