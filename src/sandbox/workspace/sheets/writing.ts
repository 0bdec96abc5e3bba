import { types } from 'node:util';
import { LIMITS } from '../limits';
import { flushWrites } from '../runtime/active-execution';
import { refuse } from '../service-error';
import type { Cell, CellValidation } from '../world';
import type { TabSelf } from './access';
import { styleReader } from './bands';
import { displayCell } from './display';
import { writeCells } from './grid';
import { parseTyped, type Calendar } from './typing';

export function cellOf(value: unknown, plainText: boolean, calendar: Calendar): Cell {
  if (typeof value === 'string') return parseTyped(value, plainText, calendar);
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' && !Number.isFinite(value)) return '#NUM!';
  if (typeof value !== 'number' && typeof value !== 'boolean' && !types.isDate(value)) return String(value);
  const cell = types.isDate(value) ? { date: value.getTime() } : value;
  return plainText ? displayCell(cell, undefined, calendar.timeZone) : cell;
}

function violates(cell: Cell, rule: CellValidation | undefined): boolean {
  if (!rule || rule.allowInvalid || cell === '') return false;
  if (rule.list) return !rule.list.includes(displayCell(cell, undefined, 'UTC'));
  if (rule.checkbox) return typeof cell !== 'boolean';
  return rule.atLeast !== undefined && !(typeof cell === 'number' && cell >= rule.atLeast);
}

function firstCells(block: Cell[][], count: number): Cell[][] {
  const width = block[0]?.length ?? 1;
  return block.map((cells, down) => cells.slice(0, Math.max(0, count - down * width)));
}

/** Buffers a rectangle of cells. One that Sheets refuses stops the write there, with the cells before it written. */
export function bufferCells({ active, tab }: TabSelf, row: number, column: number, block: Cell[][]): void {
  const width = block[0]?.length ?? 0;
  const ruleAt = styleReader(tab, 'validation');
  const stop = (written: number, message: string): never => {
    flushWrites(active);
    writeCells(tab, row, column, firstCells(block, written));
    return refuse(message);
  };
  block.forEach((cells, down) =>
    cells.forEach((cell, across) => {
      if (typeof cell === 'string' && cell.length > LIMITS.cellLength) {
        stop(
          down * width + across,
          `Your input contains more than the maximum of ${LIMITS.cellLength} characters in a single cell.`,
        );
      }
      if (violates(cell, ruleAt(row + down, column + across))) {
        stop(down * width + across, 'The data you entered violates the data validation rules set on this cell.');
      }
    }),
  );
  active.writes.push((torn) =>
    writeCells(tab, row, column, torn ? firstCells(block, (block.length * width) >> 1) : block),
  );
}
