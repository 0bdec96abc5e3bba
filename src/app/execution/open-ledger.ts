import type { Tab } from '../ports/book';
import type { State } from '../state/state';

export interface Position {
  sequence: number;
  checksum: string;
}

/** A ledger that this execution has read. */
export interface OpenLedger {
  tab: Tab;
  tabId: number;
  state: State;
  position: Position;
  /** The tab's last row that is in use. */
  end: number;
  /** The tab's rows that hold something else. */
  debris: number[];
}
