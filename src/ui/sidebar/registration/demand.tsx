import type { JSX } from 'preact';
import type { LabView } from '../../../app/api/view';
import { Section } from '../../parts/layout';
import { Badge, Notice } from '../../parts/notice';
import { useDraft } from '../../server/context';
import { hasProjects } from '../../text/choices';
import { plural } from '../../text/words';
import { LabTable, type Attention } from '../labs/lab-table';
import { Open } from '../navigation';
import { useSeatEdits } from '../seat-edits';
import { Finish, Task } from '../task';

/** A lab with no seats disappoints everyone who ranked it, at whatever rank. */
const IN_DEMAND: Attention = {
  urgency: ({ quota, rankedBy, firstChoices }) => (quota === 0 ? rankedBy : firstChoices - quota),
  shown: 'Wanted by more than they can take',
  none: 'No lab is the 1st choice of more students than it can take.',
};

function quotaOf({ quota, rankedBy }: LabView): JSX.Element | number {
  return quota === 0 && rankedBy > 0 ? <Badge tone="warning">0</Badge> : quota;
}

export function Demand(): JSX.Element {
  return (
    <Section title="Demand">
      <LabTable
        label="Demand for each lab"
        columns={{ '1st choice': (lab) => lab.firstChoices, 'Any choice': (lab) => lab.rankedBy, Quota: quotaOf }}
        {...IN_DEMAND}
      />
      <div class="spread">
        <Open task={<EditQuotas />}>Change quotas…</Open>
      </div>
    </Section>
  );
}

export function RankedWithoutSeats(): JSX.Element | null {
  const { labs, rankedWithoutSeats: count } = useDraft();
  if (count === 0) return null;
  return (
    <Notice tone="warning">
      {`${plural(count, 'student has', 'students have')} ranked a ${hasProjects(labs) ? 'choice' : 'lab'} with no seats.`}
    </Notice>
  );
}

function EditQuotas(): JSX.Element {
  const { students } = useDraft();
  const { input, total, edited, changes, keepingEdited } = useSeatEdits('quota', 'Quota');
  return (
    <Task title="Change quotas">
      <p class="quiet">For this draft only. The Labs tab stays as it is.</p>
      <LabTable
        editable
        label="Quotas"
        columns={{ '1st choice': (lab) => lab.firstChoices, 'Any choice': (lab) => lab.rankedBy, Quota: input }}
        {...keepingEdited(IN_DEMAND)}
      />
      <div class="pinned stack tight">
        <p role="status">
          {plural(total, 'seat')} for {plural(students.length, 'registered student')}.
        </p>
        <Finish
          disabled={!edited}
          command={typeof changes === 'string' ? changes : { type: 'set-quotas', seats: changes }}
          done="The quotas are saved."
        >
          Save quotas
        </Finish>
      </div>
    </Task>
  );
}
