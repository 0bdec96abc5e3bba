import type { Book } from '../../app/ports/book';
import type { Form, Forms } from '../../app/ports/forms';
import { edit, unlessRefused } from '../calls';
import { openUnlessGone } from '../drive/service';
import { formsInTrash, takeFromTrash } from '../drive/trash';
import { googleForm } from './form';

export function googleForms(book: Book): Forms {
  const opened = new Map<string, Form>();
  const keep = (id: string, form: GoogleAppsScript.Forms.Form): Form => {
    const kept = googleForm(form, id, book);
    opened.set(id, kept);
    return kept;
  };
  const open = (id: string): GoogleAppsScript.Forms.Form | null =>
    openUnlessGone(
      id,
      () => FormApp.openById(id),
      () => seemsGone(id, book),
    );
  return {
    create: (name) => {
      const made = FormApp.create(name, false);
      const id = edit(() => made.getId());
      keep(id, made);
      const address = `https://docs.google.com/forms/d/${id}`;
      return { id, url: `${address}/viewform`, editUrl: `${address}/edit` };
    },
    find: (id) => {
      const form = opened.has(id) ? null : open(id);
      return form ? keep(id, form) : (opened.get(id) ?? null);
    },
    inTrash: formsInTrash,
    takeFromTrash,
  };
}

/** Without Drive to ask: no tab is linked to the Form any more, and it fails again straight after another has opened. */
function seemsGone(id: string, book: Book): boolean {
  const linked = book.tabs().flatMap((tab) => /\/forms\/d\/([\w-]{20,})/.exec(tab.formUrl() ?? '')?.[1] ?? []);
  const opens = (form: string): boolean => unlessRefused(() => FormApp.openById(form)) !== undefined;
  return !linked.includes(id) && linked.slice(0, 1).some(opens) && !opens(id);
}
