import type { JSX } from 'preact';
import { Points, Section } from '../../parts/layout';
import { LongList } from '../../parts/long-list';
import { Notice } from '../../parts/notice';
import { OpenDialog } from '../../parts/query-button';
import { useDraft, useView } from '../../server/context';
import { choiceNamer, choiceOf, withNoneOfTheirChoices } from '../../text/choices';
import { figure, fullName, howPlaced, listOf, plural } from '../../text/words';
import { MoveStudent } from '../corrections/moves';
import { standingDraw } from '../facts';
import { HoldWarning, MailForecast } from '../mail-notes';
import { Open } from '../navigation';
import { BestPossible } from '../proposals/best-possible';
import { PublicRecord } from '../settings/public-record';
import { Finish, Task } from '../task';
import { PlacedByLab, PlacedFigures } from './outcome';

export function Review(): JSX.Element {
  return (
    <>
      <PlacedFigures />
      <p>Every student has a lab, and none has been told. Check the results, correct what is wrong, then finalize.</p>
      <OpenDialog page="results" draft={useDraft().id}>
        Check the results
      </OpenDialog>
      <Open look="primary" task={<Finalize />}>
        Finalize…
      </Open>
      <NoneOfTheirChoices />
      <Section title="Beside the best possible">
        <BestPossible />
      </Section>
      <PlacedByLab />
    </>
  );
}

function NoneOfTheirChoices(): JSX.Element | null {
  const { students, labs } = useDraft();
  const nameOf = choiceNamer(labs);
  const missed = withNoneOfTheirChoices(students);
  if (missed.length === 0) return null;
  return (
    <Section title={`Got none of their choices (${figure(missed.length)})`}>
      <LongList items={missed} first={3}>
        {(student) => (
          <li key={student.email} class="spread">
            <div>
              {fullName(student)}
              <small>
                {student.placement && nameOf(choiceOf(student.placement))} · {howPlaced(student)}
              </small>
            </div>
            <Open lasting label={`Move ${fullName(student)}…`} task={<MoveStudent email={student.email} />}>
              Move…
            </Open>
          </li>
        )}
      </LongList>
    </Section>
  );
}

function Unpublished(): JSX.Element | null {
  const { url } = useView().publicRecord;
  if (!standingDraw(useDraft()) || url) return null;
  return (
    <Notice tone="info" title="There is no public record yet">
      <p>Publish it first, and each lottery student’s result links to it, so that they can check the draw.</p>
      <Open lasting task={<PublicRecord />}>
        Make the public record…
      </Open>
    </Notice>
  );
}

function Finalize(): JSX.Element {
  const { students, labs } = useDraft();
  const heads = new Set(labs.filter(({ closed }) => !closed).flatMap((lab) => lab.heads.map(({ email }) => email)));
  const over = labs.filter(({ placed, quota }) => placed > quota).map(({ name }) => name);
  return (
    <Task title="Finalize the draft?">
      <Points
        of={[
          `${plural(students.length, 'student is', 'students are')} told their lab, and ${plural(heads.size, 'head gets', 'heads get')} their lab’s list.`,
          over.length > 0 && `${plural(over.length, 'lab is', 'labs are')} over quota: ${listOf(over)}.`,
          'The results become official. This cannot be undone, but you can still move or add a student until the next draft is created.',
        ]}
      />
      <Unpublished />
      <MailForecast />
      <HoldWarning consequence="Nobody hears their result until mail is turned on." />
      <Finish warnsAhead command={{ type: 'finalize' }} done="The draft is finalized.">
        Finalize the draft
      </Finish>
    </Task>
  );
}
