import { refuse } from '../../draft/commands';
import { once, outdated } from '../commands/once';
import type { Execution } from '../execution/execution';
import { photoIsUndecided } from '../state/photos';
import type { State } from '../state/state';
import type { OperationOf } from './protocol';
import type { DraftView } from './view';

export function namePhoto(execution: Execution, operation: OperationOf<'name-photo'>): void {
  once(execution, operation, ({ state, add }, annotations) => {
    const { questions } = state.photos;
    const question = questions.find(({ id }) => id === operation.question) ?? null;
    const refusal = outdated(execution, operation.draft);
    if (refusal) return refusal;
    if (state.draft.ended) return refuse('stale', 'This draft has ended, so no photo is shown to anyone.');
    if (operation.question !== null && !question)
      return refuse('stale', 'The registration Form has no such upload question now. Refresh the sidebar.');
    const among = questions.map(({ id }) => id);
    add({ type: 'photo-question-named', question, among }, execution.platform.me(), annotations);
    return null;
  });
}

export function photoView({ photos, draft }: State): DraftView['photo'] {
  const { questions, named } = photos;
  if (draft.ended || (questions.length === 0 && named === null)) return null;
  return { questions, named, undecided: photoIsUndecided(photos) };
}
