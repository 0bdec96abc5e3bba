import type { JSX } from 'preact';
import type { AdminCommand } from '../../../draft/commands';
import { Notice } from '../../parts/notice';
import { useView } from '../../server/context';
import { showDistance } from '../../text/time';

function nameOf(type: AdminCommand['type']): string {
  return `“${type.charAt(0).toUpperCase()}${type.slice(1).replaceAll('-', ' ')}”`;
}

/** The commands that had to wait for the Forms to be read. */
export function PutOff(): JSX.Element {
  const { health, now } = useView();
  const ago = (at: number): string => showDistance(Math.min(at, now), now);
  return (
    <>
      {health.deferred.map(({ type, since }) => (
        <Notice key={`${type}${since}`} tone="info" title={`${nameOf(type)} is under way`}>
          {`It was recorded ${ago(since)}, and takes effect by itself once the Forms have been read. You need not do it again.`}
        </Notice>
      ))}
      {health.refusedLater.map(({ type, at, message }) => (
        <Notice key={`${type}${at}`} tone="warning" title={`${nameOf(type)} was not carried out`}>
          <p>{message}</p>
          <small>Refused {ago(at)}, once the Forms had been read.</small>
        </Notice>
      ))}
    </>
  );
}
