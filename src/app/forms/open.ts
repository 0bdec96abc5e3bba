import { checkTime, timeLeft, type Execution } from '../execution/execution';
import { stateOf } from '../ledger/read';
import { record } from '../ledger/write';
import type { LedgerEvent } from '../state/events';
import { formOf } from '../state/evolve-forms';
import type { FormPlan } from '../state/form-record';
import { buildForms } from './build';
import { fill, holds } from './fill';
import { reach } from './reach';
import { repairAudience, takeFromTrash } from './repair';
import { wantedForms } from './wanted';

const BATCH = 10;

/** Fills and opens the Forms that people should be answering now. */
export function openForms(execution: Execution, draft: number): void {
  const wanted = wantedForms(execution, stateOf(execution, draft).draft);
  buildForms(execution, draft, wanted.keys());
  const behind = [...wanted].filter(([lab, plan]) => {
    const known = formOf(stateOf(execution, draft), lab);
    return known && (!holds(known, plan) || (!known.open && known.steps.length === 0));
  });
  if (behind.length > 0) takeFromTrash(execution, draft);
  const failures: unknown[] = [];
  for (let next = 0; next < behind.length; next += BATCH) {
    checkTime(execution);
    const batch = behind.slice(next, next + BATCH);
    // What a Form holds is recorded before anyone can answer it.
    for (const step of [fillOne, openOne]) {
      const events = batch.flatMap(([lab, plan]) => {
        try {
          return step(execution, draft, lab, plan);
        } catch (error) {
          // One lab's Form holds up no other's.
          failures.push(error);
          return [];
        }
      });
      record(execution, draft, events);
    }
  }
  if (failures.length > 0) throw failures[0];
  if (behind.length > 0) checkTime(execution);
}

function fillOne(execution: Execution, draft: number, lab: string | null, plan: FormPlan): LedgerEvent[] {
  const known = formOf(stateOf(execution, draft), lab);
  if (!known || holds(known, plan) || timeLeft(execution) <= 0) return [];
  const form = reach(execution, draft, known);
  return form ? [{ type: 'form-filled', form: known.id, content: fill(form, known, plan) }] : [];
}

function openOne(execution: Execution, draft: number, lab: string | null, plan: FormPlan): LedgerEvent[] {
  const known = formOf(stateOf(execution, draft), lab);
  if (!known || known.open || known.steps.length > 0 || !holds(known, plan)) return [];
  const form = reach(execution, draft, known);
  if (!form) return [];
  form.open();
  // Checked afterwards, since publishing may be what gives a Form its default audience.
  return [...repairAudience(execution, draft, form, known), { type: 'form-opened', form: known.id }];
}
