import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ExportKind } from '../../../app/reports/exports';
import { Button } from '../../parts/button';
import { SelectField, TextField } from '../../parts/fields';
import { Download } from '../../parts/query-button';
import { figure } from '../../text/words';
import { findRows, indexRows, sortRows, type Column, type Filter, type Sorting } from './rows';

const PAGE = 50;

interface Props<Row> {
  label: string;
  /** Searching and sorting are prepared again only when this is a new array. */
  rows: Row[];
  columns: Column<Row>[];
  filters?: Filter<Row>[];
  sorting?: Sorting;
  /** Said when there is no row at all. */
  empty: string;
  tools?: ComponentChildren;
  /** The export of the whole table. It is not narrowed by a search or a filter. */
  download?: { kind: ExportKind; draft: number };
  note?: string;
}

export function DataTable<Row>(props: Props<Row>): JSX.Element {
  const { label, rows, columns, filters = [], empty, tools, download, note } = props;
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState(new Map<string, string>());
  const [sorting, setSorting] = useState(props.sorting ?? { column: 0, descending: false });
  const [page, setPage] = useState(0);
  const scroller = useRef<HTMLDivElement>(null);

  const indexed = useMemo(() => indexRows(rows, columns), [rows]);
  const sorted = useMemo(() => sortRows(indexed, columns, sorting), [indexed, sorting]);
  const active = filters.map((filter) => filter.options.find(([name]) => name === chosen.get(filter.label)));
  const found = findRows(
    sorted,
    query,
    active.flatMap((option) => (option ? [option[1]] : [])),
  );
  const last = Math.max(0, Math.ceil(found.length / PAGE) - 1);
  const at = Math.min(page, last);
  const shown = found.slice(at * PAGE, (at + 1) * PAGE);
  useEffect(() => scroller.current?.scrollTo(0, 0), [at, query, chosen, sorting]);

  function fromStart<T>(set: (value: T) => void, value: T): void {
    set(value);
    setPage(0);
  }
  function turnTo(next: number): void {
    setPage(next);
    // Where the table scrolls with what is around it, its first row is out of sight by now.
    scroller.current?.previousElementSibling?.scrollIntoView({ block: 'nearest' });
  }
  const range = `${figure(at * PAGE + 1)}–${figure(at * PAGE + shown.length)} of ${figure(found.length)}`;
  return (
    <>
      <div class="toolbar">
        <TextField kind="search" label="Search" value={query} onChange={(text) => fromStart(setQuery, text)} />
        {filters.map(({ label, all, options }, index) => (
          <SelectField
            key={label}
            label={label}
            options={[{ value: '', text: all }, ...options.map(([name]) => ({ value: name, text: name }))]}
            value={active[index]?.[0] ?? ''}
            onChange={(name) => fromStart(setChosen, new Map(chosen).set(label, name))}
          />
        ))}
        <div class="buttons">
          {tools}
          {download && (
            <Download {...download}>
              {found.length < rows.length ? 'Download all, unfiltered' : 'Download CSV'}
            </Download>
          )}
        </div>
      </div>
      <div class="scroller framed" ref={scroller} tabIndex={0} role="region" aria-label={label}>
        <table class="data" aria-label={label}>
          <Headings columns={columns} sorting={sorting} onSort={(next) => fromStart(setSorting, next)} />
          <tbody>
            {shown.map((row) => (
              <tr>
                {columns.map(({ text, show = text }) => (
                  <td>{show(row)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {shown.length === 0 && <p class="loading">{rows.length === 0 ? empty : 'Nothing matches.'}</p>}
      </div>
      <div class="spread">
        <small>{note}</small>
        <div class="buttons pager">
          <span role="status">{shown.length === 0 ? 'No rows' : range}</span>
          <Button disabled={at === 0} onPress={() => turnTo(at - 1)}>
            Previous
          </Button>
          <Button disabled={at === last} onPress={() => turnTo(at + 1)}>
            Next
          </Button>
        </div>
      </div>
    </>
  );
}

function Headings<Row>(props: {
  columns: Column<Row>[];
  sorting: Sorting;
  onSort: (next: Sorting) => void;
}): JSX.Element {
  const { columns, sorting, onSort } = props;
  const direction = sorting.descending ? 'descending' : 'ascending';
  return (
    <thead>
      <tr>
        {columns.map(({ heading, width }, column) => (
          <th scope="col" style={{ width: `${width}%` }} aria-sort={column === sorting.column ? direction : undefined}>
            <button
              type="button"
              onClick={() => onSort({ column, descending: column === sorting.column && !sorting.descending })}
            >
              {heading}
            </button>
          </th>
        ))}
      </tr>
    </thead>
  );
}
