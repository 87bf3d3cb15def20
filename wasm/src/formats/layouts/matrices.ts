import { isAnswer, isCaption, isMachinesCaption } from '../captions.js';
import { isPermutation, machineIn } from '../routes.js';
import { isComment } from '../sources/lines.js';
import { type Cell, extentOf, filled, isBlank, type Row, textOf } from '../table/cells.js';
import { looseForm } from '../table/names.js';
import { isSerial } from '../table/numbers.js';
import type { Block } from '../table/outline.js';
import { isValue } from '../table/values.js';
import { CURRENT, machineNumberOf } from '../table/vocabulary.js';

/** A block without its header and its names. */
export interface Matrix {
  headings: Cell[];
  names?: Cell[];
  /** `start` is the index of the first of `cells` in its row. */
  rows: { line: number; start: number; cells: Cell[] }[];
}

export interface MatrixPair {
  times: Matrix;
  machines: Matrix;
}

/** The rows, cut at each line of text. A header stays with the rows below it. */
export function stacksIn(rows: Row[]): Block[] {
  const blocks: Block[] = [];
  for (const row of rows) {
    const { line, cells } = row;
    const block = blocks.at(-1);
    const isRemark = row === rows.at(-1) && isAnswer(textOf(cells));
    if (block && cells.some(isValue) && !isComment(String(cells[0])) && !isRemark) {
      block.rows.push(row);
      continue;
    }
    const [text, present] = [textOf(cells), filled(cells)];
    const isTitle =
      (present.length === 1 && !isValue(text)) ||
      isRemark ||
      isCaption(text) ||
      isComment(text) ||
      /of (jobs|machines)/i.test(text);
    const last = block?.rows.at(-1);
    const isLabels =
      last &&
      line === last.line + 1 &&
      (isMachinesCaption(block?.caption ?? '') || machineNumberOf(present.at(-1) ?? '') !== undefined) &&
      !CURRENT.isCorner(present[0] ?? '');
    if (isTitle) blocks.push({ caption: text, line, rows: [] });
    else if (block && (!last || isLabels)) block.rows.push(row);
    else blocks.push({ caption: isCaption(String(present[0])) ? String(present[0]) : '', line, rows: [row] });
  }
  return blocks;
}

const leftOf = (rows: Row[]) =>
  rows.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => !isBlank(cell)),
      ),
    Number.POSITIVE_INFINITY,
  );

function matrixOf(all: Row[], hasHeader: boolean, hasNames: boolean): Matrix {
  const rows = all.slice(hasHeader ? 1 : 0);
  const left = leftOf(rows);
  const start = left + (hasNames ? 1 : 0);
  return {
    headings: hasHeader ? filled(all[0]?.cells ?? []).slice(start - extentOf(rows[0]?.cells)) : [],
    names: hasNames ? rows.map(({ cells }) => cells[left] ?? '') : undefined,
    rows: rows.map(({ line, cells }) => ({ line, start, cells: cells.slice(start, extentOf(cells)) })),
  };
}

function firstsOf(rows: Row[]): Cell[] {
  const left = leftOf(rows);
  return rows.map(({ cells }) => cells[left] ?? '');
}

/** The two blocks as matrices with the same jobs, if they are. */
export function pairOf(timeRows: Row[], machineRows: Row[]): MatrixPair | undefined {
  const [corner = '', ...rest] = timeRows[0]?.cells.slice(leftOf(timeRows)) ?? [];
  const isCornered = isBlank(corner) || CURRENT.isCorner(corner) || isCaption(String(corner));
  const hasHeader = isCornered || ![corner, ...rest].some(isValue);
  const body = timeRows.slice(hasHeader ? 1 : 0);
  const spare = machineRows.length - body.length;
  if (body.length === 0 || spare < 0 || spare > 1) return undefined;
  if (spare === 1 && !hasHeader && machineRows[0]?.cells.some(isValue)) return undefined;
  const [firsts, others] = [firstsOf(body), firstsOf(machineRows.slice(spare))];
  const areSame = firsts.every((cell, at) => looseForm(String(cell)) === looseForm(String(others[at])));
  const areText = !firsts.some(isValue);
  const hasNames = areText || (areSame && (isCornered || (body.length > 2 && isSerial(firsts))));
  const times = matrixOf(timeRows, hasHeader, hasNames);
  if (areText && !areSame && others.some((cell) => CURRENT.isJobLabel(cell))) return undefined;
  return { times, machines: matrixOf(machineRows, spare === 1, hasNames && areSame) };
}

/** Whether every row names each machine once, by its number. */
export function isRouting({ rows }: Matrix): boolean {
  const width = rows[0]?.cells.length ?? 0;
  const isAlike = isValue(rows[0]?.cells[0] ?? '') === isValue(rows.at(-1)?.cells[0] ?? '');
  return (
    isAlike &&
    width > 1 &&
    rows.every(({ cells }) => cells.length === width && isPermutation(cells.map(machineIn)))
  );
}

/** Two blocks without captions, of which just one holds routes. */
export function unlabelledPairOf(first: Row[], second: Row[]): MatrixPair | undefined {
  // A look at the last rows spares building matrices of a large table.
  const mayBeRoute = (rows: Row[]) => {
    const numbers = filled(rows.at(-1)?.cells ?? []).map(machineIn);
    return isPermutation(numbers) || isPermutation(numbers.slice(1));
  };
  if (!mayBeRoute(first) && !mayBeRoute(second)) return undefined;
  return [pairOf(first, second), pairOf(second, first)].find(
    (pair) =>
      pair &&
      isRouting(pair.machines) &&
      !isRouting(pair.times) &&
      pair.times.rows.every(({ cells }) => cells.length === pair.machines.rows[0]?.cells.length),
  );
}

const everyOther = (rows: Row[], from: number) => rows.filter((_, at) => at % 2 === from);

/** Bare rows of machines and of times, in turns. */
export const alternatingPairOf = (rows: Row[]) =>
  rows.length > 3 ? unlabelledPairOf(everyOther(rows, 0), everyOther(rows, 1)) : undefined;

/** Two rows for each job, which a column calls its machines and its times. */
export function labelledPairOf(all: Row[]): MatrixPair | undefined {
  const kindAt = (row: Row | undefined, column: number) => {
    const label = String(row?.cells[column] ?? '');
    return isMachinesCaption(label) ? 'machine' : CURRENT.meaningOf(label) === 'time' ? 'time' : undefined;
  };
  const column = [0, 1, 2].find(
    (at) =>
      kindAt(all.at(-1), at) && kindAt(all.at(-2), at) && kindAt(all.at(-1), at) !== kindAt(all.at(-2), at),
  );
  if (column === undefined) return undefined;
  const rows = all.slice(all.findLastIndex((row) => !kindAt(row, column)) + 1);
  const [times = [], machines = []] = ['time', 'machine'].map((kind) =>
    rows.filter((row) => kindAt(row, column) === kind),
  );
  if (times.length < 2 || times.length !== machines.length || all.length - rows.length > 3) return undefined;
  const matrix = (own: Row[]) => ({
    headings: [],
    rows: own.map(({ line, cells }) => ({
      line,
      start: column + 1,
      cells: cells.slice(column + 1, extentOf(cells)),
    })),
  });
  const names = column > 0 ? everyOther(rows, 0).map(({ cells }) => cells[column - 1] ?? '') : undefined;
  return { times: { ...matrix(times), names }, machines: matrix(machines) };
}
