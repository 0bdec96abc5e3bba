import type { JSX } from 'preact';
import type { LabView } from '../../app/api/view';
import { Section } from '../parts/layout';
import { useDraft, useView } from '../server/context';
import { showTime } from '../text/time';

/** What a lab's heads wrote that did not count, newest first, so that an admin can act on what they meant. */
export function Uncounted({ replies }: { replies: LabView['uncounted'] }): JSX.Element {
  const { timeZone } = useView();
  return (
    <>
      {[...replies].reverse().map(({ from, at, text, why }) => (
        <div key={`${from}${at}`} class="uncounted">
          <small>
            {from}, {showTime(at, timeZone)}
          </small>
          <blockquote>{text || '(No text)'}</blockquote>
          <small>{why}</small>
        </div>
      ))}
    </>
  );
}

export function UncountedWishes(): JSX.Element | null {
  const labs = useDraft().labs.filter(({ uncounted }) => uncounted.length > 0);
  if (labs.length === 0) return null;
  return (
    <Section title="Replies that did not count">
      {labs.map(({ id, name, uncounted }) => (
        <div key={id} class="stack tight">
          <strong>{name}</strong>
          <Uncounted replies={uncounted} />
        </div>
      ))}
    </Section>
  );
}
