import { flushWrites } from '../runtime/active-execution';
import type { Tab } from '../world';
import type { TabSelf } from './access';

/** The tab as a read finds it. Reading applies the writes that wait, and may show what an earlier read saw. */
export function seenTab({ active, tab }: TabSelf): Tab {
  flushWrites(active);
  if (!active.world.switches.staleReads) return tab;
  const rows = active.seenRows.get(tab) ?? tab.rows.map((cells) => [...cells]);
  active.seenRows.set(tab, rows);
  return { ...tab, rows };
}
