import type { JSX } from 'preact';
import { OpenDialog } from '../../parts/query-button';
import { useDraft } from '../../server/context';
import { BestHint } from './best-possible';

export function Propose({ look }: { look: 'primary' | 'link' }): JSX.Element {
  return (
    <div class="stack tight">
      <BestHint />
      <OpenDialog look={look} page="proposal" draft={useDraft().id}>
        Propose placements…
      </OpenDialog>
    </div>
  );
}
