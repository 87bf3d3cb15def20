import type { Place } from '../../errors.js';
import type { Limits } from '../../types/catalog.js';

/** Text as it was written, or a workbook's number. */
export type Cell = string | number;

export interface Row {
  line: number;
  cells: Cell[];
  /** A worksheet's row, which is as long as any other although it ends at its last value. */
  isPadded?: boolean;
}

/** Stands before a formula that has no saved value. No text in a workbook can hold it. */
export const NO_VALUE = '\ufffe=';

export const shownAs = (cell: Cell) => String(cell).replace(NO_VALUE, '=');

export const isBlank = (cell: Cell | undefined) =>
  cell === undefined || (typeof cell === 'string' && !cell.trim());
export const filled = (cells: Cell[]) => cells.filter((cell) => !isBlank(cell));

/** The longest table has a row of a few cells for each operation. */
export const mostCells = (limits: Limits) => 6 * limits.operations;

/** A rectangle of cells that knows where each came from. */
export interface Grid {
  height: number;
  width: number;
  at(row: number, column: number): Cell;
  placeOf(row: number, column: number): Place;
}

/** The rows without their wholly empty columns. */
export function gridOf(rows: Row[]): Grid {
  const used: boolean[] = [];
  for (const { cells } of rows) for (let at = 0; at < cells.length; at++) used[at] ||= !isBlank(cells[at]);
  const columns = used.flatMap((isUsed, at) => (isUsed ? [at] : []));
  return {
    height: rows.length,
    width: columns.length,
    at: (row, column) => rows[row]?.cells[columns[column] as number] ?? '',
    placeOf: (row, column) => ({ line: rows[row]?.line, column: (columns[column] as number) + 1 }),
  };
}

export function transposed({ height, width, at, placeOf }: Grid): Grid {
  return {
    height: width,
    width: height,
    at: (row, column) => at(column, row),
    placeOf: (row, column) => placeOf(column, row),
  };
}

export function rowOf(grid: Grid, row: number, from = 0): Cell[] {
  return Array.from({ length: grid.width - from }, (_, at) => grid.at(row, from + at));
}

export function columnOf(grid: Grid, column: number, from = 0): Cell[] {
  return rowOf(transposed(grid), column, from);
}

/** A grid of cells that were not written as a table. */
export function gridFrom(rows: Cell[][], placeOf: Grid['placeOf'] = () => ({})): Grid {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  return { height: rows.length, width, at: (row, column) => rows[row]?.[column] ?? '', placeOf };
}

export const extentOf = (cells: Cell[] = []) => cells.findLastIndex((cell) => !isBlank(cell)) + 1;
export const textOf = (cells: Cell[]) => filled(cells.slice(0, 30)).join(' ').trim();
