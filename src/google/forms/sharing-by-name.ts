import type { Audience } from '../../app/ports/forms';
import { edit } from '../calls';
import type { Attempts } from './attempts';
import { addEditorStep, addResponderStep, removeEditorStep, responderStep, RESTRICT_STEP } from './sharing-steps';

type Form = GoogleAppsScript.Forms.Form;

const addressesOf = (users: GoogleAppsScript.Base.User[]): string[] =>
  users.map((user) => user.getEmail().toLowerCase());

/**
 * Shares a Form without Drive, and returns what is left to do by hand. FormApp knows people only: it can neither let a
 * domain in nor see that one is.
 */
export function shareByName(form: Form, audience: Audience, publishable: boolean, attempts: Attempts): string[] {
  const steps: string[] = [];
  const change = (step: string, make: () => unknown): void => {
    if (!attempts.make(() => edit(make))) steps.push(step);
  };
  const before = addressesOf(form.getEditors());
  for (const email of audience.formerEditors)
    if (before.includes(email)) change(removeEditorStep(email), () => form.removeEditor(email));
  for (const email of audience.editors)
    if (!before.includes(email)) change(addEditorStep(email), () => form.addEditor(email));
  if (!publishable) return steps;
  if (!('people' in audience.responders)) return [...steps, responderStep(audience)];

  // Editors can answer anyway, and removing one as a responder would take away their right to edit.
  const editors = addressesOf(form.getEditors());
  const notEditors = (emails: string[]): string[] => emails.filter((email) => !editors.includes(email));
  const wanted = notEditors(audience.responders.people);
  const readers = (): string[] => notEditors(addressesOf(form.getPublishedReaders()));
  const held = readers();
  for (const email of held)
    if (!wanted.includes(email)) change(responderStep(audience), () => form.removePublishedReader(email));
  for (const email of wanted)
    if (!held.includes(email)) change(addResponderStep(email), () => form.addPublishedReader(email));
  const after = readers();
  return [...steps, ...wanted.filter((email) => !after.includes(email)).map(addResponderStep), RESTRICT_STEP];
}
