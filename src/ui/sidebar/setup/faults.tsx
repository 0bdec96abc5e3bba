import type { JSX } from 'preact';
import type { CellFault } from '../../../app/state/settings';
import { LongList } from '../../parts/long-list';

export function Faults({ tab, faults }: { tab: string; faults: CellFault[] }): JSX.Element {
  return (
    <LongList items={faults}>
      {({ cell, message }) => (
        <li>
          <p>
            <strong>{cell ? `${tab}, cell ${cell}` : tab}:</strong> {message}
          </p>
        </li>
      )}
    </LongList>
  );
}
