import type { SchedlabError } from '../../errors.js';
import type { ParseOptions } from '../../types/parse.js';
import { excerpt, refusal } from '../refusal.js';
import { type Cell, columnOf, filled, type Grid, isBlank, type Row, rowOf, transposed } from './cells.js';
import { isNumeric, isSerial } from './numbers.js';
import {
  isCorner,
  isFieldLabel,
  isJobLabel,
  isMachineLabel,
  machineNumberOf,
  meaningOf,
} from './vocabulary.js';

/** A table turned so that each row is a job. */
export interface Table {
  grid: Grid;
  hasHeader: boolean;
  /** Whether the first column holds names. */
  hasNames: boolean;
}

const EDGES = { firstRow: { en: 'row', zh: '行' }, firstColumn: { en: 'column', zh: '列' } };
type Edge = keyof typeof EDGES;

export function layoutDoubt(): SchedlabError {
  const text = {
    en: 'The labels do not tell whether each row is a job or a machine. Set layout to "jobs-in-rows" or "jobs-in-columns", or label the machines M1, M2 and so on.',
    zh: '无法从标签判断每一行是工件还是机器。请把 layout 设为“jobs-in-rows”或“jobs-in-columns”，或把机器标为 M1、M2 等。',
  };
  return refusal(text, { path: 'layout' });
}

function edgeDoubt(grid: Grid, edge: Edge, row: number, sample: Cell[]): SchedlabError {
  const { en, zh } = EDGES[edge];
  const shown = sample.slice(0, 3).map(excerpt).join(', ');
  const text = {
    en: `The first ${en} (${shown}…) could be job or machine numbers, or times. Label them J1, J2 or M1, M2 if they are names, or set ${edge} to "names" or "values".`,
    zh: `第一${zh}（${shown}…）可能是工件或机器的编号，也可能是加工时间。如果是编号，请写成 J1、J2 或 M1、M2；也可把 ${edge} 设为“names”或“values”。`,
  };
  return refusal(text, { ...grid.placeOf(row, 0), path: edge });
}

/** Text that is lined up with spaces leaves no cell above the names. */
export function withCorner(rows: Row[]): Row[] {
  const [header, ...body] = rows;
  if (!header || body.length === 0 || header.cells.some(isNumeric) || isCorner(header.cells[0] ?? ''))
    return rows;
  const isNamed = ({ cells }: Row) => cells.length === header.cells.length + 1 && !isNumeric(cells[0] ?? '');
  return body.every(isNamed) ? [{ ...header, cells: ['', ...header.cells] }, ...body] : rows;
}

/** Every row must reach as far as the first, and no further. */
export function checkRowLengths([first, ...others]: Row[]): void {
  const extent = (cells: Cell[] = []) => cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  const width = extent(first?.cells);
  for (const { line, cells } of others) {
    const length = cells.length < width ? cells.length : Math.max(width, extent(cells));
    if (length === width) continue;
    const text = {
      en: `This row has ${length} cells, but line ${first?.line} has ${width}. Give every row the same columns, and quote a cell that holds the separator.`,
      zh: `这一行有 ${length} 个单元格，而第 ${first?.line} 行有 ${width} 个。各行的列数须相同；含分隔符的单元格请加引号。`,
    };
    throw refusal(text, { line, column: Math.min(length, width) + 1 });
  }
}

function hasJobsInColumns(grid: Grid, { layout }: ParseOptions): boolean {
  if (layout && layout !== 'ask') return layout === 'jobs-in-columns';
  const corner = grid.at(0, 0);
  const top = filled(rowOf(grid, 0, 1).slice(0, 100));
  const side = filled(
    Array.from({ length: Math.min(grid.height - 1, 100) }, (_, row) => grid.at(row + 1, 0)),
  );
  const most = (cells: Cell[], test: (cell: Cell) => boolean) => 2 * cells.filter(test).length > cells.length;
  const headsValues = (cell: Cell) => isMachineLabel(cell) || isFieldLabel(cell);
  if (top.some(isFieldLabel)) return false;
  const byRows = most(top, headsValues) || most(side, isJobLabel);
  const byColumns = most(side, headsValues) || side.some(isFieldLabel) || most(top, isJobLabel);
  if (byRows !== byColumns) return byColumns;
  if (byRows) throw layoutDoubt();
  if (headsValues(corner)) return top.some(isNumeric);
  if (isJobLabel(corner)) return grid.height > 1 && !top.some(isNumeric);
  if (meaningOf(corner) === 'machine') return true;
  const hasNumberedColumns = isCorner(corner) && isSerial(top);
  if (hasNumberedColumns && side.some((cell) => !isNumeric(cell) && String(cell).trim().length > 1))
    throw layoutDoubt();
  if (layout === 'ask' && (hasNumberedColumns || meaningOf(corner) === undefined)) throw layoutDoubt();
  return false;
}

function findHeader(grid: Grid, edge: Edge): boolean {
  const [corner = '', ...rest] = rowOf(grid, 0);
  if (isCorner(corner) && rest.length > 0 && rest.every(isNumeric) && !isSerial(rest))
    throw edgeDoubt(grid, edge, 0, rest);
  if (isCorner(corner) || rest.some(isFieldLabel) || rest.some(isMachineLabel)) return true;
  if (![corner, ...rest].some(isNumeric)) return true;
  if (isBlank(corner) && isSerial(rest)) return true;
  const [numbers, least] = isNumeric(corner) ? [[corner, ...rest], Number(corner) === 0 ? 3 : 4] : [rest, 3];
  const isJob = isJobLabel(corner) || /^\s*\D\s*$/.test(String(corner));
  if (grid.height > 1 && !isJob && numbers.length >= least && isSerial(numbers))
    throw edgeDoubt(grid, edge, 0, numbers);
  return false;
}

function findNames(grid: Grid, hasHeader: boolean, edge: Edge): boolean {
  const heading = grid.at(0, 0);
  if (hasHeader && (isBlank(heading) || isCorner(heading))) return true;
  if (grid.width === 1 || (hasHeader && (meaningOf(heading) || isMachineLabel(heading)))) return false;
  const top = hasHeader ? 1 : 0;
  const cells = columnOf(grid, 0, top);
  const texts = filled(cells).filter((cell) => !isNumeric(cell));
  if (texts.length > 0 && texts.length === filled(cells).length) return true;
  if (texts.length > 0)
    throw edgeDoubt(grid, edge, top + cells.indexOf(texts[0] as Cell), [texts[0] as Cell]);
  const others = hasHeader ? rowOf(grid, 0, 1) : [];
  if (others.length > 1 && others.every(isFieldLabel)) {
    return isSerial(cells);
  }
  const isOddOneOut = machineNumberOf(others[0] ?? '') === 1;
  const countsUp = cells.length > 1 && isSerial(cells);
  const runsOn = cells.length > 3 && cells.every((cell, at) => Number(cell) === Number(cells[0]) + at);
  if (isOddOneOut && countsUp) return true;
  if (isOddOneOut || countsUp || runsOn) throw edgeDoubt(grid, edge, top, cells);
  return false;
}

export function layoutOf(given: Grid, options: ParseOptions): Table {
  const isTurned = hasJobsInColumns(given, options);
  const grid = isTurned ? transposed(given) : given;
  const [top, side]: [Edge, Edge] = isTurned ? ['firstColumn', 'firstRow'] : ['firstRow', 'firstColumn'];
  const hasHeader = options[top] ? options[top] === 'names' : findHeader(grid, top);
  const hasNames = options[side] ? options[side] === 'names' : findNames(grid, hasHeader, side);
  return { grid, hasHeader, hasNames };
}
