import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../parts/button';
import { SelectField, TextField } from '../../parts/fields';
import { Points } from '../../parts/layout';
import { Loading } from '../../parts/loading';
import { Notice } from '../../parts/notice';
import { useDraft } from '../../server/context';
import { useQuery } from '../../server/use-query';
import { wholeNumber } from '../../text/typed';
import { fullName, listOf, plural } from '../../text/words';
import { openLabs, openRound } from '../facts';
import { Correction } from './correction';
import { NO_LAB, useEditsOf, useLabPicker } from './pickers';

export function AddLab({ lab: first = '' }: { lab?: string }): JSX.Element {
  const { id: draft, phase } = useDraft();
  const { value: found, error, reload } = useQuery({ type: 'addable-labs', draft }, [draft]);
  const [id, setId] = useState(first);
  const lab = found?.labs.find((one) => one.id === id);
  return (
    <Correction
      title="Add a lab"
      command={lab ? { type: 'add-lab', lab: lab.id } : NO_LAB}
      action="Add the lab"
      done={`${lab?.name} is in the draft.`}
    >
      {!found && <Loading error={error} retry={reload} />}
      {found?.problem && <Notice tone="warning">{found.problem}</Notice>}
      {!!found?.labs.length && (
        <SelectField
          label="Lab"
          options={[
            { value: '', text: 'Choose a lab' },
            ...found.labs.map((one) => ({ value: one.id, text: one.closed ? `${one.name} (closed)` : one.name })),
          ]}
          value={id}
          onChange={setId}
        />
      )}
      {found && !lab && (
        <div class="stack tight">
          <p class="quiet">Type a new lab in the Labs tab first, with its quota and its heads.</p>
          <Button look="link" onPress={reload}>
            Read the Labs tab again
          </Button>
        </div>
      )}
      {lab && (
        <Points
          of={[
            `${lab.name} ${lab.closed ? 'opens again, empty,' : 'joins'} with ${plural(lab.quota, 'seat')}${lab.projects?.length ? ` and ${plural(lab.projects.length, 'project')}` : ''}.`,
            phase === 'registration'
              ? 'It is added to the Form, and those who have registered are told.'
              : 'Rankings do not change. You can move students to it.',
          ]}
        />
      )}
    </Correction>
  );
}

export function ChangeQuota({ lab: first }: { lab?: string }): JSX.Element {
  const [picker, lab] = useLabPicker(openLabs(useDraft()), first);
  const [typed, setTyped] = useEditsOf(lab?.id, String(lab?.quota ?? ''));
  const quota = wholeNumber(typed);
  const problem =
    quota === null ? 'Give the quota as a whole number, 0 or more.' : `The quota is ${quota} already. Type another.`;
  return (
    <Correction
      title="Change a quota"
      command={
        !lab ? NO_LAB : quota === null || quota === lab.quota ? problem : { type: 'change-quota', lab: lab.id, quota }
      }
      action="Change the quota"
      done={`The quota of ${lab?.name} is now ${quota}.`}
    >
      {picker}
      {lab && (
        <TextField
          kind="digits"
          label="New quota"
          hint={`It is ${lab.quota} now, and the lab holds ${plural(lab.placed, 'student')}. Nobody loses a placement.`}
          value={typed}
          onChange={setTyped}
        />
      )}
    </Correction>
  );
}

export function CloseLab({ lab: first }: { lab?: string }): JSX.Element {
  const draft = useDraft();
  const [picker, lab] = useLabPicker(openLabs(draft), first);
  const ask = openRound(draft)?.asked.find((one) => one.lab === lab?.id);
  const candidates = ask && !ask.answer ? ask.candidates.length : 0;
  const members = draft.students.filter(({ placement }) => placement && placement.lab === lab?.id);
  return (
    <Correction
      danger
      title="Close a lab"
      command={lab ? { type: 'close-lab', lab: lab.id } : NO_LAB}
      action="Close the lab"
      done={`${lab?.name} is closed.${members.length > 0 ? ` ${plural(members.length, 'student is', 'students are')} unplaced again.` : ''}`}
    >
      {picker}
      {lab && (
        <Points
          of={[
            members.length > 0 &&
              `${plural(members.length, 'student becomes', 'students become')} unplaced: ${listOf(members.map(fullName))}.`,
            candidates > 0 &&
              `${plural(candidates, 'candidate loses', 'candidates lose')} the chance of this choice in round ${draft.round}.`,
            `${lab.name} can be given nobody, not even by the lottery.`,
            draft.phase === 'registration' &&
              `It leaves the Form${lab.rankedBy > 0 ? ` and the rankings of ${plural(lab.rankedBy, 'student, who is', 'students, who are')} told` : ''}.`,
            '“Add a lab” can open it again, empty.',
          ]}
        />
      )}
    </Correction>
  );
}
