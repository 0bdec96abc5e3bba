import { isObstacle } from '../execution/errors';
import type { Execution } from '../execution/execution';
import type { Position } from '../execution/open-ledger';
import { keptOutside } from '../ledger/outside';
import { ledgerName, openLedger } from '../ledger/read';
import { claimedEnd } from '../ledger/rows';
import type { Tab } from '../ports/book';
import { freeName, madeIn } from '../tables/own-tabs';

interface Found {
  tab: Tab;
  draft: number;
  end: Position;
  /** The time of its latest row, as ISO text. */
  writtenAt: string;
}

/** A ledger's name, also the one that it gets when a person's tab has the first. */
const LEDGER_NAME = /^Ledger (\d+)( \(DRAP[ \d]*\))?$/;

/** Frees the names that this Sheet's own ledgers will take. */
export function setCopiedLedgersAside({ platform: { book } }: Execution): void {
  for (const tab of book.tabs()) {
    const draft = LEDGER_NAME.exec(tab.name())?.[1];
    if (draft && madeIn(tab) !== null) tab.rename(freeName(book, `${ledgerName(Number(draft))} (copied)`));
  }
}

/** A script that was deleted and installed again has lost its properties, and finds the drafts in their tabs. */
export function adoptLedgers(execution: Execution): void {
  const { book } = execution.platform;
  const found = book.tabs().flatMap((tab) => (madeIn(tab) === book.id() ? (ledgerIn(tab) ?? []) : []));
  for (const { tab, draft, end } of found.sort(likeliestFirst)) {
    if (execution.properties.get(`head.${draft}`)) continue;
    execution.properties.put(`head.${draft}`, {
      tab: tab.id(),
      ...end,
      phase: 'registration',
      opening: 0,
      endedAt: null,
    });
    try {
      execution.properties.set(keptOutside(execution, openLedger(execution, draft)));
    } catch (error) {
      // The sidebar shows it, with the way to recover.
      if (!isObstacle(error, 'damaged')) throw error;
    }
  }
}

/** People rename tabs, so the name says whose ledger it is only when the row that says so is gone. */
function ledgerIn(tab: Tab): Found | null {
  const cells = tab.stored();
  const created = cells.find((row) => row[3] === 'draft-created');
  const draft = (/^{"id":(\d+)/.exec(String(created?.[4])) ?? LEDGER_NAME.exec(tab.name()))?.[1];
  const end = claimedEnd(cells);
  if (!draft || end.sequence === 0) return null;
  const writtenAt = String(cells.find((row) => row[5] === end.checksum)?.[1]);
  return { tab, draft: Number(draft), end, writtenAt };
}

/** A duplicate, or the damaged tab that a recovery left, is older than the ledger in use. */
function likeliestFirst(a: Found, b: Found): number {
  const named = ({ tab }: Found): number => Number(LEDGER_NAME.test(tab.name()));
  return a.writtenAt === b.writtenAt ? named(b) - named(a) : a.writtenAt < b.writtenAt ? 1 : -1;
}
