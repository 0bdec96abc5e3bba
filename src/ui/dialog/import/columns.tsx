import type { JSX } from 'preact';
import type { DraftView } from '../../../app/api/view';
import type { ColumnMeaning, ImportPreview } from '../../../app/import/import-preview';
import { Options } from '../../parts/fields';
import { useDraft } from '../../server/context';
import { labNamer, ordinal } from '../../text/words';

const FIXED = {
  ignored: 'Leave out',
  email: 'Email address',
  number: 'Student number',
  givenName: 'Given name',
  familyName: 'Family name',
  createdAt: 'Time submitted',
  ranks: 'All choices in one cell',
} as const;

function meaningsFor({ roundCount, labs }: DraftView): ColumnMeaning[] {
  const ranks = Array.from({ length: roundCount }, (_, index) => index + 1);
  return [
    ...(Object.keys(FIXED) as (keyof typeof FIXED)[]).map((kind) => ({ kind })),
    ...(['choice', 'note'] as const).flatMap((kind) => ranks.map((rank) => ({ kind, rank }))),
    ...labs.map(({ id }) => ({ kind: 'lab' as const, lab: id })),
  ];
}

function letterOf(index: number): string {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

interface Props {
  columns: ImportPreview['columns'];
  meanings: ColumnMeaning[];
  onChange: (meanings: ColumnMeaning[]) => void;
}

export function Columns({ columns, meanings, onChange }: Props): JSX.Element {
  const draft = useDraft();
  const nameOf = labNamer(draft.labs);
  const describe = (meaning: ColumnMeaning): string => {
    if ('lab' in meaning) return `Rank given to ${nameOf(meaning.lab)}`;
    if ('rank' in meaning) return `${meaning.kind === 'note' ? 'Note to ' : ''}${ordinal(meaning.rank)} choice`;
    return FIXED[meaning.kind];
  };
  const offered = new Map([...meaningsFor(draft), ...meanings].map((meaning) => [describe(meaning), meaning]));
  const options = [...offered.keys()].map((text) => ({ value: text, text }));
  const choose = (column: number, text: string): void =>
    onChange(meanings.map((meaning, index) => (index === column ? (offered.get(text) ?? meaning) : meaning)));
  return (
    <ul class="list columns">
      {columns.map(({ heading, example }, index) => (
        <li key={index}>
          <div>
            <p class="one-line" title={heading}>
              <span class="quiet">{letterOf(index)}</span> {heading}
            </p>
            <small class="one-line">{example}</small>
          </div>
          <select
            aria-label={`Column ${letterOf(index)}: ${heading}`}
            value={describe(meanings[index] ?? { kind: 'ignored' })}
            onChange={(event) => choose(index, event.currentTarget.value)}
          >
            <Options options={options} />
          </select>
        </li>
      ))}
    </ul>
  );
}
