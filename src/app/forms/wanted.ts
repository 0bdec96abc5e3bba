import { labOf, labsWithVacancies, openRound, phaseOf, unplaced } from '../../draft/facts';
import type { Draft } from '../../draft/model';
import type { Execution } from '../execution/execution';
import { timeText } from '../execution/time-text';
import type { Audience } from '../ports/forms';
import type { FormPlan } from '../state/form-record';
import { adminsOf, settingsOf } from '../tables/typed-tabs';
import { callPlan, roundPlan } from './lab';
import { registrationPlan } from './registration';

/** What each Form that should be open should hold, by lab; `null` stands for registration. */
export function wantedForms(execution: Execution, draft: Draft): Map<string | null, FormPlan> {
  const phase = phaseOf(draft);
  if (phase === 'registration')
    return new Map([
      [null, registrationPlan(draft, settingsOf(execution), timeText(execution.platform, draft.closesAt))],
    ]);
  const round = openRound(draft);
  if (round) return new Map([...round.asked.keys()].map((lab) => [lab, roundPlan(draft, round, lab)]));
  if (phase !== 'intervention') return new Map();
  const plan = callPlan(draft, new Set(unplaced(draft)));
  return new Map(labsWithVacancies(draft).map((lab) => [lab, plan]));
}

export interface Frame {
  title: string;
  confirmation: string;
  audience: Omit<Audience, 'formerEditors'>;
}

/** What a Form keeps through all the rounds. */
export function frameOf(execution: Execution, draft: Draft, lab: string | null): Frame {
  const { title, domains } = settingsOf(execution);
  const editors = adminsOf(execution).sort();
  if (lab === null)
    return {
      title: `${title}: rank the labs`,
      confirmation:
        'Thank you. A receipt will be mailed to you, and it is what counts: read it, since it may say that your submission was refused.',
      audience: { responders: { domains }, editors },
    };
  const { name, heads } = labOf(draft, lab);
  return {
    title: `${title}: ${name}`,
    confirmation:
      'Thank you. A confirmation will be mailed to you, and it is what counts: read it, since it may say that your answer was refused.',
    audience: { responders: { people: heads.map(({ email }) => email) }, editors },
  };
}

export function formName(draft: Draft, lab: string | null): string {
  return lab === null ? 'The registration Form' : `The Form of ${labOf(draft, lab).name}`;
}
