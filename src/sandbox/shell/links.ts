import type { OperationOf } from './operations';
import { ADMINS, viewOf, type Rehearsal } from './rehearsal';
import type { Destination, Refusal } from './results';

export function follow(rehearsal: Rehearsal, { url, as }: OperationOf<'follow'>): Destination | Refusal {
  const { workspace } = rehearsal;
  const link = workspace.resolveFormUrl(url);
  if (link && url.endsWith('/edit'))
    return { refused: 'On Google this opens the Form’s editor. The rehearsal has none.' };
  if (link) {
    const { form, prefilled } = link;
    return { kind: 'form', id: form.id, prefilled, as: as ?? respondentOf(rehearsal, form.id) };
  }
  const sheet = workspace.file(/\/spreadsheets\/d\/([\w-]+)/.exec(url)?.[1] ?? '');
  if (sheet?.kind !== 'sheet') return { refused: `This link leads out of the rehearsal: ${url.slice(0, 200)}` };
  if (as && workspace.accessOf(as, sheet.id) === 'none') return { refused: `That Sheet is not shared with ${as}.` };
  const isRecord = viewOf(rehearsal)?.publicRecord.url?.includes(sheet.id);
  return { kind: 'sheet', id: sheet.id, label: isRecord ? 'Public record' : 'Catalogue' };
}

/** A head for a lab's Form, an unplaced student for a second ranking, and a new student for the registration Form. */
function respondentOf(rehearsal: Rehearsal, formId: string): string {
  const view = viewOf(rehearsal);
  const draft = view?.draft;
  if (draft?.form?.id !== formId) {
    const lab = draft?.labs.find(({ form }) => form?.id === formId);
    return (lab ? lab.heads[0] : draft?.students.find(({ placement }) => !placement))?.email ?? ADMINS[0].address;
  }
  const registered = new Set(draft.students.map(({ email }) => email));
  for (let number = 1; ; number += 1) {
    const address = `new.student${number > 1 ? number : ''}@${view?.settings.domains[0] ?? 'example.edu'}`;
    if (!registered.has(address)) return address;
  }
}
