import { messageOf } from '../../app/execution/errors';
import type { Book } from '../../app/ports/book';
import type { Files } from '../../app/ports/platform';
import { googleBook } from '../sheets/book';
import type { WriteBuffer } from '../sheets/buffer';
import { grant, granteeOf, linkReaders, mayEdit, permissionsOf, person, revoke } from './permissions';
import { openUnlessGone, statusOf } from './service';

export function googleFiles(book: Book, buffer: WriteBuffer): Files {
  const opened = new Map<string, Book>();
  return {
    createBook: (name) => {
      const spreadsheet = SpreadsheetApp.create(name);
      spreadsheet.setSpreadsheetTimeZone(book.timeZone());
      const made = googleBook(() => spreadsheet, buffer);
      opened.set(made.id(), made);
      return made;
    },
    findBook: (id) => {
      const spreadsheet = opened.has(id) ? null : openUnlessGone(id, () => SpreadsheetApp.openById(id));
      if (spreadsheet)
        opened.set(
          id,
          googleBook(() => spreadsheet, buffer),
        );
      return opened.get(id) ?? null;
    },
    publish,
    setViewers,
    url: (id) => `https://drive.google.com/file/d/${encodeURIComponent(id)}/view`,
  };
}

/** People with whom an admin has shared it by name, to view, keep their access. */
function publish(id: string, domains: string[], editors: string[]): void {
  const wanted = linkReaders(domains);
  const all = permissionsOf(id);
  const people = all.filter((permission) => permission.type === 'user' && mayEdit(permission));
  for (const permission of people)
    if (permission.role === 'writer' && !editors.includes(granteeOf(permission)))
      ifPossible(() => revoke(id, permission));
  for (const editor of editors)
    if (!people.map(granteeOf).includes(editor)) ifPossible(() => grant(id, person(editor, 'writer')));
  const held = all.filter(({ type }) => type === 'anyone' || type === 'domain');
  for (const permission of held) if (!wanted.map(granteeOf).includes(granteeOf(permission))) revoke(id, permission);
  for (const permission of wanted) if (!held.map(granteeOf).includes(granteeOf(permission))) grant(id, permission);
}

/** A refusal that will never pass, such as an address with no Google account, must not hold up the other files. */
function ifPossible(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (![400, 403, 404].includes(statusOf(error)) || /limit|quota/i.test(messageOf(error))) throw error;
  }
}

function setViewers(id: string, viewers: string[], former: string[]): void {
  ifPossible(() => {
    const held = permissionsOf(id);
    for (const permission of held)
      if (former.includes(granteeOf(permission)) && !mayEdit(permission)) ifPossible(() => revoke(id, permission));
    for (const viewer of viewers)
      if (!held.map(granteeOf).includes(viewer)) ifPossible(() => grant(id, person(viewer, 'reader')));
  });
}
