import type { SheetHost } from '../host-types';
import type { Machine } from '../runtime/active-execution';
import { styleAt, styleReader } from '../sheets/bands';
import { copySheet } from '../sheets/copy';
import * as grid from '../sheets/grid';
import { addTab, deleteTab, findTab, renameTab } from '../sheets/tabs';
import { parseTyped } from '../sheets/typing';
import { normalAddress } from '../users';
import type { Cell, SheetFile, Tab } from '../world';
import { missing, sheetOf } from './current';
import { rollBackTabs } from './sheet-versions';

/** Numbers and dates come before text, which is compared without regard to case. */
function compareCells(a: Cell, b: Cell): number {
  const key = (cell: Cell): number | string =>
    typeof cell === 'number'
      ? cell
      : typeof cell === 'object' && 'date' in cell
        ? cell.date
        : String(cell).toLowerCase();
  const [x, y] = [key(a), key(b)];
  if (typeof x !== typeof y) return typeof x === 'number' ? -1 : 1;
  return x < y ? -1 : x > y ? 1 : 0;
}

function sortRows(tab: Tab, column: number, descending: boolean, fromRow: number): void {
  const sorted = tab.rows.slice(fromRow - 1).sort((first, second) => {
    const [a, b] = [first[column - 1] ?? '', second[column - 1] ?? ''];
    // Empty cells go last in either direction.
    if (a === '' || b === '') return Number(a === '') - Number(b === '');
    return descending ? compareCells(b, a) : compareCells(a, b);
  });
  tab.rows = tab.rows.slice(0, fromRow - 1).concat(sorted);
  grid.trimRows(tab);
}

export function sheetHost(machine: Machine): SheetHost {
  const sheet = (id?: string): SheetFile => sheetOf(machine.world, id);
  const tabOf = (name: string, sheetId?: string): Tab => findTab(sheet(sheetId), name) ?? missing(`tab "${name}"`);

  return {
    sheet,
    tabs: (sheetId) => sheet(sheetId).tabs,
    values(name, sheetId) {
      const tab = tabOf(name, sheetId);
      return grid.readCells(tab, grid.usedArea(tab), globalThis, grid.valueReader(globalThis));
    },
    displayed(name, sheetId) {
      const tab = tabOf(name, sheetId);
      return grid.readCells(tab, grid.usedArea(tab), globalThis, grid.displayReader(tab, sheet(sheetId).timeZone));
    },
    styleAt: (name, row, column, sheetId) => styleAt(tabOf(name, sheetId), row, column),
    type(name, row, column, cells) {
      const tab = tabOf(name);
      grid.growToFit(
        tab,
        row + cells.length - 1,
        column - 1 + cells.reduce((most, line) => Math.max(most, line.length), 0),
      );
      const formatAt = styleReader(tab, 'numberFormat');
      const calendar = { timeZone: sheet().timeZone, now: machine.world.now };
      const block = cells.map((line, down) =>
        line.map((text, across) => parseTyped(text, formatAt(row + down, column + across) === '@', calendar)),
      );
      grid.writeCells(tab, row, column, block);
    },
    clearTab(name, fromRow = 1) {
      const tab = tabOf(name);
      tab.rows = tab.rows.slice(0, fromRow - 1);
      grid.trimRows(tab);
    },
    addTab: (name) => void addTab(machine.world, sheet(), name, sheet().tabs.length),
    renameTab: (name, newName) => renameTab(sheet(), tabOf(name), newName),
    deleteTab: (name) => deleteTab(sheet(), tabOf(name)),
    moveTab(name, index) {
      const tab = tabOf(name);
      sheet().tabs = sheet()
        .tabs.filter((other) => other !== tab)
        .toSpliced(index, 0, tab);
    },
    insertRows: (name, beforeRow, count = 1) => grid.insertRows(tabOf(name), beforeRow - 1, count),
    deleteRows: (name, row, count = 1) => grid.deleteRows(tabOf(name), row, count),
    sortRows(name, column, { descending = false, fromRow } = {}) {
      const tab = tabOf(name);
      sortRows(tab, column, descending, fromRow ?? tab.frozenRows + 1);
    },
    rollBackTabs: (snapshot) => rollBackTabs(machine.world, snapshot),
    copySheet: (by) => copySheet(machine.world, sheet(), normalAddress(by ?? sheet().owner)).id,
    useSheet(id) {
      machine.world.sheetId = sheet(id).id;
    },
    countFormulas(names) {
      const tabs = names?.map((name) => tabOf(name)) ?? sheet().tabs;
      return tabs.flatMap((tab) => tab.rows.flatMap((cells) => cells.filter(grid.formulaOf))).length;
    },
  };
}
