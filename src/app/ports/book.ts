import type { Cell } from './table';

export interface Layout {
  columns: { heading: string; width: number; kind?: 'number' | 'time'; note?: string; choices?: string[] }[];
  /** A generated tab warns whoever edits it. */
  generated: boolean;
}

/** A line of a tab that is read like a page. Only a `link` can be followed. */
export interface PageLine {
  style: 'title' | 'heading' | 'subheading' | 'quiet' | 'text' | 'link';
  text: string;
}

/** Rows and columns count from 1. */
export interface Tab {
  id(): number;
  name(): string;
  rename(name: string): void;
  lastRow(): number;
  /** As stored, whatever the cells' format. */
  stored(): unknown[][];
  displayed(): string[][];
  /** The grid grows to fit. */
  write(row: number, column: number, cells: Cell[][]): void;
  /** Leaves nothing else in the tab. */
  replace(cells: Cell[][]): void;
  /** Writes and formats the header row, and formats the columns under it. */
  layOut(layout: Layout): void;
  /** Heads and formats one more column, of a table whose header is in that row. The other columns stay as they are. */
  addColumn(row: number, column: number, layout: Layout['columns'][number]): void;
  /** Leaves nothing else in the tab. */
  showPage(lines: PageLine[]): void;
  offer(row: number, column: number, choices: string[]): void;
  /** The note on the first cell. */
  note(): string;
  /** The URL of the Form whose responses it receives. */
  formUrl(): string | null;
  setHidden(hidden: boolean): void;
  remove(): void;
}

/** A spreadsheet. */
export interface Book {
  id(): string;
  url(): string;
  timeZone(): string;
  tabs(): Tab[];
  byId(id: number): Tab | null;
  byName(name: string): Tab | null;
  add(name: string): Tab;
}
