import type { SchedlabError } from 'schedlab';
import { type Column, columnsOf, type Draft } from '../state/draft.js';

/** Column 0 holds the names, and row -1 the names of the machines. */
export interface Cell {
  row: number;
  column: number;
}

/** A block of cells, with both ends included. */
export interface Block {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const HEADER_ROW = -1;

export function keyOf({ row, column }: Cell): string {
  return `${row}:${column}`;
}

export function blockBetween(a: Cell, b: Cell): Block {
  return {
    top: Math.min(a.row, b.row),
    bottom: Math.max(a.row, b.row),
    left: Math.min(a.column, b.column),
    right: Math.max(a.column, b.column),
  };
}

export function contains({ top, bottom, left, right }: Block, { row, column }: Cell): boolean {
  return top <= row && row <= bottom && left <= column && column <= right;
}

/** The nearest cell that exists. */
export function clamped(draft: Draft, cell: Cell): Cell {
  const columns = columnsOf(draft);
  const column = Math.max(0, Math.min(cell.column, columns.length));
  const top = columns[column - 1]?.machine === undefined ? 0 : HEADER_ROW;
  return { row: Math.max(top, Math.min(cell.row, draft.rows.length - 1)), column };
}

/** The cell to the left or, at the start of a row, the last of the row above. */
export function previousCell(draft: Draft, { row, column }: Cell): Cell {
  const wraps = column === 0 && row > 0;
  return clamped(
    draft,
    wraps ? { row: row - 1, column: Number.MAX_SAFE_INTEGER } : { row, column: column - 1 },
  );
}

/** The cell to the right or, at the end of a row, the first number of the next. */
export function nextCell(draft: Draft, { row, column }: Cell): Cell {
  const wraps = column === columnsOf(draft).length && row < draft.rows.length - 1;
  return clamped(draft, wraps ? { row: row + 1, column: 1 } : { row, column: column + 1 });
}

/** The cell that a path such as `jobs[3].times[1]` points to, if any. */
export function cellOfError({ path = '' }: SchedlabError, columns: Column[]): Cell | undefined {
  const [, row, name, index] = /^(?:jobs|batches)\[(\d+)\]\.(\w+)(?:\[(\d+)\])?$/.exec(path) ?? [];
  if (!row) return undefined;
  const at = columns.findIndex(
    ({ field, machine }) => field.name === name && (machine === undefined || machine === Number(index ?? 0)),
  );
  return { row: Number(row), column: at + 1 };
}
