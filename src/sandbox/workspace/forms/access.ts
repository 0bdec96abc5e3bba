import type { Cost } from '../costs';
import { canEdit } from '../files';
import type { Self } from '../runtime/service';
import { draw } from '../seeded';
import { refuse } from '../service-error';
import type { FormFile } from '../world';

export interface FormSelf extends Self {
  form: FormFile;
}

export const NO_SUCH_FORM =
  'No item with the given ID could be found. Possibly because you have not edited this item or you do not have permission to access it.';
export const EDIT_FAILED = 'Failed to edit the form. Please wait and try again.';

export function guardLink({ active, form }: FormSelf, doubt: 'publishedUrlThrows' | 'prefilledUrlThrows'): void {
  if (active.world.switches[doubt] && !form.published) refuse('Operation not supported on unpublished form');
}

/** A Form in the trash can still be read and changed. */
export function guardForm({ active, form }: FormSelf, cost: Cost): void {
  if (!active.world.files.includes(form) || !canEdit(form, active.user.address)) refuse(NO_SUCH_FORM);
  if (cost !== 'formEdit' || !active.world.switches.flakyFormEdits) return;
  active.lastFormEditFailed = !active.lastFormEditFailed && draw(active.world) % 7 === 0;
  if (active.lastFormEditFailed) refuse(EDIT_FAILED);
}
