import type { Execution } from '../execution/execution';
import { latestDraft, workerNotesOf } from '../execution/properties';
import { NO_INBOX } from '../intake/silent-labs';
import { headOf } from '../ledger/read';
import type { FormRecord } from '../state/form-record';

const FORMS_A_SWEEP = 2;
/** With no open draft, a chore is done about once an hour. */
const SWEEPS_AT_REST = 12;

/** What a sweep checks although nothing points to it. Taking turns keeps each sweep short. */
export interface RoutineChecks {
  inbox: boolean;
  forms(open: FormRecord[]): string[];
  /** Counts the chores, which are to rewrite one tab and to look in the trash; `null` if it is not a chore's turn. */
  chore: number | null;
}

/** `sweep` counts the sweeps so far, and is `null` for a pass that is not one. */
export function routineChecksOf(execution: Execution, sweep: number | null): RoutineChecks {
  const failing = (...codes: string[]): boolean =>
    execution.properties.get('problems')?.some(({ code }) => codes.includes(code)) ?? false;
  // A problem stands only while each pass meets it, so the checks stop taking turns until it is over.
  if (failing('checking', 'repair'))
    return {
      inbox: true,
      forms: (open) => open.map(({ id }) => id),
      chore: workerNotesOf(execution.properties).sweeps,
    };
  if (sweep === null) return { inbox: failing('inbox', NO_INBOX), forms: () => [], chore: null };
  const latest = latestDraft(execution.properties);
  const head = latest === null ? null : headOf(execution, latest);
  const period = !head || head.endedAt !== null ? SWEEPS_AT_REST : head.phase === 'registration' ? 2 : 1;
  const chore = sweep % period === 0 ? sweep / period : null;
  const forms = (open: FormRecord[]): string[] => {
    if (period > 1 && chore !== null) return [];
    const first = (sweep * FORMS_A_SWEEP) % open.length;
    return [...open, ...open].slice(first, first + Math.min(FORMS_A_SWEEP, open.length)).map(({ id }) => id);
  };
  return { inbox: true, forms, chore };
}
