import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Choice } from '../../parts/fields';
import { Notice } from '../../parts/notice';
import { useDraft } from '../../server/context';
import { Open } from '../navigation';
import { Finish, Task } from '../task';

const NONE = 'none';

export function PhotoAlert(): JSX.Element | null {
  if (!useDraft().photo?.undecided) return null;
  return (
    <Notice tone="warning" title="Is an upload the student’s photo?">
      <p>The registration Form asks for a file. Heads see no upload until you say which question is the photo.</p>
      <Open lasting task={<PhotoQuestion />}>
        Choose…
      </Open>
    </Notice>
  );
}

/** Lets an admin change what was chosen. */
export function PhotoLine(): JSX.Element | null {
  const { photo } = useDraft();
  if (!photo || photo.undecided) return null;
  return (
    <Open look="link" lasting task={<PhotoQuestion />}>
      {photo.named === null ? 'Show heads a photo…' : 'Change the photo question…'}
    </Open>
  );
}

function PhotoQuestion(): JSX.Element {
  const { id: draft, photo, round } = useDraft();
  const [chosen, setChosen] = useState(!photo || photo.undecided ? '' : String(photo.named ?? NONE));
  const options = (photo?.questions ?? []).map(({ id, title }) => ({
    value: String(id),
    text: title || 'Untitled question',
  }));
  const question = chosen === NONE ? null : Number(chosen);
  const shared = `Heads will see their candidates’ photos.${round === null ? '' : ' Requests that have already gone have no link to them, and a reminder will.'}`;
  return (
    <Task title="The photo">
      <p>A lab’s heads can open a student’s photo while that student is their candidate. They see no other upload.</p>
      <Choice
        label="Which question asks for the photo?"
        value={chosen}
        onChange={setChosen}
        options={[...options, { value: NONE, text: 'None', hint: 'Heads see no upload.' }]}
      />
      <Finish
        intent={chosen === '' ? 'Choose a question, or None.' : { type: 'name-photo', draft, question }}
        done={question === null ? 'Heads will see no upload.' : shared}
      >
        Save
      </Finish>
    </Task>
  );
}
