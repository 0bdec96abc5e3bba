import type { JSX } from 'preact';
import { Options, type Option } from '../../parts/fields';
import { Badge } from '../../parts/notice';
import { useDraft } from '../../server/context';
import { choiceOf, rankName } from '../../text/choices';
import { ordinal } from '../../text/words';
import { DataTable } from '../table/data-table';
import type { Column, Filter } from '../table/rows';
import { useNames } from './names';
import { changes, gainsByShortRanking, isMove, type Row } from './plan';

interface Props {
  rows: Row[];
  /** `null` takes the pin away. */
  onPin: (email: string, id: string | null) => void;
}

const FILTER: Filter<Row> = {
  label: 'Show',
  all: 'Everyone considered',
  options: [
    ['Newly placed', (row) => !row.from && changes(row)],
    ['Moved', isMove],
    ['Still unplaced', ({ to }) => !to],
    ['Gain, with a short ranking', gainsByShortRanking],
    ['Pinned', ({ pinned }) => pinned],
  ],
};

export function ProposalRows({ rows, onPin }: Props): JSX.Element {
  const names = useNames();
  const offered = useDraft()
    .labs.filter(({ closed }) => !closed)
    .flatMap(({ id, projects }) => (projects.length > 0 ? projects.map((project) => project.id) : [id]));
  const open = new Set(offered);
  const idOf = ({ to }: Row): string => (to ? choiceOf(to) : '');
  const ranked = ({ ranking, barred }: Row): Option[] =>
    ranking.flatMap((id, i) =>
      open.has(id)
        ? [
            {
              value: id,
              text: `${ordinal(i + 1)}: ${names.choice(id)}${barred.includes(id) ? ' – passed them over' : ''}`,
            },
          ]
        : [],
    );
  const columns: Column<Row>[] = [
    {
      heading: 'Student',
      width: 21,
      text: ({ email }) => `${names.student(email)} ${email}`,
      show: ({ email }) => names.student(email),
    },
    {
      heading: 'Now',
      width: 27,
      text: ({ from, fromRank }) => (from ? `${ordinal(fromRank)}: ${names.choice(from)}` : 'Unplaced'),
      order: ({ fromRank }) => fromRank,
    },
    {
      heading: 'Proposed',
      width: 33,
      text: ({ to }) => names.choice(to),
      show: (row) => (
        <select
          aria-label={`Proposed for ${names.student(row.email)}`}
          value={idOf(row)}
          onChange={(event) => onPin(row.email, event.currentTarget.value)}
        >
          <Options options={ranked(row)} />
          {!row.from && <option value="">Leave unplaced</option>}
          <optgroup label="Not in their ranking">
            <Options
              options={offered
                .filter((id) => !row.ranking.includes(id))
                .map((id) => ({ value: id, text: names.choice(id) }))}
            />
          </optgroup>
        </select>
      ),
    },
    {
      heading: 'Result',
      width: 12,
      text: ({ to, toRank }) => (to ? rankName(toRank) : 'Unplaced'),
      order: ({ to, toRank }) => toRank || (to ? 1000 : 1001),
      show: (row) =>
        row.overLimit ? (
          <Badge tone="warning">Over a limit</Badge>
        ) : isMove(row) ? (
          <Badge tone="warning">Moved</Badge>
        ) : !row.to ? (
          <Badge tone="plain">Unplaced</Badge>
        ) : row.from ? (
          'Stays'
        ) : (
          <Badge tone="good">Placed</Badge>
        ),
    },
    {
      heading: 'Pin',
      width: 7,
      text: ({ pinned }) => (pinned ? 'Pinned' : ''),
      show: (row) => (
        <input
          type="checkbox"
          aria-label={`Pin ${names.student(row.email)}`}
          checked={row.pinned}
          onChange={() => onPin(row.email, row.pinned ? null : idOf(row))}
        />
      ),
    },
  ];
  return (
    <DataTable
      label="Proposed placements"
      rows={rows}
      columns={columns}
      filters={[FILTER]}
      empty="There is nobody to consider."
      note="A row that you change or pin stays as it is, and the others are worked out again around it."
    />
  );
}
