import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { OutboxRow } from '../../app/outbox/outbox-rows';
import { Button } from '../parts/button';
import { Tick } from '../parts/fields';
import { Loading } from '../parts/loading';
import { Notice } from '../parts/notice';
import { useDraft } from '../server/context';
import { useQuery } from '../server/use-query';
import { Remedies, StatusBadge, STATUSES } from './mail-status';

export function MailPreview({ row, onBack }: { row: OutboxRow; onBack: () => void }): JSX.Element {
  const { key, to, about, status, detail } = row;
  const { value: letter, error, reload } = useQuery({ type: 'preview-mail', draft: useDraft().id, key }, [key]);
  const [plain, setPlain] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const { advice } = STATUSES[status];
  return (
    <div class="fill">
      <div class="spread">
        <Button look="link" onPress={onBack}>
          <span class="chevron back" /> Back to the Outbox
        </Button>
        <Tick label="Show as plain text" value={plain} onChange={setPlain} />
      </div>
      <h1 ref={heading} tabIndex={-1}>
        {letter?.subject ?? about}
      </h1>
      <p>
        To {to} <StatusBadge status={status} /> <span class="quiet">{detail}</span>
      </p>
      {advice && (
        <Notice tone="warning">
          <div class="spread wide">
            <p>{advice}</p>
            <Remedies rows={[row]} />
          </div>
        </Notice>
      )}
      {!letter && <Loading error={error} retry={reload} />}
      {letter && !plain && <iframe class="scroller framed" title="Message preview" sandbox="" srcdoc={letter.html} />}
      {letter && plain && (
        <pre class="scroller framed" tabIndex={0}>
          {letter.text}
        </pre>
      )}
    </div>
  );
}
