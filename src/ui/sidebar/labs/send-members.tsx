import type { JSX } from 'preact';
import type { LabView } from '../../../app/api/view';
import { Action } from '../../parts/action';
import { useDraft } from '../../server/context';

export function SendMembers({ lab }: { lab: LabView }): JSX.Element | null {
  const { id: draft, phase, importedYear } = useDraft();
  if (phase !== 'finalized' || importedYear !== null || lab.heads.length === 0) return null;
  return (
    <div class="stack tight">
      <Action intent={{ type: 'send-members', draft, labs: [lab.id] }} done="The list is in the Outbox.">
        Send the heads their list again
      </Action>
      <small>It also names the lab’s members of earlier years.</small>
    </div>
  );
}
