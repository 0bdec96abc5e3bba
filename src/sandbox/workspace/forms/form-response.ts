import { SCOPES } from '../runtime/scopes';
import { chain, defineClass, method, type ServiceClass } from '../runtime/service';
import { scramble } from '../seeded';
import { refuse } from '../service-error';
import type { Answers, FormItem, FormResponse as StoredResponse } from '../world';
import { guardForm, guardLink, type FormSelf } from './access';
import { isOpen, takesText } from './form-file';
import { prefilledUrl } from './form-url';
import { Item, ItemResponse } from './items';
import { storeResponse } from './submission';

interface ResponseSelf extends FormSelf {
  answers: Answers;
  /** Undefined until it is submitted. */
  stored: StoredResponse | undefined;
}

/** A skipped text item gives an empty string; any other skipped item gives nothing. */
function itemResponse({ active, form, answers }: ResponseSelf, item: FormItem): object | undefined {
  const given = answers[item.id] ?? (takesText(item) ? '' : undefined);
  if (given === undefined) return undefined;
  const reversed = item.type === 'CHECKBOX' && active.world.switches.checkboxOrder === 'reversed';
  const answer = reversed && Array.isArray(given) ? given.toReversed() : given;
  return ItemResponse.create({ active, form, item, answer });
}

function getItemResponses(self: ResponseSelf): object[] {
  const { active, form, answers } = self;
  const deleted = active.world.switches.deletedItemAnswers === 'omitted' ? [] : form.deletedItems;
  return [...form.items, ...deleted.filter(({ id }) => id in answers)].flatMap(
    (item) => itemResponse(self, item) ?? [],
  );
}

/** A script's submission carries no address, and fires no trigger. */
function submit(self: ResponseSelf): object {
  const { active, form, answers } = self;
  if (self.stored) refuse('Sorry, this response has already been submitted.');
  if (!isOpen(form)) refuse('Sorry, the form is no longer accepting responses.');
  if (form.emailCollection !== 'DO_NOT_COLLECT') refuse('Invalid data updating form.');
  storeResponse(active.world, form, '', form.items, answers);
  self.stored = form.responses.at(-1);
  return FormResponse.create({ ...self });
}

export const FormResponse: ServiceClass<ResponseSelf> = defineClass<ResponseSelf>(
  'FormResponse',
  { scopes: SCOPES.forms },
  {
    getId: method('getter', '', ({ stored }) => stored?.id),
    getTimestamp: method('getter', '', ({ stored }) => stored && new Date(stored.at)),
    getRespondentEmail: method('getter', '', ({ stored }) => stored?.email),
    getItemResponses: method('getter', '', getItemResponses),
    getResponseForItem: method('getter', 'Item', (self, item: object) => itemResponse(self, Item.selfOf(item).item)),
    toPrefilledUrl: method('getter', '', (self) => {
      guardLink(self, 'prefilledUrlThrows');
      return prefilledUrl(self.form, self.answers);
    }),
    withItemResponse: chain('local', 'ItemResponse', ({ answers, stored }, response: object) => {
      const { item, answer } = ItemResponse.selfOf(response);
      if (!stored) answers[item.id] = answer;
    }),
    submit: method('formEdit', '', (self) => {
      guardForm(self, 'formEdit');
      return submit(self);
    }),
  },
);

export function getResponses({ active, form }: FormSelf, since?: Date): object[] {
  const { responsesBoundary, responsesOrder } = active.world.switches;
  const earliest = since ? since.getTime() + (responsesBoundary === 'included' ? 0 : 1) : -Infinity;
  const found = form.responses.filter(({ at }) => at >= earliest);
  if (responsesOrder === 'newest-first') found.reverse();
  if (responsesOrder === 'shuffled') found.sort((a, b) => scramble(a.at) - scramble(b.at));
  return found.map((stored) => FormResponse.create({ active, form, answers: stored.answers, stored }));
}

export function getResponse({ active, form }: FormSelf, id: string): object {
  const stored = form.responses.find((response) => response.id === id) ?? refuse('No response with the given ID.');
  return FormResponse.create({ active, form, answers: stored.answers, stored });
}
