import type { Filled, Response } from '../../app/ports/forms';
import { once, unlessRefused } from '../calls';

type Form = GoogleAppsScript.Forms.Form;
type FormResponse = GoogleAppsScript.Forms.FormResponse;
type ItemResponse = GoogleAppsScript.Forms.ItemResponse;

export function googleResponse(form: Form, response: FormResponse): Response {
  return {
    id: once(() => response.getId()),
    madeAt: once(() => response.getTimestamp().getTime()),
    read: once(() => ({ by: response.getRespondentEmail() || '', ...contentOf(form, response) })),
  };
}

function contentOf(form: Form, response: FormResponse): Omit<Filled, 'by'> {
  try {
    return collect(response.getItemResponses());
  } catch {
    // An answer to a deleted item may be unreadable. Skipping whatever fails would also drop answers in an outage,
    // so the items that remain are asked for one by one, and a failure among those is a real one.
    return collect(form.getItems().flatMap((item) => response.getResponseForItem(item) ?? []));
  }
}

function collect(given: ItemResponse[]): Omit<Filled, 'by'> {
  const answers: Filled['answers'] = new Map();
  const uploads: Filled['uploads'] = [];
  for (const answer of given) {
    const value: unknown = answer.getResponse();
    const values = [value]
      .flat(2)
      .map((part) => String(part ?? ''))
      .filter((text) => text !== '');
    if (values.length === 0) continue;
    const item = answer.getItem();
    if (Array.isArray(value) && item.getType() === FormApp.ItemType.FILE_UPLOAD)
      uploads.push({ question: item.getId(), files: values });
    else answers.set(item.getId(), values);
  }
  return { answers, uploads };
}

/** Google throws for a response that was deleted, and only the list tells that from a failure. */
export function responseWithId(form: Form, id: string): Response | null {
  const found = unlessRefused(() => form.getResponse(id)) ?? form.getResponses().find((other) => other.getId() === id);
  return found ? googleResponse(form, found) : null;
}
