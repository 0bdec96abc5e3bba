import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Person } from '../../../draft/model';
import { TextField } from '../../parts/fields';
import { Points } from '../../parts/layout';
import { useDraft, useView } from '../../server/context';
import { fullName, labNamer } from '../../text/words';
import { placedVia } from '../facts';
import { Correction } from './correction';
import { NO_STUDENT, useEditsOf, useStudentPicker } from './pickers';

export function Withdraw({ email }: { email?: string }): JSX.Element {
  const { students, labs, phase } = useDraft();
  const [picker, student] = useStudentPicker(students, email);
  return (
    <Correction
      danger
      title="Withdraw a student"
      command={student ? { type: 'withdraw', email: student.email } : NO_STUDENT}
      action="Withdraw"
      done={`${student?.email} is withdrawn.`}
    >
      {picker}
      {student && (
        <Points
          of={[
            `${fullName(student)} (${student.email}) leaves the draft.`,
            student.placement && `Their seat in ${labNamer(labs)(student.placement.lab)} is freed.`,
            student.ticket !== null && `Ticket ${student.ticket} is still drawn, and nobody else gets its seat.`,
            phase === 'registration'
              ? 'They can register again until the start.'
              : '“Add a student” can bring them back, without their ranking.',
          ]}
        />
      )}
    </Correction>
  );
}

export function Unplace(): JSX.Element {
  const draft = useDraft();
  const [picker, student] = useStudentPicker(placedVia(draft, 'manual'));
  return (
    <Correction
      title="Undo a manual placement"
      command={student ? { type: 'unplace', email: student.email } : NO_STUDENT}
      action="Undo placement"
      done={`${student?.email} is unplaced again.`}
    >
      {picker}
      {student?.placement && (
        <p>
          {fullName(student)} leaves {labNamer(draft.labs)(student.placement.lab)}, and is unplaced again.
        </p>
      )}
    </Correction>
  );
}

const PARTS = [
  ['givenName', 'Given name'],
  ['familyName', 'Family name'],
  ['number', 'Student number'],
] as const;

export function PersonFields({
  person,
  onChange,
}: {
  person: Person;
  onChange: (person: Person) => void;
}): JSX.Element {
  const { asksNumber } = useView().settings;
  return (
    <>
      {PARTS.filter(([part]) => part !== 'number' || asksNumber).map(([part, label]) => (
        <TextField
          key={part}
          label={label}
          hint={part === 'familyName' ? 'Leave it empty if the name does not divide.' : undefined}
          value={person[part]}
          onChange={(text) => onChange({ ...person, [part]: text })}
        />
      ))}
    </>
  );
}

export function CorrectStudent(): JSX.Element {
  const [picker, student] = useStudentPicker(useDraft().students);
  const { email = '', number = '', givenName = '', familyName = '' } = student ?? {};
  const [person, setPerson] = useEditsOf(email, { email, number, givenName, familyName });
  return (
    <Correction
      title="Fix a name or number"
      command={student ? { type: 'correct-student', person } : NO_STUDENT}
      action="Save correction"
      done={`The details of ${email} are corrected.`}
    >
      {picker}
      {student && <PersonFields person={person} onChange={setPerson} />}
    </Correction>
  );
}

export function Release({ email: given = '' }: { email?: string }): JSX.Element {
  const [email, setEmail] = useState(given);
  return (
    <Correction
      title="Release a student"
      command={{ type: 'release', email }}
      action="Release"
      done={`${email.trim()} is released.`}
    >
      <p>A student whom a finalized draft has placed can register in another only once they are released.</p>
      <TextField label="Student’s address" value={email} onChange={setEmail} />
    </Correction>
  );
}
