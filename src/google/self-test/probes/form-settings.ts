import { collectionApi } from '../../forms/settings';
import { same, throws, type Prober } from '../prober';

type Form = GoogleAppsScript.Forms.Form;

/** More than the 43 of a registration Form with 20 ranks. */
const ITEMS = 50;
const SECONDS_FOR_ITEMS = 60;
/** More than the notes under a list of candidates, or a list of a hundred labs. */
const LONG_TEXT = 25_000;

export function probeFormSettings({ check, ask, edit, timed }: Prober, form: Form): void {
  const api = collectionApi(form);
  ask('newTitleEmpty', 'FormApp.create leaves the title empty', () => timed('a getter', () => form.getTitle()) === '');
  ask('emailCollectionApi', 'setEmailCollectionType and its getter exist', () => api !== null);
  if (api) {
    ask('defaultEmailCollection', 'What setCollectEmail turns on', () => {
      edit(() => form.setCollectEmail(true));
      return api.current();
    });
    check('verifiedEmail', 'Verified addresses can be set and read back', () => {
      edit(api.verify);
      return same(api.current(), 'VERIFIED');
    });
  }
  const refuses = (change: () => unknown): boolean => throws(() => edit(change));
  ask('requireLoginThrows', 'setRequireLogin throws', () => refuses(() => form.setRequireLogin(false)));
  ask('closedMessageThrows', 'setCustomClosedFormMessage throws', () =>
    refuses(() => form.setCustomClosedFormMessage('Closed')),
  );
  const list = edit(() => form.addListItem());
  ask('badChoicesThrow', 'Empty and duplicate choices throw', () =>
    [[], ['a', 'a']].every((choices) => refuses(() => list.setChoiceValues(choices))),
  );
}

export function probeFormLimits({ check, ask, edit }: Prober, form: Form): void {
  const labels = (length: number): string[] => Array.from({ length }, (_, index) => `${index + 1}. Example`);
  // The dropdown of `probeFormSettings` would count toward the limit.
  for (const item of form.getItems().reverse()) edit(() => form.deleteItem(item));
  check('manyChoices', 'A Form takes 2,000 choices, 500 in a dropdown and 200 as checkboxes', () =>
    [500, 500, 400, 200, 200, 200].every((count) => {
      const question = edit(() => (count > 200 ? form.addListItem() : form.addCheckboxItem()));
      edit(() => question.setChoiceValues(labels(count)));
      return question.getChoices().length === count;
    }),
  );
  check('longTexts', 'A description and a question’s help take 25,000 characters', () => {
    const text = 'An example.\n'.repeat(LONG_TEXT).slice(0, LONG_TEXT).trim();
    const question = edit(() => form.addTextItem());
    edit(() => form.setDescription(text));
    edit(() => question.setHelpText(text));
    return same([form.getDescription().length, question.getHelpText().length], [text.length, text.length]);
  });
  ask('formLimits', 'A further question with 1,001 choices is refused', () => {
    const list = edit(() => form.addListItem());
    return throws(() => edit(() => list.setChoiceValues(labels(1001))));
  });
  check('manyItems', `A Form takes ${ITEMS} items`, () => {
    const stopAt = Date.now() + SECONDS_FOR_ITEMS * 1000;
    for (let count = form.getItems().length; count < ITEMS; count++) {
      if (Date.now() > stopAt) return `only ${count} after ${SECONDS_FOR_ITEMS} s`;
      edit(() => form.addTextItem());
    }
    return true;
  });
}
