import type { JSX } from 'preact';
import type { OutboxRow } from '../../app/outbox/outbox-rows';
import type { MailStatus } from '../../app/state/message';
import { Action } from '../parts/action';
import { Badge, type Tone } from '../parts/notice';
import { useDraft } from '../server/context';
import { plural } from '../text/words';

/** `advice` is given for the states that wait for a person. */
export const STATUSES: Record<MailStatus, { name: string; tone: Tone; advice?: string }> = {
  uncertain: {
    name: 'Uncertain',
    tone: 'error',
    advice: 'Sending was cut off, so it may have gone out. Look in the operator’s Sent folder before you resend.',
  },
  failed: { name: 'Failed', tone: 'error', advice: 'Google refused to send it. Check the address before you resend.' },
  bounced: { name: 'Bounced', tone: 'error', advice: 'It came back undelivered. Check the address before you resend.' },
  waiting: { name: 'Waiting', tone: 'warning' },
  sending: { name: 'Sending', tone: 'warning' },
  sent: { name: 'Sent', tone: 'good' },
  dropped: { name: 'Dropped', tone: 'plain' },
};

export function needsPerson({ status }: OutboxRow): boolean {
  return STATUSES[status].advice !== undefined;
}

export function StatusBadge({ status }: { status: MailStatus }): JSX.Element {
  return <Badge tone={STATUSES[status].tone}>{STATUSES[status].name}</Badge>;
}

export function Remedies({ rows }: { rows: OutboxRow[] }): JSX.Element {
  const about = { draft: useDraft().id, keys: rows.map(({ key }) => key) };
  const messages = plural(rows.length, 'message');
  return (
    <div class="buttons">
      <Action intent={{ type: 'resend', ...about }} done={`${messages} queued again.`}>
        Resend {messages}
      </Action>
      <Action intent={{ type: 'dismiss', ...about }} done={`${messages} will not be sent again.`}>
        Do not resend
      </Action>
    </div>
  );
}
