import type { ComponentChildren, JSX } from 'preact';
import type { LabView } from '../../../app/api/view';
import { Counts } from '../../parts/layout';
import { Shortlist } from '../../parts/shortlist';
import { useDraft } from '../../server/context';
import { searchTextOf } from '../facts';
import { Open } from '../navigation';
import { LabPage } from './lab-page';

/** Which labs to show first, and the words for them. */
export interface Attention {
  urgency: (lab: LabView) => number;
  shown: string;
  none: string;
  most?: number;
  kept?: (lab: LabView) => boolean;
}

interface Props extends Attention {
  label: string;
  columns: Record<string, (lab: LabView) => ComponentChildren>;
  /** A table with fields leaves out the closed labs, and has no links between one field and the next. */
  editable?: boolean;
  /** A line under a lab's name. */
  detail?: (lab: LabView) => string;
}

export function LabTable({ label, columns, editable = false, detail, ...attention }: Props): JSX.Element {
  const labs = useDraft().labs.filter(({ closed }) => !(editable && closed));
  const name = (lab: LabView): ComponentChildren =>
    editable ? (
      lab.name
    ) : (
      <Open lasting task={<LabPage id={lab.id} />}>
        {lab.closed ? `${lab.name} (closed)` : lab.name}
      </Open>
    );
  return (
    <Shortlist items={labs} text={searchTextOf} {...attention}>
      {(shown) => (
        <Counts
          label={label}
          headings={['Lab', ...Object.keys(columns)]}
          keys={shown.map(({ id }) => id)}
          rows={shown.map((lab) => [
            <>
              {name(lab)}
              {detail && <small>{detail(lab)}</small>}
            </>,
            ...Object.values(columns).map((cell) => cell(lab)),
          ])}
        />
      )}
    </Shortlist>
  );
}
