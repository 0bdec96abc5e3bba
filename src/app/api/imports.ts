import { isRefusal, refuse } from '../../draft/commands';
import { outsidePhases } from '../../draft/guards';
import { LIMITS } from '../../draft/limits';
import { plural, shorten, withCommas } from '../../draft/text';
import { execute } from '../commands/execute';
import { isDone, once, outdated } from '../commands/once';
import { Obstacle, stopIfRefused } from '../execution/errors';
import type { Execution } from '../execution/execution';
import { latestDraft } from '../execution/properties';
import type { ImportPreview } from '../import/import-preview';
import { faultSummary, previewImport } from '../import/preview';
import { takeIn } from '../intake/intake';
import { headOf, stateOf } from '../ledger/read';
import { GENERATED_TABS } from '../reports/generated-tabs';
import { MOST_ROWS, readTable } from '../tables/file';
import { policyOf } from '../tables/typed-tabs';
import type { ImportSource, OperationOf } from './protocol';

const RULE = 'Rankings can be imported only during registration';

/** Leaves out the product's tabs, except the roster, and its Forms' response tabs. */
export function tabNames(execution: Execution): string[] {
  const drafts = execution.properties.drafts();
  const latest = latestDraft(execution.properties);
  const forms = latest === null ? [] : [...stateOf(execution, latest).forms.values()];
  const named = ['Labs', 'Settings', ...GENERATED_TABS].map((name) => execution.properties.get(`tab.${name}`));
  const own = [...named, ...drafts.map((draft) => headOf(execution, draft).tab), ...forms.map(({ tab }) => tab)];
  return execution.platform.book.tabs().flatMap((tab) => (own.includes(tab.id()) ? [] : [tab.name()]));
}

function rowsOf({ platform }: Execution, source: ImportSource): string[][] {
  if (source.kind === 'tab') {
    const tab = platform.book.byName(source.name);
    if (!tab) throw new Obstacle('no-tab', `This Sheet has no tab called “${shorten(source.name)}”. Choose another.`);
    if (tab.lastRow() <= MOST_ROWS) return tab.displayed();
    throw new Obstacle(
      'too-many-rows',
      `The tab has more than ${withCommas(MOST_ROWS)} rows. Delete those not needed.`,
    );
  }
  // One byte past the limit is enough for the reader to refuse it.
  const bytes = new Uint8Array(Math.min(source.bytes.length, LIMITS.importBytes + 1));
  for (let i = 0; i < bytes.length; i += 1) bytes[i] = source.bytes.charCodeAt(i);
  const table = readTable(bytes);
  if (isRefusal(table)) throw new Obstacle(table.code, table.message);
  return table.rows;
}

export function previewOf(execution: Execution, { source, columns }: OperationOf<'preview-import'>): ImportPreview {
  const { draft } = stateOf(execution, latestDraft(execution.properties) ?? 1);
  stopIfRefused(outsidePhases(draft, ['registration'], RULE));
  return previewImport(draft, policyOf(execution), rowsOf(execution, source), execution.platform.now(), columns)
    .preview;
}

export function importRankings(execution: Execution, operation: OperationOf<'import'>): string {
  if (isDone(execution, operation)) return '';
  const { draft, source, columns, skipFaulty, receipts } = operation;
  stopIfRefused(outdated(execution, draft) ?? outsidePhases(stateOf(execution, draft).draft, ['registration'], RULE));
  const table = rowsOf(execution, source);
  const policy = policyOf(execution);
  const { cutoff } = takeIn(execution, draft, { hinted: true });
  const { preview, good: rows } = previewImport(stateOf(execution, draft).draft, policy, table, cutoff, columns);
  const faulty = new Set(preview.faults.map(({ row }) => row)).size;
  if (preview.problems.length > 0 || (faulty > 0 && !skipFaulty))
    stopIfRefused(refuse('faulty-rows', faultSummary(preview)));
  once(execution, operation, (change, annotations) => {
    const author = { actor: execution.platform.me(), cutoff };
    return execute(execution, change, { type: 'import', rows, via: 'import' }, author, {
      ...annotations,
      ...(!receipts && { mail: [] }),
    });
  });
  const leftOut = faulty > 0 ? ` ${plural(faulty, 'faulty row was', 'faulty rows were')} left out.` : '';
  return `${plural(rows.length, 'student was', 'students were')} imported.${leftOut}`;
}
