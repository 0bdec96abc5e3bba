import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ColumnMeaning, ImportPreview } from '../../../app/import/import-preview';
import { Action } from '../../parts/action';
import { Button } from '../../parts/button';
import { Tick } from '../../parts/fields';
import { Loading } from '../../parts/loading';
import { Notice } from '../../parts/notice';
import { closeDialog } from '../../server/call';
import { useConnection, useDraft } from '../../server/context';
import { useQuery } from '../../server/use-query';
import { plural } from '../../text/words';
import { Columns } from './columns';
import { faultyRows, Rows } from './rows';
import { ChooseSource, type Chosen } from './source';

export function Import(): JSX.Element {
  const { say } = useConnection();
  const { phase, students } = useDraft();
  const [step, setStep] = useState<Chosen | 'choose' | 'done'>('choose');
  const restart = (): void => {
    say('');
    setStep('choose');
  };
  if (phase !== 'registration') return <Notice tone="info">Rankings can be imported only during registration.</Notice>;
  if (step === 'choose') return <ChooseSource onChoose={setStep} />;
  if (step !== 'done') return <Preview chosen={step} onBack={restart} onDone={() => setStep('done')} />;
  return (
    <div class="stack">
      <h1>{plural(students.length, 'student is', 'students are')} now registered</h1>
      <div class="buttons">
        <Button look="primary" onPress={closeDialog}>
          Done
        </Button>
        <Button onPress={restart}>Import more</Button>
      </div>
    </div>
  );
}

/** What keeps the import from going ahead. */
function obstacle(preview: ImportPreview, skipFaulty: boolean): string | null {
  if (preview.problems.length > 0) return 'Say what each column holds first.';
  if (preview.good.length === 0) return 'There is no good row to import.';
  return preview.faults.length > 0 && !skipFaulty ? 'Mend the faulty rows, or tick the box to leave them out.' : null;
}

function Preview(props: { chosen: Chosen; onBack: () => void; onDone: () => void }): JSX.Element {
  const { name, source } = props.chosen;
  const { id: draft } = useDraft();
  const [columns, setColumns] = useState<ColumnMeaning[] | undefined>(undefined);
  const [skipFor, setSkipFor] = useState<ImportPreview | null>(null);
  const [receipts, setReceipts] = useState(false);
  const { value: preview, error, busy, reload } = useQuery({ type: 'preview-import', source, columns }, [columns]);
  const heading = (
    <div class="spread">
      <Button look="link" onPress={props.onBack}>
        <span class="chevron back" /> Choose another file or tab
      </Button>
      <strong class="one-line">{name}</strong>
    </div>
  );
  if (!preview)
    return (
      <>
        {heading}
        <Loading error={error} retry={reload} />
      </>
    );
  if (preview.columns.length === 0)
    return (
      <>
        {heading}
        <Notice tone="error">{preview.problems.join('\n')}</Notice>
      </>
    );
  const { good } = preview;
  const faulty = faultyRows(preview);
  const replaced = good.filter(({ replaces }) => replaces).length;
  // Consent to leave rows out holds for the faults that were shown, not for those of another reading.
  const skipFaulty = skipFor === preview;
  return (
    <>
      {heading}
      <div class="halves">
        <section class="scroller framed" aria-label="Columns">
          <h2>How the columns are read</h2>
          <small>The headings are in row {preview.headerRow}. Change any that is wrong.</small>
          <Columns
            columns={preview.columns}
            meanings={columns ?? preview.columns.map(({ meaning }) => meaning)}
            onChange={setColumns}
          />
        </section>
        <section class="scroller framed" aria-label="Rows" tabIndex={0}>
          {busy ? <Loading error={null} retry={reload} /> : <Rows preview={preview} />}
        </section>
      </div>
      <div class="spread closing">
        <div>
          {faulty > 0 && (
            <Tick
              label={`Leave out the ${plural(faulty, 'faulty row')}`}
              value={skipFaulty}
              onChange={(on) => setSkipFor(on ? preview : null)}
            />
          )}
          <Tick label="Mail each student a receipt" value={receipts} onChange={setReceipts} />
        </div>
        {replaced > 0 && <p>This replaces {plural(replaced, 'earlier registration')}.</p>}
        <Action
          look="primary"
          disabled={busy}
          intent={obstacle(preview, skipFaulty) ?? { type: 'import', draft, source, columns, skipFaulty, receipts }}
          done="The rankings are imported."
          onDone={props.onDone}
        >
          {good.length > 0 ? `Import ${plural(good.length, 'student')}` : 'Import'}
        </Action>
      </div>
    </>
  );
}
