import { messageOf } from '../../../app/execution/errors';
import { same, throws, type Prober } from '../prober';

type Spreadsheet = GoogleAppsScript.Spreadsheet.Spreadsheet;

const CELL_LIMIT = 50_000;

export function probeSheets({ check, ask, timed }: Prober, file: Spreadsheet): void {
  const tab = timed('adding a tab', () => file.insertSheet('Probes'));
  let row = 0;
  ask('newSheetsInGmt', 'A new spreadsheet is in Etc/GMT', () => file.getSpreadsheetTimeZone() === 'Etc/GMT');
  ask('errorLanguage', 'The language of error messages', () => {
    try {
      return `no error: ${tab.getRange(0, 1).getRow()}`;
    } catch (error) {
      return /\b(the|range|row)\b/i.test(messageOf(error)) ? 'english' : 'other';
    }
  });

  /** What each text is after it has been written to a new row. */
  const roundTrip = (texts: string[], asText: boolean): string[] => {
    const range = tab.getRange(++row, 1, 1, texts.length);
    if (asText) timed('formatting a range', () => range.setNumberFormat('@'));
    timed('writing a range', () => range.setValues([texts]));
    timed('flush', () => SpreadsheetApp.flush());
    const formulas = range.getFormulas()[0] ?? [];
    return (timed('reading a range', () => range.getValues())[0] ?? []).map((value: unknown, column) => {
      if (formulas[column]) return 'formula';
      return value instanceof Date ? 'date' : typeof value === 'string' ? `text ${value}` : typeof value;
    });
  };

  check('parsedAsTyped', 'Written text becomes numbers, dates and formulas', () =>
    same(roundTrip(['007', '6/1', '2026-07-08', '=1', '+1 555'], false), [
      'number',
      'date',
      'date',
      'formula',
      'formula',
    ]),
  );
  check('textFormat', 'The format @ keeps numbers and dates as text', () =>
    same(roundTrip(['007', '6/1'], true), ['text 007', 'text 6/1']),
  );
  check('textFormatLimits', 'Even so, = starts a formula and an apostrophe is swallowed', () =>
    same(roundTrip(['=1', "'a"], true), ['formula', 'text a']),
  );
  check('apostropheGuard', 'One added apostrophe protects any text, and is not read back', () => {
    const texts = ['=1', "'a", '007', '+1 555'];
    const expected = texts.map((text) => `text ${text}`);
    const guarded = texts.map((text) => `'${text}`);
    return same([...roundTrip(guarded, true), ...roundTrip(guarded, false)], [...expected, ...expected]);
  });
  ask('appendRowIgnoresFormat', 'appendRow parses text in spite of @', () => {
    const cell = tab.getRange(tab.getLastRow() + 1, 1).setNumberFormat('@');
    tab.appendRow(['007']);
    row = tab.getLastRow();
    return cell.getValue() !== '007';
  });
  check('cellLimit', 'A cell takes 50,000 characters', () => {
    const text = 'x'.repeat(CELL_LIMIT);
    return roundTrip([text], true)[0] === `text ${text}`;
  });
  check('emptyRange', 'A range of no rows throws', () => throws(() => tab.getRange(1, 1, 0, 1)));
  ask('writePastGridThrows', 'Writing below the last row of the grid throws', () =>
    throws(() =>
      tab
        .getRange(tab.getMaxRows() + 1, 1)
        .setValue('a')
        .getValue(),
    ),
  );
  check('largeRange', '10,000 cells read back', () => {
    const block = Array.from({ length: 500 }, (_, down) => Array<number>(20).fill(down));
    const range = tab.getRange(100, 1, 500, 20);
    timed('writing 10,000 cells, with flush', () => {
      range.setValues(block);
      SpreadsheetApp.flush();
    });
    return String(timed('reading 10,000 cells', () => range.getValues())) === String(block);
  });
  // Last, because a refused write can surface again at the next call.
  ask('pastCellLimit', 'A longer text is refused, and its row is left', () => {
    if (!throws(() => roundTrip(['a', 'x'.repeat(CELL_LIMIT + 1)], true))) return 'not refused';
    return tab.getRange(row, 1).getValue() === 'a' ? 'half written' : 'empty';
  });
}
