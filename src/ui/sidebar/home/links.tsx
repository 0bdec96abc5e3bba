import type { JSX } from 'preact';
import type { DialogPage } from '../../../app/ports/platform';
import { Section } from '../../parts/layout';
import { OpenDialog } from '../../parts/query-button';
import { useView } from '../../server/context';
import { showTime } from '../../text/time';
import { PHASE_NAMES } from '../../text/words';
import { Corrections } from '../corrections/corrections';
import { Open } from '../navigation';
import { PublicRecord } from '../settings/public-record';
import { EditSettings } from '../settings/settings';
import { TakeOver } from '../settings/take-over';
import { Task } from '../task';

const PAGES: [DialogPage, string][] = [
  ['students', 'Students'],
  ['results', 'Results'],
  ['reports', 'Reports'],
  ['record', 'Record'],
  ['outbox', 'Outbox'],
];

export function LookUp({ draft, title = 'Look up' }: { draft: number; title?: string }): JSX.Element {
  return (
    <Section title={title}>
      <div class="buttons">
        {PAGES.map(([page, name]) => (
          <OpenDialog key={page} page={page} draft={draft}>
            {name}
          </OpenDialog>
        ))}
      </div>
    </Section>
  );
}

function PastDrafts(): JSX.Element {
  const { drafts, timeZone } = useView();
  const past = drafts.slice(0, -1).reverse();
  return (
    <Task title="Past drafts">
      {past.map(({ id, phase, endedAt }) => {
        const day = endedAt === null ? '' : ` ${showTime(endedAt, timeZone).split(',')[0]}`;
        return <LookUp key={id} draft={id} title={`Draft ${id} · ${PHASE_NAMES[phase]}${day}`} />;
      })}
    </Task>
  );
}

export function Manage(): JSX.Element {
  const { draft, drafts, me, operator } = useView();
  const rows: [string, JSX.Element | false | null][] = [
    ['Corrections', draft && <Corrections />],
    ['Settings', <EditSettings />],
    ['Public record', draft && <PublicRecord />],
    ['Past drafts', drafts.length > 1 && <PastDrafts />],
    ['Take over as operator', me !== operator && <TakeOver />],
  ];
  return (
    <nav class="rows" aria-label="Manage">
      {rows.map(
        ([name, task]) =>
          task && (
            <Open key={name} look="row" lasting task={task}>
              {name}
            </Open>
          ),
      )}
    </nav>
  );
}
