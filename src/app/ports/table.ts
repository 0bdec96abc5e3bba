/** Text is written as text, whatever it looks like. A time is shown in the Sheet's zone. */
export type Cell = string | number | { time: number };

/** What a generated tab shows. Each row has one cell for each column. */
export interface Table {
  columns: { heading: string; width: number; kind?: 'number' | 'time' }[];
  rows: Cell[][];
}
