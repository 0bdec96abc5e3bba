import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readSheets from 'read-excel-file/universal';

export interface Sheet {
  name: string;
  rows: string[][];
}

/** A workbook of 10 MB can unpack to gigabytes. */
const MOST_UNPACKED = 200 * 2 ** 20;
/** A spreadsheet keeps no more of a number. */
const DIGITS_KEPT = 15;

/** Each sheet of an .xlsx file that has anything in it, with its cells as text. Throws if the file is none. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((unpacked += originalSize) > MOST_UNPACKED) throw new RangeError('The workbook unpacks to too much.');
      return true;
    },
  });
  // The library starts a Worker to unpack a large part, which a dialog may not be allowed to. A stored part needs none.
  const stored = zipSync(withCellsAsShown(parts), { level: 0 });
  const sheets = await readSheets(stored.slice().buffer, { trim: false, parseNumber: numberText });
  return sheets
    .map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellText)) }))
    .filter(({ rows }) => rows.some((row) => row.some((cell) => cell !== '')));
}

/** The library would read `#N/A` as an empty cell, and a number under the format `0000000` without its leading zeros. */
function withCellsAsShown(parts: Unzipped): Unzipped {
  const widths = paddedWidths(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
  const shown = (xml: string): string =>
    xml
      .replace(/(<(?:\w+:)?c [^<>]*\bt=)"e"/g, '$1"str"')
      .replace(
        /(<(?:\w+:)?c [^<>]*>)(<(?:\w+:)?v>)(\d+)(?:\.0)?(?=<)/g,
        (all, cell: string, value: string, digits: string) => {
          const width = /\bt="[^n]/.test(cell) ? 0 : widths[Number(/\bs="(\d+)"/.exec(cell)?.[1])];
          return width ? cell + value + digits.padStart(width, '0') : all;
        },
      );
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [
      name,
      /worksheets.[^/]+\.xml$/.test(name) ? strToU8(shown(strFromU8(part))) : part,
    ]),
  );
}

/** For each cell style, how many digits it pads a number to. */
function paddedWidths(styles: string): number[] {
  const idOf = (tag: string): string | undefined => /numFmtId="(\d+)"/.exec(tag)?.[1];
  const formats = new Map(
    (styles.match(/<(?:\w+:)?numFmt [^<>]*>/g) ?? []).map((tag) => {
      const code = /formatCode="([0\\ -]+)"/.exec(tag)?.[1] ?? '';
      return [idOf(tag), code.replace(/[^0]/g, '').length];
    }),
  );
  const cellStyles = styles.slice(styles.indexOf('cellXfs'), styles.lastIndexOf('cellXfs'));
  return (cellStyles.match(/<(?:\w+:)?xf[ /][^<>]*>/g) ?? []).map((tag) => formats.get(idOf(tag)) ?? 0);
}

/** A number too long to have been kept whole is written as a rounded one, so that it is listed as faulty. */
function numberText(stored: string): string {
  if (/^\d+$/.test(stored) && !(stored.length > DIGITS_KEPT && stored.endsWith('0'))) return stored;
  const number = Number(stored);
  if (Math.abs(number) >= 10 ** DIGITS_KEPT) return number.toExponential(3).toUpperCase();
  return String(Number(number.toPrecision(DIGITS_KEPT)));
}

/** A workbook's times name no zone. The library gives them as if in UTC. */
function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return typeof cell === 'boolean' ? String(cell).toUpperCase() : String(cell ?? '');
  const time = new Date(Math.round(cell.getTime() / 1000) * 1000);
  const [date = '', clock = ''] = time.toJSON()?.slice(0, 19).split('T') ?? [];
  // A time of day alone falls on the workbook's day 0, and a date alone at midnight.
  if (date < '1904-01-02') return clock;
  return clock === '00:00:00' ? date : `${date} ${clock}`;
}
