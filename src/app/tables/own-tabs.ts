import type { Execution } from '../execution/execution';
import type { Book, Layout, Tab } from '../ports/book';

// Each tab that the product makes says so in the note on its first cell. That tells it from a person's tab of the same
// name, and tells a copy of the Sheet from the original.
const MARK = /Made by DRAP in Sheet ([\w-]+)/;

/** The id of the Sheet in which the product made this tab. */
export function madeIn(tab: Tab): string | null {
  return MARK.exec(tab.note())?.[1] ?? null;
}

export function layOut({ platform }: Execution, tab: Tab, { columns, generated }: Layout): void {
  const mark = `Made by DRAP in Sheet ${platform.book.id()}`;
  const marked = columns.map((column, i) =>
    i > 0 ? column : { ...column, note: column.note ? `${column.note}\n\n${mark}` : mark },
  );
  tab.layOut({ columns: marked, generated });
}

export function freeName(book: Book, name: string): string {
  for (let count = 1; ; count += 1) {
    const candidate = count === 1 ? name : `${name} ${count}`;
    if (!book.byName(candidate)) return candidate;
  }
}

/** The product's own tab of this name, made if need be, and laid out. If a person's tab has the name, it takes another. */
export function claimTab(execution: Execution, name: string, layout: Layout): Tab {
  const { platform, properties } = execution;
  for (let count = 0; ; count += 1) {
    const candidate = count === 0 ? name : `${name} (DRAP${count > 1 ? ` ${count}` : ''})`;
    let tab = platform.book.byName(candidate);
    if (tab && madeIn(tab) === null && properties.get('making') !== candidate) continue;
    if (!tab) {
      properties.set({ making: candidate });
      tab = platform.book.add(candidate);
    }
    layOut(execution, tab, layout);
    platform.flush();
    properties.set({ making: '' });
    return tab;
  }
}

/** By the id that it had when it was made, so that renaming it does no harm. */
export function knownTab({ platform, properties }: Execution, name: string): Tab | null {
  const id = properties.get(`tab.${name}`);
  return id === undefined ? null : platform.book.byId(id);
}

export function rememberTab({ properties }: Execution, name: string, tab: Tab): void {
  properties.put(`tab.${name}`, tab.id());
}
