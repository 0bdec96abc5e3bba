import { takesSecondRankings } from '../forms/second-ranking';
import type { AwaitedForm } from '../messages/definition';
import { definitionOf } from '../messages/definitions';
import type { Situation } from '../messages/situation';
import { formOf, isReady } from '../state/evolve-forms';
import { SECOND_RANKING, type FormRecord } from '../state/form-record';
import type { Message } from '../state/message';
import type { State } from '../state/state';

/** The Form of that sort for a message, if people can be sent there now. */
export function readyForm(state: State, which: AwaitedForm, { lab }: Message): FormRecord | null {
  const { startedAt, ended, openings } = state.draft;
  switch (which) {
    case 'registration': {
      const form = formOf(state, null);
      return isReady(form) && startedAt === null && !ended ? form : null;
    }
    case 'second-ranking': {
      const form = formOf(state, SECOND_RANKING);
      return isReady(form) && takesSecondRankings(state.draft) ? form : null;
    }
    case 'lab': {
      const form = lab === null ? undefined : formOf(state, lab);
      return isReady(form) && form.content?.opening === openings ? form : null;
    }
  }
}

/** Nobody is sent to a Form before it is ready for them. */
export function awaitsForm(message: Message, situation: Situation): boolean {
  const which = definitionOf(message).awaitsForm?.(message, situation);
  return Boolean(which && !readyForm(situation.state, which, message));
}
