import { clone } from '../clone';
import { findForm, newFileBase, share, unlinkForm } from '../files';
import { isOpen, mayAnswer, newItem, removeItem } from '../forms/form-file';
import { publishedUrl, resolveFormUrl } from '../forms/form-url';
import { submitForm } from '../forms/submission';
import type { FormHost } from '../host-types';
import type { Machine } from '../runtime/active-execution';
import { normalAddress } from '../users';
import type { FormFile, FormItem } from '../world';
import { missing } from './current';

export function formHost(machine: Machine): FormHost {
  const formOf = (id: string): FormFile => findForm(machine.world, id) ?? missing(`Form ${id}`);
  const itemOf = (id: string, itemId: number): FormItem =>
    formOf(id).items.find((item) => item.id === itemId) ?? missing(`item ${itemId} in Form ${id}`);

  return {
    forms: () => machine.world.files.filter((file) => file.kind === 'form'),
    form: (id) => findForm(machine.world, id),
    publishedUrl: (id) => publishedUrl(formOf(id)),
    resolveFormUrl: (url) => resolveFormUrl(machine.world, url),
    mayAnswer: (id, address) => mayAnswer(machine.world, formOf(id), normalAddress(address)),
    isOpen: (id) => isOpen(formOf(id)),
    submitForm: (id, options) => submitForm(machine.world, id, options),
    editForm: (id, changes) => void Object.assign(formOf(id), changes),
    setGeneralAccess(id, to) {
      const form = formOf(id);
      form.permissions = form.permissions.filter(({ type }) => type !== 'domain' && type !== 'anyone');
      for (const grantee of to === 'anyone' ? [''] : to)
        share(machine.world, form, { type: grantee ? 'domain' : 'anyone', role: 'reader', grantee, view: 'published' });
    },
    unlinkForm: (id) => unlinkForm(machine.world, formOf(id)),
    addQuestion(id, fields, index) {
      const { items } = formOf(id);
      const item = { ...newItem(machine.world, fields.type), ...clone(fields) };
      items.splice(index ?? items.length, 0, item);
      return item.id;
    },
    editQuestion: (id, itemId, changes) => void Object.assign(itemOf(id, itemId), clone(changes)),
    deleteQuestion: (id, itemId) => removeItem(formOf(id), itemOf(id, itemId)),
    uploadFile(id, name) {
      const base = newFileBase(machine.world, name, formOf(id).owner);
      machine.world.files.push({ kind: 'upload', ...base, mimeType: 'image/jpeg' });
      return base.id;
    },
  };
}
