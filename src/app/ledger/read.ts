import { messageOf, Obstacle } from '../execution/errors';
import type { Execution } from '../execution/execution';
import type { OpenLedger } from '../execution/open-ledger';
import type { LedgerHead } from '../execution/properties';
import type { Tab } from '../ports/book';
import { fold, type State } from '../state/state';
import { noteUnnotedRows } from './outside';
import { decode, follow, FORMAT, positionAfter, type Chain, type Row } from './rows';

export interface DamageReport {
  draft: number;
  tab: string;
  row: number;
  message: string;
  intactRows: number;
  lostRows: number;
}

export class Damage extends Obstacle {
  constructor(readonly report: DamageReport) {
    super('damaged', report.message);
  }
}

export function ledgerName(draft: number): string {
  return `Ledger ${draft}`;
}

export function checkFormat(format: number): void {
  if (format <= FORMAT) return;
  throw new Obstacle(
    'newer-format',
    `This Sheet is stored in format ${format}, and this script knows only format ${FORMAT}. Install the latest release of the script. Nothing has been changed.`,
  );
}

export function headOf({ properties }: Execution, draft: number): LedgerHead {
  const head = properties.get(`head.${draft}`);
  if (!head) throw new Obstacle('no-draft', `There is no draft ${draft} in this Sheet. Create a draft first.`);
  return head;
}

export function stateOf(execution: Execution, draft: number): State {
  return openLedger(execution, draft).state;
}

/** Reads it again only if the properties show that another execution has written to it. */
export function openLedger(execution: Execution, draft: number): OpenLedger {
  const head = headOf(execution, draft);
  const known = execution.ledgers.get(draft);
  if (known && isCurrent(known, head)) return known;
  const { tab, chain } = readChain(execution, draft);
  if (!tab || chain.rows[head.sequence - 1]?.[5] !== head.checksum) throw damage(draft, head, tab, chain);
  const { rows, end, debris } = chain;
  const ledger = { tab, tabId: tab.id(), state: foldRows(draft, rows), position: positionAfter(rows), end, debris };
  if (rows.length > head.sequence) noteUnnotedRows(execution, ledger);
  execution.ledgers.set(draft, ledger);
  return ledger;
}

/** After a recovery the head is in another tab, and may have a lower number. */
function isCurrent({ position, tabId }: OpenLedger, head: LedgerHead): boolean {
  return position.checksum === head.checksum || (position.sequence > head.sequence && tabId === head.tab);
}

/** Rows whose checksums hold and that make no sense were not damaged: they were written by a script that knew more. */
export function foldRows(draft: number, rows: Row[]): State {
  try {
    return fold(decode(rows));
  } catch (error) {
    throw new Obstacle(
      'newer-format',
      `The tab “${ledgerName(draft)}” holds a record that this script does not understand. Install the latest release of the script. Nothing has been changed. (${messageOf(error)})`,
    );
  }
}

/** A tab that was deleted and copied back from version history has its name, and another id. */
export function readChain(execution: Execution, draft: number): { tab: Tab | null; chain: Chain } {
  const { book } = execution.platform;
  const tab = book.byId(headOf(execution, draft).tab) ?? book.byName(ledgerName(draft));
  const cells = tab?.stored() ?? [];
  // Looked for before the checksums, which a later format may compute in another way.
  const opening = cells.find((line) => line[3] === 'ledger-opened');
  checkFormat(Number(/"format":(\d+)/.exec(String(opening?.[4]))?.[1] ?? FORMAT));
  return { tab, chain: follow(cells) };
}

function damage(draft: number, head: LedgerHead, tab: Tab | null, { rows, brokenAt, altered }: Chain): Damage {
  const name = tab?.name() ?? ledgerName(draft);
  const rewritten = rows.length >= head.sequence;
  const row = rewritten ? head.sequence + 1 : brokenAt;
  const what = !tab
    ? `The tab “${name}” has been deleted, from row ${row} to its end.`
    : altered || rewritten
      ? `Row ${row} of the tab “${name}” has been changed.`
      : `Row ${row} of the tab “${name}” is missing: rows were deleted, or an older version of the Sheet was restored.`;
  const message = `${what} The draft is stopped, and the Forms keep what people send. Undo the change, or restore the latest whole version under File → Version history.`;
  const lostRows = Math.max(0, head.sequence - rows.length);
  return new Damage({ draft, tab: name, row, message, intactRows: rows.length, lostRows });
}
