import { phaseOf } from '../../draft/facts';
import { checkTime, type Execution } from '../execution/execution';
import { stateOf } from '../ledger/read';
import { record } from '../ledger/write';
import { formOf } from '../state/evolve-forms';
import { fingerprintOf } from '../state/fingerprint';
import type { ResponseUploads } from '../state/photos';
import type { State } from '../state/state';
import { reach } from './reach';

const BATCH = 5;

/** Notes the registration Form's upload questions: whenever it is being checked anyway, and once more after the start. */
export function noticeUploadQuestions(execution: Execution, draft: number, checked: Set<string>): void {
  const state = stateOf(execution, draft);
  const known = formOf(state, null);
  const last = phaseOf(state.draft) !== 'registration';
  if (!known || state.draft.ended || (last ? state.photos.seenLast : !checked.has(known.id))) return;
  checkTime(execution);
  const items = reach(execution, draft, known)?.items();
  const questions = items
    ?.filter((item) => !known.items.has(item.id) && item.isUpload())
    .map((item) => ({ id: item.id, title: item.title() }));
  if (questions && (last || fingerprintOf(questions) !== fingerprintOf(state.photos.questions)))
    record(execution, draft, [{ type: 'upload-questions-seen', questions, last }]);
}

/** Once a question is the photo, reads the uploads of every accepted response, however long ago it came. */
export function readUploads(execution: Execution, draft: number): void {
  const state = stateOf(execution, draft);
  const known = formOf(state, null);
  if (!known || state.photos.named === null || state.draft.ended) return;
  const unread = acceptedResponses(state, known.id).filter(({ response }) => !state.photos.read.has(response));
  const form = unread.length > 0 ? reach(execution, draft, known) : null;
  for (let next = 0; form && next < unread.length; next += BATCH) {
    checkTime(execution);
    const responses = unread.slice(next, next + BATCH).map((accepted): ResponseUploads => {
      const uploads = form.response(accepted.response)?.read().uploads ?? [];
      return {
        ...accepted,
        files: uploads.flatMap(({ question, files: [file] }) => (file ? [{ question, file }] : [])),
      };
    });
    record(execution, draft, [{ type: 'uploads-read', responses }]);
  }
}

/** A held response is accepted later, by an event that names it only by its sender and time. */
function acceptedResponses({ entries }: State, form: string): Omit<ResponseUploads, 'files'>[] {
  const ids = new Map<string, string>();
  return entries.flatMap(({ event, actor }) => {
    if (event.source?.from === form) ids.set(`${actor} ${event.source.madeAt}`, event.source.id);
    if (event.type !== 'student-registered') return [];
    const { email, madeAt } = event.registration;
    const response = event.source?.from === form ? event.source.id : ids.get(`${email} ${madeAt}`);
    return response === undefined ? [] : [{ response, email, madeAt }];
  });
}
