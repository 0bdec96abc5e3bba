import { addEditor, editorsOf, mayShareWith, share, unshare } from '../files';
import { chain, method, type Method } from '../runtime/service';
import { refuse } from '../service-error';
import { GoogleUser } from '../services/session';
import { checkedAddress, isRemoved } from '../users';
import type { FormFile } from '../world';
import type { FormSelf } from './access';

function publishable({ form }: FormSelf): FormFile {
  return form.advancedPermissions ? form : refuse('This operation is not supported on this form.');
}

function accounts({ active, form }: FormSelf, given: string | string[]): string[] {
  const addresses = [given].flat().map(checkedAddress);
  if (addresses.some((address) => !mayShareWith(active.world, form, address))) refuse('Access denied: DriveApp.');
  const gone = addresses.find((address) => isRemoved(active.world, address));
  return gone === undefined ? addresses : refuse(`Invalid email: ${gone}`);
}

function addEditors(self: FormSelf, given: string | string[]): void {
  for (const address of accounts(self, given)) addEditor(self.active.world, self.form, address);
}

function addReaders(self: FormSelf, given: string | string[]): void {
  const form = publishable(self);
  for (const grantee of accounts(self, given)) {
    share(self.active.world, form, { type: 'user', role: 'reader', grantee, view: 'published' });
  }
}

const usersOf = ({ active }: FormSelf, addresses: string[]): object[] =>
  addresses.map((address) => GoogleUser.create({ active, address }));

/** The methods of a Form that say who may edit it, and who may answer it when. */
export const SHARING_METHODS: Record<string, Method<FormSelf>> = {
  supportsAdvancedResponderPermissions: method('getter', '', ({ form }) => form.advancedPermissions),
  isPublished: method('getter', '', (self) => publishable(self).published),
  setPublished: chain('formEdit', 'boolean', (self, published: boolean) =>
    Object.assign(publishable(self), { published, accepting: published }),
  ),
  isAcceptingResponses: method('getter', '', ({ form }) => form.accepting),
  setAcceptingResponses: chain('formEdit', 'boolean', ({ form }, accepting: boolean) => {
    if (accepting && !form.published) refuse('Operation not supported on unpublished form');
    form.accepting = accepting;
  }),

  addPublishedReader: chain('formEdit', 'string', addReaders),
  addPublishedReaders: chain('formEdit', 'string[]', addReaders),
  removePublishedReader: chain('formEdit', 'string', (self, address: string) =>
    unshare(publishable(self), checkedAddress(address)),
  ),
  getPublishedReaders: method('getter', '', (self) => {
    const readers = publishable(self).permissions.filter(({ type, view }) => type === 'user' && view);
    return usersOf(
      self,
      readers.map(({ grantee }) => grantee),
    );
  }),

  addEditor: chain('formEdit', 'string', addEditors),
  addEditors: chain('formEdit', 'string[]', addEditors),
  removeEditor: chain('formEdit', 'string', ({ form }, address: string) => unshare(form, checkedAddress(address))),
  getEditors: method('getter', '', (self) => usersOf(self, editorsOf(self.form))),
};
