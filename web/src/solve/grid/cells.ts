import type { Sheet } from './sheet.js';

/** Column 0 heads the rows, and row -1 the columns. */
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

export const firstColumn = (sheet: Sheet) => (sheet.hasFixedHeads ? 1 : 0);

/** The nearest cell that can be typed in. */
export function clamped(sheet: Sheet, cell: Cell): Cell {
  const column = Math.max(firstColumn(sheet), Math.min(cell.column, sheet.columns.length - 1));
  const top = sheet.columns[column]?.isNamed ? HEADER_ROW : 0;
  return { row: Math.max(top, Math.min(cell.row, sheet.rowCount - 1)), column };
}

/** The cell to the left or, at the start of a row, the last of the row above. */
export function previousCell(sheet: Sheet, { row, column }: Cell): Cell {
  const wraps = column === firstColumn(sheet) && row > 0;
  return clamped(sheet, wraps ? { row: row - 1, column: sheet.columns.length } : { row, column: column - 1 });
}

/** The cell to the right or, at the end of a row, the first number of the next. */
export function nextCell(sheet: Sheet, { row, column }: Cell): Cell {
  const wraps = column === sheet.columns.length - 1 && row < sheet.rowCount - 1;
  return clamped(sheet, wraps ? { row: row + 1, column: 1 } : { row, column: column + 1 });
}

/** The block's texts, without the header. */
export function textsIn(sheet: Sheet, { top, bottom, left, right }: Block): string[][] {
  const from = (first: number, last: number) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at);
  return from(Math.max(top, 0), bottom).map((row) =>
    from(left, right).map((column) => sheet.text({ row, column })),
  );
}
