import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ImportSource } from '../../../app/api/protocol';
import type { ColumnMeaning, Guidance, ImportPreview } from '../../../app/import/import-preview';
import { Button } from '../../parts/button';
import { Tick } from '../../parts/fields';
import { Loading } from '../../parts/loading';
import { Notice } from '../../parts/notice';
import { useConnection, useDraft } from '../../server/context';
import { useQuery } from '../../server/use-query';
import { plural } from '../../text/words';
import { Columns } from './columns';
import { Questions } from './questions';
import { faultyRows, Rows } from './rows';

/** What keeps the import from going ahead. */
function obstacle(
  { questions, problems, good, faults }: ImportPreview,
  skipFaulty: boolean,
  receipts: boolean,
): string | null {
  if (questions.some(({ answer }) => answer === null)) return 'Answer the questions first.';
  if (problems.length > 0) return 'The table cannot be read yet. The preview says why.';
  if (good.length === 0) return 'There is no row to import.';
  if (faults.length > 0 && !skipFaulty) return 'Mend the faulty rows, or tick the box to leave them out.';
  const changes = receipts || good.some(({ effect }) => effect !== 'unchanged');
  return changes
    ? null
    : 'These students are already registered just as the table says, so there is nothing to import.';
}

export function Preview({ source, onDone }: { source: ImportSource; onDone: () => void }): JSX.Element {
  const { send, say, changing } = useConnection();
  const { id: draft } = useDraft();
  const [guidance, setGuidance] = useState<Guidance>({ answers: [], meanings: [], ticked: [] });
  const [skipFor, setSkipFor] = useState<string | null>(null);
  const [receipts, setReceipts] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);
  const { value: preview, error, busy, reload } = useQuery({ type: 'preview-import', source, guidance }, [guidance]);
  if (!preview) return <Loading error={error} retry={reload} />;
  if (preview.columns.length === 0) return <Notice tone="error">{preview.problems.join('\n')}</Notice>;

  const { good, faults, seen, headerRow, exporter } = preview;
  const changed = good.filter(({ effect }) => effect !== 'unchanged');
  const replaced = changed.filter(({ replaces }) => replaces).length;
  // Consent to leave rows out holds for the faults that were shown, not for those of another reading.
  const skipFaulty = skipFor === JSON.stringify(faults);
  const guide = (more: Partial<Guidance>): void => {
    setFailure(null);
    setGuidance({ ...guidance, ...more });
  };
  const answer = (question: string, option: string): void =>
    guide({ answers: [{ question, option }, ...guidance.answers.filter((other) => other.question !== question)] });
  const set = (column: number, meaning: ColumnMeaning): void =>
    guide({ meanings: [{ column, meaning }, ...guidance.meanings.filter((other) => other.column !== column)] });
  const readAgain = (): Promise<void> => {
    // A tick belongs to a row's number, which may be another student's by now.
    if (guidance.ticked.length > 0) setGuidance({ ...guidance, ticked: [] });
    return reload();
  };
  const press = async (): Promise<void> => {
    const why = obstacle(preview, skipFaulty, receipts);
    setFailure(why);
    if (why) return;
    const reply = await send({ type: 'import', draft, source, guidance, seen, skipFaulty, receipts });
    if (reply.ok) {
      say(reply.value.note || 'The rankings are imported.');
      return onDone();
    }
    setFailure(reply.message);
    if (reply.code === 'stale') await readAgain();
  };
  return (
    <>
      <div class="halves">
        <section class="scroller framed" aria-label="Columns">
          <h2>How the columns are read</h2>
          <small>
            {exporter && `This looks like an export of ${exporter}. `}
            {headerRow > 0 ? `The headings are in row ${headerRow}.` : 'There are no headings.'} Change any column that
            is wrong.
          </small>
          <Columns preview={preview} set={guidance.meanings} onSet={set} />
        </section>
        <section class="scroller framed" aria-label="Rows" aria-busy={busy} tabIndex={0}>
          <div class="stack">
            <Questions questions={preview.questions} answers={guidance.answers} onAnswer={answer} />
            <Rows preview={preview} ticked={guidance.ticked} onTick={(ticked) => guide({ ticked })} />
          </div>
        </section>
      </div>
      {failure && <Notice tone="error">{failure}</Notice>}
      <div class="spread closing">
        <div>
          {faults.length > 0 && (
            <Tick
              label={`Leave out the ${plural(faultyRows(faults), 'faulty row')}`}
              value={skipFaulty}
              onChange={(on) => {
                setFailure(null);
                setSkipFor(on ? JSON.stringify(faults) : null);
              }}
            />
          )}
          <Tick label="Mail each student a receipt" value={receipts} onChange={setReceipts} />
        </div>
        {replaced > 0 && <p>This replaces {plural(replaced, 'earlier registration')}.</p>}
        {source.kind === 'tab' && (
          <Button disabled={busy} onPress={readAgain}>
            Read the tab again
          </Button>
        )}
        <Button look="primary" disabled={busy || changing} onPress={press}>
          {changed.length > 0
            ? `Import ${plural(changed.length, 'student')}`
            : receipts && good.length > 0
              ? `Mail ${plural(good.length, 'receipt')}`
              : 'Import'}
        </Button>
      </div>
    </>
  );
}
