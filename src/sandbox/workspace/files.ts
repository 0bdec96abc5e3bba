import { drawHex, drawId } from './seeded';
import { domainOf } from './users';
import type { DriveFile, FileBase, FormFile, Permission, SheetFile, World } from './world';

export type Access = 'owner' | 'writer' | 'reader' | 'none';

export function newFileBase(world: World, name: string, owner: string): FileBase {
  return { id: drawId(world, '1', 44), name, owner, trashed: false, permissions: [] };
}

export function findFile(world: World, id: string): DriveFile | undefined {
  return world.files.find((file) => file.id === id);
}

export function findSheet(world: World, id: string): SheetFile | undefined {
  const file = findFile(world, id);
  return file?.kind === 'sheet' ? file : undefined;
}

export function findForm(world: World, id: string): FormFile | undefined {
  const file = findFile(world, id);
  return file?.kind === 'form' ? file : undefined;
}

export function covers(permission: Permission, address: string): boolean {
  if (permission.type === 'anyone') return true;
  return permission.grantee === (permission.type === 'domain' ? domainOf(address) : address);
}

export function accessOf(file: FileBase, address: string): Access {
  if (file.owner === address) return 'owner';
  const held = file.permissions.filter((permission) => !permission.view && covers(permission, address));
  if (held.some((permission) => permission.role === 'writer')) return 'writer';
  return held.length > 0 ? 'reader' : 'none';
}

export function canEdit(file: FileBase, address: string): boolean {
  const access = accessOf(file, address);
  return access === 'owner' || access === 'writer';
}

export function editorsOf(file: FileBase): string[] {
  const writers = file.permissions.filter(({ type, role }) => type === 'user' && role === 'writer');
  return [file.owner, ...writers.map(({ grantee }) => grantee)];
}

/** A grantee has one permission on a file. Being made a responder never takes a higher role away. */
export function share(world: World, file: FileBase, wanted: Omit<Permission, 'id'>): Permission {
  const old = file.permissions.find(({ type, grantee }) => type === wanted.type && grantee === wanted.grantee);
  if (old && wanted.view) return old;
  const id = old?.id ?? (wanted.type === 'anyone' ? 'anyoneWithLink' : BigInt(`0x${drawHex(world, 2)}`).toString());
  const permission = { id, ...wanted };
  if (wanted.grantee !== file.owner) file.permissions = [...file.permissions.filter((p) => p !== old), permission];
  return permission;
}

export function applyDefaultSharing(world: World, file: FileBase): void {
  if (world.switches.newFilesVisibleToDomain && world.account === 'workspace')
    share(world, file, { type: 'domain', role: 'reader', grantee: domainOf(file.owner) });
}

/** `grantee` is an address or a domain, or empty for anyone. */
export function mayShareWith(world: World, file: FileBase, grantee: string): boolean {
  if (grantee === '' && world.switches.anyoneForbidden) return false;
  return !world.sharingRestricted || domainOf(grantee) === domainOf(file.owner);
}

export function addEditor(world: World, file: FileBase, address: string): void {
  share(world, file, { type: 'user', role: 'writer', grantee: address });
}

export function unshare(file: FileBase, address: string): void {
  file.permissions = file.permissions.filter(({ type, grantee }) => type !== 'user' || grantee !== address);
}

/** The linked tab stays, with its rows, as an ordinary tab. */
export function unlinkForm(world: World, form: FormFile): void {
  const tabs = form.destination ? (findSheet(world, form.destination.sheetId)?.tabs ?? []) : [];
  for (const tab of tabs) if (tab.formId === form.id) tab.formId = null;
  form.destination = null;
}

export function linkedForms(world: World, sheetId: string): FormFile[] {
  return world.files.filter((file): file is FormFile => file.kind === 'form' && file.destination?.sheetId === sheetId);
}

export function deleteFile(world: World, file: DriveFile): void {
  for (const form of file.kind === 'form' ? [file] : linkedForms(world, file.id)) unlinkForm(world, form);
  world.files = world.files.filter((other) => other !== file);
}
