import { checkTime, type Execution } from '../execution/execution';
import { stateOf } from '../ledger/read';
import { commit, record } from '../ledger/write';
import type { LedgerEvent } from '../state/events';
import { formOf } from '../state/evolve-forms';
import { fingerprintOf } from '../state/fingerprint';
import type { FormRecord } from '../state/form-record';
import { reach } from './reach';
import { frameOf } from './wanted';

/** Sees that these labs' Forms exist, are shared and are linked. `null` stands for registration. */
export function buildForms(execution: Execution, draft: number, labs: Iterable<string | null>): void {
  let linked = false;
  for (const lab of labs) {
    // A Form that turns out to be gone is made again.
    for (let gone = true; gone;) {
      const known = formOf(stateOf(execution, draft), lab) ?? create(execution, draft, lab);
      linked ||= !known.linked;
      gone = !complete(execution, draft, known);
    }
  }
  // A submit trigger may not serve Forms that were linked after it was made.
  if (linked) execution.platform.triggers.renewSubmit();
}

/** Closed Forms hold people's responses too, so they also follow a change of admins or heads. None is made again. */
export function shareForms(execution: Execution, draft: number): void {
  for (const known of [...stateOf(execution, draft).forms.values()]) {
    if (known.audience === fingerprintOf(frameOf(execution, stateOf(execution, draft).draft, known.lab))) continue;
    checkTime(execution);
    if (reach(execution, draft, known)) record(execution, draft, [secure(execution, draft, known)]);
  }
}

/** Recorded at once, so that a kill leaves at worst an empty Form that nobody can reach. */
function create(execution: Execution, draft: number, lab: string | null): FormRecord {
  checkTime(execution);
  const { title } = frameOf(execution, stateOf(execution, draft).draft, lab);
  const { id, url, editUrl } = execution.platform.forms.create(`${title} (draft ${draft})`).links();
  const created = commit(execution, draft, ({ state, add }) => {
    if (!formOf(state, lab)) add({ type: 'form-created', form: id, lab, url, editUrl });
    return formOf(state, lab);
  });
  if (!created) throw new Error('A new Form was not recorded.');
  return created;
}

/** False if the Form is gone. */
function complete(execution: Execution, draft: number, known: FormRecord): boolean {
  const frame = frameOf(execution, stateOf(execution, draft).draft, known.lab);
  const events: LedgerEvent[] = [];
  if (known.audience !== fingerprintOf(frame) || !known.linked) {
    checkTime(execution);
    const form = reach(execution, draft, known);
    if (!form) return false;
    if (known.audience !== fingerprintOf(frame)) events.push(secure(execution, draft, known));
    if (!known.linked && !form.isLinked()) form.link();
  }
  const tab = known.tab ?? hideResponseTab(execution, known);
  if (!known.linked || tab !== known.tab) events.push({ type: 'form-linked', form: known.id, tab });
  record(execution, draft, events);
  return true;
}

export function secure(execution: Execution, draft: number, known: FormRecord): LedgerEvent {
  const frame = frameOf(execution, stateOf(execution, draft).draft, known.lab);
  const { title, confirmation, audience } = frame;
  const formerEditors = known.editors.filter((email) => !audience.editors.includes(email));
  const steps =
    execution.platform.forms.find(known.id)?.secure(title, confirmation, { ...audience, formerEditors }) ?? [];
  return { type: 'form-shared', form: known.id, audience: fingerprintOf(frame), editors: audience.editors, steps };
}

/** The tab's id; `null` if it has not appeared yet. Its link holds the Form's id, or the id of its public page. */
export function hideResponseTab({ platform }: Execution, { id, url }: FormRecord): number | null {
  const tab = platform.book.tabs().find((candidate) => {
    const link = candidate.formUrl();
    return link !== null && (link.includes(id) || link === url);
  });
  tab?.setHidden(true);
  return tab?.id() ?? null;
}
