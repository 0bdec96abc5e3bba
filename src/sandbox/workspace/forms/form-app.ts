import { findForm } from '../files';
import type { ActiveExecution } from '../runtime/active-execution';
import { SCOPES } from '../runtime/scopes';
import { defineClass, method, type Self } from '../runtime/service';
import { refuse } from '../service-error';
import { guardForm, NO_SUCH_FORM } from './access';
import { createForm, DestinationType, EmailCollectionType } from './form';
import { createFormFile } from './form-file';
import { ItemType, ParagraphTextValidationBuilder } from './items';

function create({ active }: Self, name: string, published: boolean = active.world.switches.newFormsPublished): object {
  if (name === '') refuse('Invalid argument: title');
  return createForm({ active, form: createFormFile(active.world, name, active.user.address, published) });
}

function openById({ active }: Self, id: string): object {
  const self = { active, form: findForm(active.world, id) ?? refuse(NO_SUCH_FORM) };
  guardForm(self, 'remote');
  return createForm(self);
}

const FormApp = defineClass<Self>(
  'FormApp',
  {},
  {
    create: method('create', 'string, boolean?', create, SCOPES.forms),
    openById: method('remote', 'string', openById, SCOPES.forms),
    createParagraphTextValidation: method('local', '', ({ active }) =>
      ParagraphTextValidationBuilder.create({ active, validation: { maxLength: null, helpText: '' } }),
    ),
  },
);

export function createFormApp(active: ActiveExecution): object {
  const undocumented = active.world.switches.emailCollectionApi && { EmailCollectionType };
  return FormApp.create({ active }, { DestinationType, ItemType, ...undocumented });
}
