import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ExportKind } from '../../../app/reports/exports';
import type { Statistics } from '../../../app/reports/statistics-model';
import { SelectField } from '../../parts/fields';
import { Figures } from '../../parts/layout';
import { Loading } from '../../parts/loading';
import { Download } from '../../parts/query-button';
import { useDraft, useView } from '../../server/context';
import { useQuery } from '../../server/use-query';
import { toField } from '../../text/time';
import { PHASE_NAMES, sum } from '../../text/words';
import { BestPossibleCards } from './best-possible';
import { ChartCard } from './chart-card';
import { alignment, perDay, perPhase, shares, showValue, trend } from './figures';

const DOWNLOADS: [ExportKind, string][] = [
  ['students', 'Students'],
  ['results', 'Results'],
  ['record', 'Record'],
  ['system-logs', 'System logs'],
  ['lottery-record', 'Lottery record'],
];
const NOBODY_PLACED = 'Nobody is placed yet.';

export function Reports(): JSX.Element {
  const { drafts, timeZone } = useView();
  const [draft, setDraft] = useState(useDraft().id);
  const { value, error, busy, reload } = useQuery({ type: 'statistics', draft }, [draft]);
  const options = drafts.map(({ id, phase, endedAt }) => ({
    value: String(id),
    text: `Draft ${id} · ${PHASE_NAMES[phase]} ${endedAt === null ? '' : toField(endedAt, timeZone).slice(0, 4)}`.trim(),
  }));
  return (
    <>
      <div class="toolbar">
        <SelectField
          label="Draft"
          options={options.reverse()}
          value={String(draft)}
          onChange={(id) => setDraft(Number(id))}
        />
        <div class="buttons" key={draft}>
          <span class="quiet">Download CSV:</span>
          {DOWNLOADS.map(([kind, name]) => (
            <Download key={kind} kind={kind} draft={draft} label={`Download ${name.toLowerCase()}`}>
              {name}
            </Download>
          ))}
        </div>
      </div>
      <div class="scroller" tabIndex={0} role="region" aria-label="Charts">
        {value && !busy ? (
          <Charts draft={draft} statistics={value} />
        ) : (
          <Loading error={busy ? null : error} retry={reload} />
        )}
      </div>
    </>
  );
}

function Charts({ draft, statistics }: { draft: number; statistics: Statistics }): JSX.Element {
  const [lab, setLab] = useState('');
  const { borda, labs, lotteryAlignment } = statistics;
  const placed = sum(statistics.perPhase, (phase) => phase.placed);
  const { byRank, unranked } = statistics.alignment;
  const firsts = byRank[0] ?? 0;
  const registered = placed + (statistics.perPhase.at(-1)?.remaining ?? 0);
  // Without its students export, an imported draft would seem to have given nobody a choice of theirs.
  const knowsRankings = !statistics.imported || labs.some(({ demand }) => demand > 0);
  const score =
    borda === null
      ? ''
      : ` Borda score ${borda.toFixed(2)}: it is 1 if everyone has their 1st choice, and 0 if all have their last or none.`;
  return (
    <div class="cards">
      <div class="wide stack tight">
        <Figures
          of={[
            ['Registered', registered],
            ['Placed', placed],
            ['In their 1st choice', showValue(placed > 0 && knowsRankings ? firsts / placed : null, 'share')],
            ['In none of their choices', knowsRankings ? unranked : showValue(null, 'share')],
          ]}
        />
        {statistics.imported && (
          <small>
            This draft was imported. Its quotas are not known, so each lab counts with as many seats as it filled.
            {!knowsRankings && ' Nor are its rankings or the days of registering.'}
          </small>
        )}
      </div>
      {labs.some(({ demand }) => demand > 0) && !statistics.imported && (
        <BestPossibleCards draft={draft} statistics={statistics} />
      )}
      {knowsRankings && (
        <>
          <ChartCard
            figure={alignment(
              'Preference alignment',
              `How students had ranked what they got. “Other” is what they had not.${score}`,
              statistics.alignment,
            )}
            empty={NOBODY_PLACED}
          />
          <ChartCard
            figure={alignment('Lottery alignment', 'The same, for those placed by the lottery.', lotteryAlignment)}
            empty="Nobody is placed by lottery."
          />
        </>
      )}
      <ChartCard wide figure={shares(statistics)} empty="There are no seats and no rankings yet." />
      <ChartCard wide figure={perPhase(statistics, lab)} empty={NOBODY_PLACED}>
        <SelectField
          label="Lab"
          options={[{ value: '', text: 'All labs' }, ...labs.map(({ id, name }) => ({ value: id, text: name }))]}
          value={lab}
          onChange={setLab}
        />
      </ChartCard>
      {knowsRankings && <ChartCard wide figure={perDay(statistics)} empty="Nobody has registered yet." />}
      <ChartCard wide figure={trend(statistics)} empty="This appears once a draft is finalized." />
    </div>
  );
}
