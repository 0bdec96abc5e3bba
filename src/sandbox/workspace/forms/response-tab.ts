import { findSheet } from '../files';
import type { ActiveExecution } from '../runtime/active-execution';
import { growToFit, lastRow, writeCells } from '../sheets/grid';
import { addTab, freeTabName } from '../sheets/tabs';
import type { Cell, FormFile, FormResponse, Tab, World } from '../world';
import { isQuestion } from './form-file';

const FIRST_HEADINGS = ['Timestamp', 'Email Address'];

export function responseTabOf(world: World, form: FormFile): Tab | undefined {
  const sheet = form.destination ? findSheet(world, form.destination.sheetId) : undefined;
  return sheet?.tabs.find((tab) => tab.formId === form.id);
}

/** Makes the tabs of the Forms that this execution linked, with the responses that they already have. */
export function showAwaitedTabs({ world, awaitingTab }: ActiveExecution): void {
  for (const form of awaitingTab.splice(0)) {
    const sheet = form.destination && findSheet(world, form.destination.sheetId);
    if (!sheet || responseTabOf(world, form)) continue;
    const tab = addTab(world, sheet, freeTabName(sheet, 'Form Responses '), 0, { maxRows: 100, maxColumns: 8 });
    Object.assign(tab, { formId: form.id, frozenRows: 1, rows: [[...FIRST_HEADINGS]] });
    addColumns(form, tab);
    for (const response of form.responses) writeResponseRow(world, form, response);
  }
}

/** A deleted question keeps its column, so the tab only ever widens. */
function addColumns(form: FormFile, tab: Tab): number[] {
  const columns = form.destination?.columns ?? [];
  for (const item of form.items.filter((item) => isQuestion(item) && !columns.includes(item.id))) {
    const column = FIRST_HEADINGS.length + columns.push(item.id);
    growToFit(tab, 1, column);
    writeCells(tab, 1, column, [[item.title]]);
  }
  return columns;
}

export function writeResponseRow(world: World, form: FormFile, response: FormResponse): number | null {
  const tab = responseTabOf(world, form);
  if (!tab) return null;
  const answers = addColumns(form, tab).map((id) => [response.answers[id] ?? []].flat().join(', '));
  const cells: Cell[] = [{ date: response.at }, response.email, ...answers];
  const row = lastRow(tab) + 1;
  growToFit(tab, row, cells.length);
  writeCells(tab, row, 1, [cells]);
  return row;
}
