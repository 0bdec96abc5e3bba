// What the dialog and the command line do with a file, since Apps Script has neither TextDecoder nor a workbook reader.
import { legacyText, unicodeText } from './text';
import { readWorkbook } from './workbook';

/** As a request carries it. A file's `bytes` are one character each. */
type Source = { kind: 'file'; bytes: string } | { kind: 'text'; text: string } | { kind: 'rows'; rows: string[][] };

export interface Opened {
  /** A text file has one, and a workbook one for each sheet, the likeliest first. */
  tables: [Table, ...Table[]];
  /** The file does not say which encoding it is in. */
  inCodePage: boolean;
}

interface Table {
  sheet: string | null;
  source: Source;
}

export const MOST_BYTES = 10 * 2 ** 20;
const CHUNK = 0x2000;
const SAVE_AS =
  'Open it in your spreadsheet program, save it as an Excel workbook (.xlsx) or as “CSV UTF-8”, and use that file.';

/** Or a sentence on why it cannot be read. `names` are words that the file is likely to hold. */
export async function openFile(bytes: Uint8Array, names: string[] = [], encoding?: string): Promise<Opened | string> {
  if (bytes.length > MOST_BYTES)
    return 'The file is larger than the limit of 10 MB. Delete the columns and rows that are not needed.';
  const start = latin1(bytes.subarray(0, 400));
  if (start.startsWith('PK\x03\x04')) return openWorkbook(bytes);
  if (start.startsWith('ÐÏ\x11à')) return `This is an old Excel workbook, or one with a password. ${SAVE_AS}`;
  // The server knows the other formats by their first bytes, and the encodings that TextDecoder does not.
  const isMarkup = /^(ï»¿)?\s*(<|%PDF-|\{\\rtf)/.test(start);
  const unicode = isMarkup ? null : unicodeText(bytes);
  const inCodePage = unicode === null && !isMarkup && !bytes.includes(0);
  const text = inCodePage ? legacyText(bytes, names, encoding) : unicode;
  if (text === null && inCodePage && encoding) return 'The file is not in that encoding. Choose another.';
  const source: Source = text === null ? { kind: 'file', bytes: latin1(bytes) } : { kind: 'text', text };
  return { tables: [{ sheet: null, source }], inCodePage };
}

async function openWorkbook(bytes: Uint8Array): Promise<Opened | string> {
  let sheets;
  try {
    sheets = await readWorkbook(bytes);
  } catch (error) {
    return error instanceof RangeError && error.message.includes('unpacks')
      ? 'The workbook is too large to open. Copy the one sheet that is needed into a new workbook.'
      : `This is not an .xlsx workbook, or it is damaged. ${SAVE_AS}`;
  }
  const addresses = new Map(
    sheets.map((sheet) => [sheet, Number(sheet.rows.some((row) => row.some((cell) => /^\S+@\S+$/.test(cell.trim()))))]),
  );
  const [first, ...rest] = sheets
    .sort((a, b) => (addresses.get(b) ?? 0) - (addresses.get(a) ?? 0))
    .map(({ name, rows }): Table => ({ sheet: name, source: { kind: 'rows', rows } }));
  return first
    ? { tables: [first, ...rest], inCodePage: false }
    : 'The workbook is empty. Check that it is the right one.';
}

/** TextDecoder's latin1 is really Windows-1252, which would change some bytes. */
function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}
