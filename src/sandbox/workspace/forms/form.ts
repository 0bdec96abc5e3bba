import { canEdit, findSheet, unlinkForm } from '../files';
import { LIMITS } from '../limits';
import { SCOPES } from '../runtime/scopes';
import { chain, defineClass, defineEnum, method, type EnumValue, type Method } from '../runtime/service';
import { refuse } from '../service-error';
import type { EmailCollection, FormFile, FormItem } from '../world';
import { EDIT_FAILED, guardForm, guardLink, type FormSelf } from './access';
import { newItem, removeItem } from './form-file';
import { FormResponse, getResponse, getResponses } from './form-response';
import { SHARING_METHODS } from './form-sharing';
import { editUrl, publishedUrl } from './form-url';
import { fetchedItem, indexOf, Item, ITEM_KINDS } from './items';
import { showAwaitedTabs } from './response-tab';

export const DestinationType = defineEnum('DestinationType', ['SPREADSHEET']);
export const EmailCollectionType = defineEnum('EmailCollectionType', ['DO_NOT_COLLECT', 'VERIFIED', 'RESPONDER_INPUT']);

const getter = (field: keyof FormFile): Method<FormSelf> => method('getter', '', ({ form }) => form[field]);
const setter = (field: keyof FormFile, type: string): Method<FormSelf> =>
  chain('formEdit', type, ({ form }, value: unknown) => Object.assign(form, { [field]: value }));

function setDestination({ active, form }: FormSelf, _type: object, sheetId: string): void {
  const sheet = findSheet(active.world, sheetId);
  if (!sheet || !canEdit(sheet, active.user.address))
    refuse('Failed to set response destination. Verify the destination ID and try again.');
  unlinkForm(active.world, form);
  form.destination = { sheetId, linkedAt: active.world.now, columns: [] };
  active.awaitingTab.push(form);
  if (active.world.switches.responseTab === 'at-once') showAwaitedTabs(active);
}

/** Like Google, this takes an index or the general Item, and not an item of a kind such as TextItem. */
function itemOf({ form }: FormSelf, which: number | object): FormItem {
  return (
    form.items[typeof which === 'number' ? which : indexOf(Item.selfOf(which))] ??
    refuse('Cannot find the item in the form.')
  );
}

function moveItem(self: FormSelf, which: number | object, to: number): object {
  const { form } = self;
  const item = itemOf(self, which);
  if (to < 0 || to >= form.items.length) refuse('Cannot move the item: the index is out of bounds.');
  form.items = form.items.filter((other) => other !== item).toSpliced(to, 0, item);
  return fetchedItem(self, item);
}

const ADD_METHODS = Object.fromEntries(
  ITEM_KINDS.map(({ type, name, itemClass }) => [
    `add${name}`,
    method<FormSelf>('formEdit', '', ({ active, form }) => {
      if (active.world.switches.formLimits && form.items.length >= LIMITS.formItems) refuse(EDIT_FAILED);
      const item = newItem(active.world, type);
      form.items.push(item);
      return itemClass.create({ active, form, item });
    }),
  ]),
);

const Form = defineClass<FormSelf>(
  'Form',
  { scopes: SCOPES.forms, guard: guardForm },
  {
    ...SHARING_METHODS,
    ...ADD_METHODS,
    getId: getter('id'),
    getPublishedUrl: method('getter', '', (self) => {
      guardLink(self, 'publishedUrlThrows');
      return publishedUrl(self.form);
    }),
    getEditUrl: method('getter', '', ({ form }) => editUrl(form)),
    getTitle: getter('title'),
    setTitle: setter('title', 'string'),
    getDescription: getter('description'),
    setDescription: setter('description', 'string'),
    getConfirmationMessage: getter('confirmationMessage'),
    setConfirmationMessage: setter('confirmationMessage', 'string'),
    canEditResponse: getter('allowsEdits'),
    setAllowResponseEdits: setter('allowsEdits', 'boolean'),
    isPublishingSummary: getter('showsSummary'),
    setPublishingSummary: setter('showsSummary', 'boolean'),
    hasLimitOneResponsePerUser: getter('oneResponseEach'),
    setLimitOneResponsePerUser: setter('oneResponseEach', 'boolean'),
    setCustomClosedFormMessage: chain('formEdit', 'string', ({ active, form }, message: string) => {
      if (active.world.switches.closedMessageThrows) refuse('Invalid data updating form.');
      form.closedMessage = message;
    }),

    setRequireLogin: chain('formEdit', 'boolean', () => refuse('This operation is not supported')),
    collectsEmail: method('getter', '', ({ form }) => form.emailCollection !== 'DO_NOT_COLLECT'),
    setCollectEmail: chain('formEdit', 'boolean', ({ active, form }, collect: boolean) => {
      form.emailCollection = collect ? active.world.switches.defaultEmailCollection : 'DO_NOT_COLLECT';
    }),
    getEmailCollectionType: method('getter', '', ({ form }) => EmailCollectionType[form.emailCollection]),
    setEmailCollectionType: chain('formEdit', 'EmailCollectionType', ({ form }, type: EnumValue<EmailCollection>) => {
      form.emailCollection = type.toString();
    }),

    setDestination: chain('create', 'DestinationType, string', setDestination),
    getDestinationId: method(
      'getter',
      '',
      ({ form }) => form.destination?.sheetId ?? refuse('The form currently has no response destination.'),
    ),
    removeDestination: chain('formEdit', '', ({ active, form }) => unlinkForm(active.world, form)),

    getItems: method('getter', 'ItemType?', (self, type?: EnumValue) =>
      self.form.items.filter((item) => !type || item.type === type.toString()).map((item) => fetchedItem(self, item)),
    ),
    getItemById: method('getter', 'int', (self, id: number) => {
      const item = self.form.items.find((other) => other.id === id);
      return item && fetchedItem(self, item);
    }),
    deleteItem: method('formEdit', 'int|Item', (self, which: number | object) =>
      removeItem(self.form, itemOf(self, which)),
    ),
    moveItem: method('formEdit', 'int|Item, int', moveItem),

    getResponse: method('remote', 'string', getResponse),
    getResponses: method('remote', 'Date?', getResponses),
    createResponse: method('local', '', (self) => FormResponse.create({ ...self, answers: {}, stored: undefined })),
  },
);

const WITHOUT_COLLECTION_TYPE = { getEmailCollectionType: undefined, setEmailCollectionType: undefined };

export function createForm(self: FormSelf): object {
  return Form.create(self, self.active.world.switches.emailCollectionApi ? {} : WITHOUT_COLLECTION_TYPE);
}
