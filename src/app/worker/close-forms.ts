import { checkTime, timeLeft, type Execution } from '../execution/execution';
import { hideResponseTab } from '../forms/build';
import { reach } from '../forms/reach';
import { wantedForms } from '../forms/wanted';
import { takeIn } from '../intake/intake';
import { stateOf } from '../ledger/read';
import { record } from '../ledger/write';
import { liveForms } from '../state/evolve-forms';

const BATCH = 10;

/** Closes the Forms that nobody should answer now, and judges what reached them last. */
export function closeForms(execution: Execution, draft: number): void {
  const state = stateOf(execution, draft);
  const live = liveForms(state);
  const wanted = live.length > 0 ? wantedForms(execution, state.draft) : new Map();
  const unwanted = live.filter(({ lab }) => !wanted.has(lab));
  for (let next = 0; next < unwanted.length; next += BATCH) {
    checkTime(execution);
    const ids = unwanted.slice(next, next + BATCH).flatMap((known) => {
      const form = reach(execution, draft, known);
      form?.close();
      return form ? [known.id] : [];
    });
    const { later } = takeIn(execution, draft, { forms: ids });
    const drained = ids.filter((form) => !later.has(form));
    record(
      execution,
      draft,
      drained.map((form) => ({ type: 'form-closed', form })),
    );
  }
  for (const form of [...state.strayForms]) {
    checkTime(execution);
    execution.platform.forms.find(form)?.close();
    record(execution, draft, [{ type: 'form-closed', form }]);
  }
}

/** An ended draft leaves no tabs behind to slow the next one. Its Forms keep their responses. */
export function unlinkForms(execution: Execution, draft: number): void {
  const linked = [...stateOf(execution, draft).forms.values()].filter((known) => known.linked && !known.live);
  const done: string[] = [];
  for (const known of linked) {
    if (timeLeft(execution) <= 0) break;
    const form = reach(execution, draft, known);
    if (!form) continue;
    const tab = known.tab ?? hideResponseTab(execution, known);
    if (form.isLinked()) form.unlink();
    if (tab !== null) execution.platform.book.byId(tab)?.remove();
    done.push(known.id);
  }
  record(
    execution,
    draft,
    done.map((form) => ({ type: 'form-unlinked', form })),
  );
  if (linked.length > 0) checkTime(execution);
}
