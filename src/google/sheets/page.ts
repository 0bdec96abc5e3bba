import type { PageLine } from '../../app/ports/book';

/** One column, which a phone shows whole. */
const WIDTH = 340;

const LOOKS: Record<Exclude<PageLine['style'], 'text'>, (cells: GoogleAppsScript.Spreadsheet.RangeList) => unknown> = {
  title: (cells) => cells.setFontWeight('bold').setFontSize(16),
  heading: (cells) => cells.setFontWeight('bold').setFontSize(12).setBackground('#e8f0fe'),
  subheading: (cells) => cells.setFontWeight('bold'),
  quiet: (cells) => cells.setFontColor('#5f6368'),
  link: (cells) => cells.setShowHyperlink(true),
};

/** Each heading has an empty row above it. */
export function spaced(lines: PageLine[]): PageLine[] {
  return lines.flatMap((line) => (line.style.endsWith('heading') ? [{ style: 'text', text: '' }, line] : [line]));
}

/** Formats the first column for these lines, with the same few calls however many there are. */
export function formatPage(sheet: GoogleAppsScript.Spreadsheet.Sheet, lines: PageLine[]): void {
  sheet.setColumnWidth(1, WIDTH).clearFormats();
  // Left to itself, Sheets makes a link of whatever looks like one.
  sheet.getRange(1, 1, lines.length, 1).setWrap(true).setVerticalAlignment('top').setShowHyperlink(false);
  for (const [style, apply] of Object.entries(LOOKS)) {
    const cells = lines.flatMap((line, i) => (line.style === style ? [`A${i + 1}`] : []));
    if (cells.length > 0) apply(sheet.getRangeList(cells));
  }
}
