import type { JSX } from 'preact';
import type { View } from '../../../app/api/view';
import { Points, Section } from '../../parts/layout';
import { Notice } from '../../parts/notice';
import { NO_REASON, useReason } from '../../parts/reason';
import { plural } from '../../text/words';
import { Open } from '../navigation';
import { Finish, Task } from '../task';

interface Props {
  damage: NonNullable<View['damage']>;
}

export function Damage({ damage }: Props): JSX.Element {
  return (
    <>
      <h1 tabIndex={-1}>The draft is stopped</h1>
      <Notice tone="error" title={`${damage.tab}, row ${damage.row}`}>
        {damage.message}
      </Notice>
      <p>Until this is mended, nothing is decided, and students and heads get no mail.</p>
      <Section title="First, try to put it back">
        <Points
          of={[
            'If it has just happened, choose Edit → Undo.',
            'Otherwise choose File → Version history, and restore the newest version from before the damage.',
            'The draft then carries on by itself.',
          ]}
        />
      </Section>
      <Section title="If that does not help">
        <Open look="plain" task={<Recover damage={damage} />}>
          Carry on from the intact rows…
        </Open>
      </Section>
    </>
  );
}

function Recover({ damage: { draft, intactRows, lostRows } }: Props): JSX.Element {
  const [reasonField, reason] = useReason();
  return (
    <Task title="Carry on from the intact rows?">
      <Points
        of={[
          `${plural(intactRows, 'row is', 'rows are')} kept, and ${plural(lostRows, 'row is', 'rows are')} given up for good.`,
          'The draft goes back to where it stood at the last intact row. Anything admins did after that must be done again.',
          'Mail that has gone out cannot be called back. Check the Record and the Outbox afterwards.',
        ]}
      />
      {reasonField}
      <Finish
        look="danger"
        intent={reason ? { type: 'recover', draft, reason } : NO_REASON}
        done="The draft carries on from its intact rows."
      >
        Give up {plural(lostRows, 'row')}
      </Finish>
    </Task>
  );
}
