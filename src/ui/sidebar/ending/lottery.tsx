import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TextField } from '../../parts/fields';
import { Figures } from '../../parts/layout';
import { Download } from '../../parts/query-button';
import { When } from '../../parts/time-field';
import { useDraft } from '../../server/context';
import { sourceNumbers } from '../../text/typed';
import { plural } from '../../text/words';
import { standingDraw } from '../facts';
import { Open } from '../navigation';
import { Finish, Task } from '../task';

export function Lottery(): JSX.Element {
  const draft = useDraft();
  const [typed, setTyped] = useState(new Map<number, string>());
  const { named = [], tickets = 0, frozenAt = 0 } = standingDraw(draft) ?? {};
  const read = named.map((_, index) => sourceNumbers(typed.get(index) ?? ''));
  const sources = read.filter((numbers) => numbers !== null);
  return (
    <>
      <Figures
        of={[
          ['Tickets', tickets],
          ['Labs', draft.labs.filter(({ lotteryQuota }) => lotteryQuota > 0).length],
        ]}
      />
      <p>
        The pool was frozen on <When at={frozenAt} />. Once the numbers are public, type them in.
      </p>
      {named.map((name, index) => (
        <TextField
          key={index}
          label={name}
          hint={`${typed.get(index) && !read[index] ? 'Not understood. ' : ''}Whole numbers with spaces between, in any order.`}
          value={typed.get(index) ?? ''}
          onChange={(text) => setTyped(new Map(typed).set(index, text))}
        />
      ))}
      <Open look="primary" disabled={sources.length < named.length} task={<Draw sources={sources} />}>
        Draw with these numbers…
      </Open>
      <Download look="link" kind="lottery-record" draft={draft.id}>
        Download the lottery record
      </Download>
    </>
  );
}

function Draw({ sources }: { sources: number[][] }): JSX.Element {
  const { named = [], tickets = 0 } = standingDraw(useDraft()) ?? {};
  return (
    <Task title="Are these the numbers?">
      <ul class="list">
        {sources.map((numbers, index) => (
          <li key={index}>
            <small>
              {named[index]} ({plural(numbers.length, 'number')})
            </small>
            <span class="numbers">{numbers.join(' · ')}</span>
          </li>
        ))}
      </ul>
      <p>
        They decide {plural(tickets, 'ticket')}. A wrong number can be mended only by voiding the lottery, in public.
      </p>
      <Finish warnsAhead command={{ type: 'draw', sources }} done="The lottery is drawn.">
        Draw the lottery
      </Finish>
    </Task>
  );
}
