import type { JSX } from 'preact';
import type { ImportPreview } from '../../../app/import/import-preview';
import { Points } from '../../parts/layout';
import { LongList } from '../../parts/long-list';
import { Badge, Notice } from '../../parts/notice';
import { useDraft } from '../../server/context';
import { figure, labNamer, listOf, plural } from '../../text/words';

export function faultyRows({ faults }: ImportPreview): number {
  return new Set(faults.map(({ row }) => row)).size;
}

export function Rows({ preview }: { preview: ImportPreview }): JSX.Element {
  const { problems, faults, good, repeatedRows } = preview;
  const nameOf = labNamer(useDraft().labs);
  if (problems.length > 0)
    return (
      <Notice tone="error" title="The columns are not clear yet">
        <Points of={problems} />
        <p>You can leave the table as it is, and choose on the left what each column holds.</p>
      </Notice>
    );
  return (
    <div class="stack">
      {faults.length > 0 && (
        <Notice tone="error" title={`${plural(faultyRows(preview), 'row is', 'rows are')} faulty`}>
          <LongList items={faults}>
            {({ row, value, reason }) => (
              <li>
                <strong>Row {row}</strong> {value && <code>{value}</code>} <p>{reason}</p>
              </li>
            )}
          </LongList>
        </Notice>
      )}
      {repeatedRows.length > 0 && (
        <Notice tone="info">
          {`Passed over, since a later row has the same address: row ${listOf(repeatedRows.map(String), 20)}.`}
        </Notice>
      )}
      <div>
        <h2>Good rows ({figure(good.length)})</h2>
        <LongList items={good} first={25}>
          {({ row, name, email, number, ranks, replaces }) => (
            <li key={row}>
              <div class="spread">
                <p>
                  <span class="quiet">Row {row}</span> {name} · {email} · {number}
                </p>
                {replaces && <Badge tone="warning">Replaces</Badge>}
              </div>
              <small>{ranks.map((lab, index) => `${index + 1}. ${nameOf(lab)}`).join(' · ') || 'No lab'}</small>
            </li>
          )}
        </LongList>
      </div>
    </div>
  );
}
