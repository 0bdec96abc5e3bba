import type { Layout } from '../../app/ports/book';

const HEADER_BACKGROUND = '#f1f3f4';
const TIME_FORMAT = 'yyyy-mm-dd hh:mm:ss';

/** It warns and does not refuse: the product explains a bad value better, and a refusal would stop its own writes. */
export function dropdown(choices: string[]): GoogleAppsScript.Spreadsheet.DataValidation {
  return SpreadsheetApp.newDataValidation().requireValueInList(choices, true).setAllowInvalid(true).build();
}

/** Neighbouring columns that are alike take one call. */
function spansOf<T>(values: T[]): { offset: number; count: number; value: T }[] {
  const spans: { offset: number; count: number; value: T }[] = [];
  values.forEach((value, i) => {
    const last = spans[spans.length - 1];
    if (last?.value === value) last.count += 1;
    else spans.push({ offset: i, count: 1, value });
  });
  return spans;
}

/** Formats the header row, and the columns down to row `height`. */
export function layOut(sheet: GoogleAppsScript.Spreadsheet.Sheet, layout: Layout, height: number): void {
  layOutColumns(sheet, layout, height, 1, 1);
  sheet.setFrozenRows(1);
  if (layout.generated) sheet.protect().setWarningOnly(true);
}

/** The first of the headings goes in row `top` of column `left`. */
export function layOutColumns(
  sheet: GoogleAppsScript.Spreadsheet.Sheet,
  { columns, generated }: Layout,
  height: number,
  top: number,
  left: number,
): void {
  const below = (offset: number, count: number): GoogleAppsScript.Spreadsheet.Range =>
    sheet.getRange(top + 1, left + offset, height - top, count);
  sheet
    .getRange(top, left, 1, columns.length)
    .setNotes([columns.map(({ note }) => note ?? '')])
    .setFontWeight('bold')
    .setBackground(HEADER_BACKGROUND);
  for (const { offset, count, value } of spansOf(columns.map(({ width }) => width)))
    sheet.setColumnWidths(left + offset, count, value);
  // What people type is kept as text, so that 007 or 6/1 stays as it is.
  const formats = columns.map(({ kind }) => (kind === 'time' ? TIME_FORMAT : kind || generated ? 'General' : '@'));
  for (const { offset, count, value } of spansOf(formats)) below(offset, count).setNumberFormat(value);
  columns.forEach(({ choices }, offset) => {
    if (choices) below(offset, 1).setDataValidation(dropdown(choices));
  });
}
