import type { JSX } from 'preact';
import type { RecordRow } from '../../app/reports/record';
import { Button } from '../parts/button';
import { Loading } from '../parts/loading';
import { useDraft, useView } from '../server/context';
import { useQuery } from '../server/use-query';
import { showTime, zoneName } from '../text/time';
import { DataTable } from './table/data-table';
import type { Column, Filter } from './table/rows';

export function WhoDidWhat(): JSX.Element {
  const { timeZone } = useView();
  const { id, students, labs } = useDraft();
  const { value: rows, error, reload } = useQuery({ type: 'record', draft: id }, [id]);
  if (!rows) return <Loading error={error} retry={reload} />;
  const columns: Column<RecordRow>[] = [
    { heading: 'When', width: 17, text: ({ at }) => showTime(at, timeZone), order: ({ sequence }) => sequence },
    { heading: 'Who', width: 25, text: ({ actor }) => actor },
    {
      heading: 'What',
      width: 58,
      text: ({ what, reason }) => `${what} ${reason}`,
      show: ({ what, reason }) => (
        <>
          {what} {reason && <p class="reason">Reason: {reason}</p>}
        </>
      ),
    },
  ];
  const registered = new Set(students.map(({ email }) => email));
  const heads = new Set(labs.flatMap((lab) => lab.heads.map(({ email }) => email)));
  const filter: Filter<RecordRow> = {
    label: 'Show',
    all: 'Everything',
    options: [
      ['Corrections', ({ reason }) => reason !== ''],
      ['By heads', ({ actor }) => heads.has(actor)],
      ['Not by students', ({ actor }) => !registered.has(actor)],
    ],
  };
  return (
    <DataTable
      label="Record"
      rows={rows}
      columns={columns}
      filters={[filter]}
      sorting={{ column: 0, descending: true }}
      empty="Nothing has happened yet."
      tools={<Button onPress={reload}>Refresh</Button>}
      download={{ kind: 'record', draft: id }}
      note={`Draft ${id}. Times are in ${zoneName(timeZone)}.`}
    />
  );
}
