import type { JSX } from 'preact';
import { Download } from '../../parts/query-button';
import { useDraft, useView } from '../../server/context';
import { plural } from '../../text/words';
import { Open } from '../navigation';
import { NewDraft } from '../setup/new-draft';
import { Task } from '../task';
import { PlacedByLab, PlacedFigures } from './outcome';

function NextDraft({ look }: { look: 'primary' | 'plain' }): JSX.Element {
  return (
    <Open
      look={look}
      task={
        <Task title="The next draft">
          <p>
            Bring the Labs tab up to date first. Students placed by earlier drafts cannot register again. Once the next
            draft is created, nobody can be moved in this one.
          </p>
          <NewDraft />
        </Task>
      }
    >
      Prepare the next draft…
    </Open>
  );
}

export function Finalized(): JSX.Element {
  const { waiting } = useView().health.mail;
  const { id, students } = useDraft();
  return (
    <>
      <PlacedFigures />
      <p>
        The results are official for {plural(students.length, 'student')}.
        {waiting > 0 && ` ${plural(waiting, 'message has', 'messages have')} yet to go out.`}
      </p>
      <Download look="primary" kind="results" draft={id}>
        Download the results
      </Download>
      <NextDraft look="plain" />
      <Download look="link" kind="record" draft={id}>
        Download the record of who did what
      </Download>
      <PlacedByLab hint="Open a lab to see its members, or to send its heads their list again." />
    </>
  );
}

export function Cancelled(): JSX.Element {
  const { students } = useDraft();
  return (
    <>
      <p>Nobody was placed. {plural(students.length, 'registration stays', 'registrations stay')} on record.</p>
      <NextDraft look="primary" />
    </>
  );
}
