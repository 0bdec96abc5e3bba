import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Choice } from '../../../draft/model';
import { BeforeAndAfter } from '../../parts/before-and-after';
import { ChoiceField } from '../../parts/choice-field';
import { TextField } from '../../parts/fields';
import { MoveForm } from '../../parts/move-form';
import { useDraft } from '../../server/context';
import { choiceNamer, choiceOf } from '../../text/choices';
import { fullName } from '../../text/words';
import { standingDraw } from '../facts';
import { useNavigation } from '../navigation';
import { Task } from '../task';
import { Correction } from './correction';
import { useStudentPicker } from './pickers';
import { PersonFields } from './students';

export function MoveStudent({ email }: { email?: string }): JSX.Element {
  const { finish } = useNavigation();
  const [picker, student] = useStudentPicker(useDraft().students, email);
  return (
    <Task title="Move a student">
      {picker}
      {student && <MoveForm key={student.email} student={student} onDone={finish} />}
    </Task>
  );
}

export function AddStudent({ email = '' }: { email?: string }): JSX.Element {
  const draft = useDraft();
  const [person, setPerson] = useState({ email, number: '', givenName: '', familyName: '' });
  const [to, setTo] = useState<Choice | null>(null);
  const mustPlace = draft.phase === 'finalized' || standingDraw(draft) !== undefined;
  return (
    <Correction
      title="Add a student"
      command={mustPlace && !to ? 'Choose a lab for them.' : { type: 'add-student', person, ...to }}
      action="Add the student"
      done={`${fullName(person)} is added${to ? `, in ${choiceNamer(draft.labs)(choiceOf(to))}` : ', with no lab yet'}.`}
    >
      <p class="quiet">
        They join with no ranking.{' '}
        {draft.phase === 'finalized' ? 'They are told their lab at once.' : 'No receipt goes out.'}
      </p>
      <TextField
        label="Student’s address"
        value={person.email}
        onChange={(text) => setPerson({ ...person, email: text })}
      />
      <PersonFields person={person} onChange={setPerson} />
      <ChoiceField
        label="Lab"
        labs={draft.labs}
        none={mustPlace ? 'Choose a lab' : 'None yet'}
        value={to}
        onChange={setTo}
      />
      {to && <BeforeAndAfter steps={[{ from: null, to }]} />}
    </Correction>
  );
}
