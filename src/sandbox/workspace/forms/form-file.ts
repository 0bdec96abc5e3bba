import { applyDefaultSharing, covers, newFileBase, share } from '../files';
import { drawId, drawNumber } from '../seeded';
import { domainOf, isRemoved } from '../users';
import type { FormFile, FormItem, ItemType, World } from '../world';

export const drawPublicId = (world: World): string => drawId(world, '1FAIpQLS', 56);

export function createFormFile(world: World, name: string, owner: string, published: boolean): FormFile {
  const { advancedResponderPermissions: advanced, defaultAudience } = world.switches;
  const form: FormFile = {
    kind: 'form',
    ...newFileBase(world, name, owner),
    publicId: drawPublicId(world),
    title: '',
    description: '',
    confirmationMessage: '',
    closedMessage: '',
    emailCollection: 'DO_NOT_COLLECT',
    allowsEdits: false,
    showsSummary: false,
    oneResponseEach: false,
    advancedPermissions: advanced,
    published: published || !advanced,
    accepting: published || !advanced,
    destination: null,
    items: [],
    deletedItems: [],
    responses: [],
  };
  // The older kind of Form has no responder list, so it cannot be closed to everyone.
  const audience = defaultAudience === 'nobody' && !advanced ? 'anyone' : defaultAudience;
  if (audience !== 'nobody') {
    share(world, form, {
      type: audience,
      role: 'reader',
      grantee: audience === 'domain' ? domainOf(owner) : '',
      view: 'published',
    });
  }
  applyDefaultSharing(world, form);
  world.files.push(form);
  return form;
}

export function newItem(world: World, type: ItemType): FormItem {
  const ids = { id: drawNumber(world), entry: drawNumber(world) };
  return { ...ids, type, title: '', helpText: '', required: false, choices: [], validation: null };
}

export function removeItem(form: FormFile, item: FormItem): void {
  form.items = form.items.filter((other) => other !== item);
  form.deletedItems.push(item);
}

export const takesText = ({ type }: FormItem): boolean => type === 'TEXT' || type === 'PARAGRAPH_TEXT';
export const takesList = ({ type }: FormItem): boolean => ['CHECKBOX', 'GRID', 'FILE_UPLOAD'].includes(type);
export const hasChoices = ({ type }: FormItem): boolean =>
  ['LIST', 'CHECKBOX', 'MULTIPLE_CHOICE', 'GRID'].includes(type);
export const isQuestion = ({ type }: FormItem): boolean => type !== 'SECTION_HEADER';

export const isOpen = (form: FormFile): boolean => form.published && form.accepting && !form.trashed;

export function mayAnswer(world: World, form: FormFile, address: string): boolean {
  if (isRemoved(world, address)) return false;
  return form.owner === address || form.permissions.some((permission) => covers(permission, address));
}
