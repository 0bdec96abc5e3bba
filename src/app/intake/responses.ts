import { refuse, type Command } from '../../draft/commands';
import { tidyAddress } from '../../draft/text';
import { execute } from '../commands/execute';
import { MINUTE, type Execution } from '../execution/execution';
import { responseIn } from '../forms/lab';
import { reach, rowsOf } from '../forms/reach';
import { submissionIn } from '../forms/registration';
import { stateOf } from '../ledger/read';
import type { Response } from '../ports/forms';
import { AUTOMATION } from '../state/events';
import type { FormRecord } from '../state/form-record';
import { sourceKey } from '../state/state';
import type { Arrival } from './arrival';
import { beforeCorrections } from './before-corrections';
import { UNVERIFIED } from './silent-labs';

/** A response can show up after one that was made later. */
const OVERLAP = 2 * MINUTE;
const SENDER_UNKNOWN = refuse(
  UNVERIFIED,
  'The Form’s settings had been changed, so it did not check who was answering. That is being put right. If this was yours, submit it again.',
);

/** Whether its response tab fails to show that nothing is new. */
export function looksChanged(execution: Execution, known: FormRecord): boolean {
  return rowsOf(execution, known) !== known.judged;
}

/** What has not been judged; `null` if the Form is gone. Unless it is read `whole`, old responses are not looked at. */
export function readForm(execution: Execution, draft: number, known: FormRecord, whole: boolean): Arrival[] | null {
  const form = reach(execution, draft, known);
  if (!form) return null;
  const unjudged = (since: number | null): Response[] =>
    form.responses(since).filter(({ id }) => !stateOf(execution, draft).judged.has(sourceKey(known.id, id())));
  const everything = whole || known.lab !== null || known.judged === 0;
  const responses = everything ? unjudged(null) : recent(execution, known, unjudged);
  const verified = responses.length === 0 || form.verifiesSenders();
  return responses.map((response) => arrivalOf(execution, known, response, verified));
}

/** If the tab has more rows than these account for, and more than it had before, the Form is read whole after all. */
function recent(execution: Execution, known: FormRecord, unjudged: (since: number | null) => Response[]): Response[] {
  const unseen = (rowsOf(execution, known) ?? 0) - known.judged;
  const fresh = unjudged(known.judgedUpTo - OVERLAP);
  const surplus = execution.properties.get('surplus');
  if (unseen - fresh.length <= (surplus?.form === known.id ? surplus.rows : 0)) return fresh;
  const all = unjudged(null);
  execution.properties.set({ surplus: { form: known.id, rows: Math.max(0, unseen - all.length) } });
  return all;
}

function arrivalOf(execution: Execution, known: FormRecord, response: Response, verified: boolean): Arrival {
  const madeAt = response.madeAt();
  const source = { from: known.id, id: response.id(), madeAt };
  const { lab } = known;
  return {
    madeAt,
    ...(lab !== null && { lab }),
    prepare: () => {
      const filled = response.read();
      return (change) => {
        const { draft, forms, judged } = change.state;
        if (judged.has(sourceKey(source.from, source.id))) return;
        const email = tidyAddress(filled.by);
        if (!verified)
          return change.add(
            { type: 'submission-refused', refused: { email, lab, madeAt, ...SENDER_UNKNOWN } },
            AUTOMATION,
            { source },
          );
        const form = forms.get(known.id) ?? known;
        const command: Command =
          lab === null
            ? { type: 'submit', submission: submissionIn(form, draft, filled, madeAt) }
            : {
                type: 'respond',
                response: beforeCorrections(change.state, responseIn(form, lab, draft, filled, madeAt)),
              };
        execute(execution, change, command, { actor: email || AUTOMATION, cutoff: madeAt }, { source });
      };
    },
  };
}
