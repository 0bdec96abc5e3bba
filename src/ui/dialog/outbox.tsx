import type { JSX } from 'preact';
import type { OutboxRow } from '../../app/outbox/outbox-rows';
import { Button } from '../parts/button';
import { Loading } from '../parts/loading';
import { Notice } from '../parts/notice';
import { useConnection, useDraft } from '../server/context';
import { useQuery } from '../server/use-query';
import { showTime, zoneName } from '../text/time';
import { plural } from '../text/words';
import { MailPreview } from './mail-preview';
import { needsPerson, Remedies, StatusBadge, STATUSES } from './mail-status';
import { DataTable } from './table/data-table';
import { filterBy, type Column } from './table/rows';
import { useOpened } from './table/use-opened';

export function Outbox(): JSX.Element {
  const { view, refresh } = useConnection();
  const { id } = useDraft();
  const { value: rows, error, reload } = useQuery({ type: 'outbox', draft: id }, [view]);
  const [openKey, open] = useOpened();
  if (!rows) return <Loading error={error} retry={reload} />;

  const opened = rows.find(({ key }) => key === openKey);
  const troubled = rows.filter(needsPerson);
  const columns: Column<OutboxRow>[] = [
    {
      heading: 'Message',
      width: 27,
      text: ({ about }) => about,
      show: ({ key, about, to }) => (
        <Button look="link" label={`${about}, to ${to}`} onPress={() => open(key)}>
          {about}
        </Button>
      ),
    },
    { heading: 'To', width: 29, text: ({ to }) => to },
    {
      heading: 'Status',
      width: 27,
      text: ({ status, detail }) => `${status} ${detail}`,
      order: ({ status }) => Object.keys(STATUSES).indexOf(status),
      show: ({ status, detail }) => (
        <>
          <StatusBadge status={status} /> <small>{detail}</small>
        </>
      ),
    },
    {
      heading: 'Sent or queued',
      width: 17,
      text: ({ sentAt, queuedAt }) => showTime(sentAt ?? queuedAt, view.timeZone),
      order: ({ sentAt, queuedAt }) => sentAt ?? queuedAt,
    },
  ];
  return (
    <>
      <div class="fill" hidden={!!opened}>
        {view.settings.mail === 'hold' && (
          <Notice tone="warning">Mail is on hold, so no message goes out. Turn it on in the sidebar.</Notice>
        )}
        {troubled.length > 0 && (
          <Notice tone="warning">
            <div class="spread wide">
              <p>
                <strong>{plural(troubled.length, 'message needs', 'messages need')} you.</strong>{' '}
                {troubled.some(({ status }) => status === 'uncertain') && 'An uncertain one may already have arrived.'}{' '}
                Open one to decide on it alone.
              </p>
              <Remedies rows={troubled} />
            </div>
          </Notice>
        )}
        <DataTable
          label="Outbox"
          rows={rows}
          columns={columns}
          filters={[
            filterBy('Status', 'Any status', rows, ({ status }) => STATUSES[status].name),
            filterBy('Kind', 'Any kind', rows, ({ about }) => about.replace(/: .*/s, '')),
          ]}
          sorting={troubled.length > 0 ? { column: 2, descending: false } : { column: 3, descending: true }}
          empty="There is no mail yet."
          tools={<Button onPress={refresh}>Refresh</Button>}
          note={`Draft ${id}. Times are in ${zoneName(view.timeZone)}.`}
        />
      </div>
      {opened && <MailPreview row={opened} onBack={() => open(null)} />}
    </>
  );
}
