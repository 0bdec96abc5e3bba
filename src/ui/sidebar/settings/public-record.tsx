import type { JSX } from 'preact';
import { Action } from '../../parts/action';
import { Points } from '../../parts/layout';
import { Notice } from '../../parts/notice';
import { ShareLink } from '../../parts/share-link';
import { useView } from '../../server/context';
import { Task } from '../task';

export function PublicRecord(): JSX.Element {
  const { wanted, url, steps } = useView().publicRecord;
  return (
    <Task title="Public record">
      <p>A separate, view-only Sheet that lets anyone see that the draft was fair. It keeps itself up to date.</p>
      <Points
        of={[
          'It shows when each phase began and ended, and each lottery’s size and quotas.',
          'It shows no student’s name, address or number.',
          'When each lab answered, and the lottery’s seed and outcome, appear only once the draft is finalized.',
        ]}
      />
      {steps && (
        <Notice tone="warning">
          <p>Google did not let DRAP share it. Unless you have done so already, open it and share it by hand:</p>
          <Points of={steps} />
        </Notice>
      )}
      {url && <ShareLink label="Link to share" url={url} open="Open the public record" />}
      {!url && wanted && <Notice tone="info">It is being made. Its link appears here within a minute or two.</Notice>}
      {!wanted && (
        <Action look="primary" intent={{ type: 'publish-record' }} done="The public record is turned on.">
          Publish the record
        </Action>
      )}
    </Task>
  );
}
