import { checkTime, type Execution } from '../execution/execution';
import { stateOf } from '../ledger/read';
import { record } from '../ledger/write';
import type { FormRecord } from '../state/form-record';
import { giveUp, reach } from './reach';
import { repaired } from './repair';

/**
 * A Form in the trash looks open to a script, and takes no responses. One in a former operator's trash cannot be taken
 * out, so it is given up, and has to be `replaced`.
 */
export function takeFromTrash(execution: Execution, draft: number): { replaced: boolean } {
  const { forms } = execution.platform;
  const trashed = forms.inTrash([...stateOf(execution, draft).forms.keys()]);
  for (const id of trashed) {
    const known = stateOf(execution, draft).forms.get(id);
    if (!known) continue;
    checkTime(execution);
    if (!forms.takeFromTrash(id)) retire(execution, draft, known);
    else
      record(execution, draft, [
        repaired(execution, draft, known, 'was in the trash, and has been taken out.', known.open),
      ]);
  }
  return { replaced: trashed.some((id) => !stateOf(execution, draft).forms.has(id)) };
}

function retire(execution: Execution, draft: number, known: FormRecord): void {
  const form = reach(execution, draft, known);
  // Its last responses can still be read, so it waits until they have been.
  if (!form || (known.live && form.responses(null).length > known.judged)) return;
  // Its owner may take it out again, and nobody must then answer in vain.
  form.close();
  if (form.isLinked()) form.unlink();
  if (known.tab !== null) execution.platform.book.byId(known.tab)?.remove();
  giveUp(execution, draft, known, 0);
}
