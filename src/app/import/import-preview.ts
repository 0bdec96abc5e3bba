export type ColumnMeaning =
  | { kind: 'ignored' | 'email' | 'number' | 'givenName' | 'familyName' | 'createdAt' }
  /** All of a student's labs in one cell. */
  | { kind: 'ranks' }
  /** The lab that a student put at this rank, from 1; or the note to it. */
  | { kind: 'choice' | 'note'; rank: number }
  /** The rank that a student gave this lab. */
  | { kind: 'lab'; lab: string };

export interface RowFault {
  /** As a spreadsheet numbers it, from 1. */
  row: number;
  value: string;
  reason: string;
}

export interface ImportPreview {
  headerRow: number;
  columns: { heading: string; example: string; meaning: ColumnMeaning }[];
  /** What keeps the columns from being understood. While there is any, no row is read. */
  problems: string[];
  good: { row: number; email: string; name: string; number: string; ranks: string[]; replaces: boolean }[];
  faults: RowFault[];
  /** Rows passed over because a later one has the same address. */
  repeatedRows: number[];
}
