import { readRankings } from '../../../src/app/import/rankings';
import { readTable } from '../../../src/app/tables/file';
import { isRefusal } from '../../../src/draft/commands';
import { lab, START } from '../../draft/play';

export const LABS = [lab('optics', 1), lab('robots', 1), { ...lab('soil', 1), name: 'Soil, Água & Air' }];
export const PERSON = 'Email,Student number,Given name,Family name';
export const ANA = 'ana@example.edu,007,Ana,Peña';

/** A file's rows; throws if the file is refused. */
export function rowsOf(file: string | Uint8Array) {
  const table = readTable(typeof file === 'string' ? Buffer.from(file) : file);
  if (isRefusal(table)) throw new Error(table.message);
  return table.rows;
}

export function rankingsIn(file: string | Uint8Array, labs = LABS) {
  const read = readRankings(rowsOf(file), labs, START);
  const students = read.entries.map(({ submission: { email, number, givenName, familyName, choices } }) =>
    [email, number, givenName, familyName, ...choices.map((choice) => choice.lab)].join(),
  );
  return {
    ...read,
    students,
    complaints: [...read.problems, ...read.faults.map(({ row, reason }) => `Row ${row}: ${reason}`)],
  };
}
