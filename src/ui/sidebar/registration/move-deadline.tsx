import type { JSX } from 'preact';
import { useTimeField } from '../../parts/time-field';
import { useDraft } from '../../server/context';
import { plural } from '../../text/words';
import { Finish, Task } from '../task';

export function MoveDeadline(): JSX.Element {
  const { closesAt, held } = useDraft();
  const [field, { at, problem }] = useTimeField('Registration deadline', closesAt, 0);
  return (
    <Task title="Move the deadline">
      {field}
      {held.length > 0 && (
        <p>{plural(held.length, 'held submission is', 'held submissions are')} then checked like any other.</p>
      )}
      <Finish command={problem ?? { type: 'move-deadline', closesAt: at }} done="The deadline is moved.">
        Move deadline
      </Finish>
    </Task>
  );
}
