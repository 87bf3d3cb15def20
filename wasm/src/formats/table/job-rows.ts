import type { Attempt } from '../attempt.js';
import { excerpt, question } from '../refusal.js';
import { type Cell, filled, type Grid, isBlank, rowOf } from './cells.js';
import type { Table } from './layout.js';
import type { Column } from './roles.js';
import { isDash, minutesIn } from './values.js';
import { keyOf } from './vocabulary.js';

// Rows of totals, and rows that describe the machines, would pass for jobs.

const NO_JOBS = ['total', 'machineCount', 'jobCount', 'copies', 'available', 'objective'];
const COUNTS = ['machine', 'machineCount', 'copies'];
const OF_MACHINES = /^(capacity|speed|efficiency|utili[sz]ation|cost|产能|能力|速度|效率|利用率)/;
const SUMS = /total|\bsum\b|load|[σ∑]|计$|計$|^总|gesamt|jumlah|toplam|razem|всего/i;
const EXTREMES: [RegExp, (a: number, b: number) => number][] = [
  [/^(max(imum)?|最大值?)$/, Math.max],
  [/^(min(imum)?|最小值?)$/, Math.min],
];

const amountIn = (cell: Cell) =>
  isBlank(cell) || isDash(cell) ? 0 : (minutesIn(cell) ?? Number(String(cell).replace(',', '.')));
const shapeOf = (label: string) => (label.length === 1 ? '0' : label.replace(/\d+/g, '0'));

function withRows(grid: Grid, rows: number[]): Grid {
  return {
    height: rows.length,
    width: grid.width,
    at: (row, column) => grid.at(rows[row] as number, column),
    placeOf: (row, column) => grid.placeOf(rows[row] as number, column),
  };
}

/** Whether the row holds what `join` makes of the others, in each of the columns. */
function sumsUp(
  grid: Grid,
  row: number,
  others: number[],
  columns: number[],
  join = (a: number, b: number) => a + b,
) {
  const matches = (column: number) => {
    const whole = others.map((other) => amountIn(grid.at(other, column))).reduce((a, b) => join(a, b));
    return whole > 0 && Math.abs(whole - amountIn(grid.at(row, column))) < 1e-6 * whole;
  };
  return others.length > 1 && columns.length > 0 && columns.every(matches);
}

/** The grid of the header and the jobs alone, and the row that counts each station's machines. Without `mayHaveSums`, only labels count. */
export function jobRowsOf(table: Table, columns: Column[], attempt: Attempt, mayHaveSums: boolean) {
  const { grid, words, hasHeader } = table;
  const top = hasHeader ? 1 : 0;
  const withRole = (...roles: string[]) =>
    columns.flatMap(({ role }, at) => (roles.includes(role) ? [at] : []));
  const [names, times] = [withRole('name', 'batch'), withRole('time')];
  const labelAt = (row: number) =>
    names
      .map((at) => grid.at(row, at))
      .join(' ')
      .trim();
  const isNoJob = (cell: Cell, row: number) => {
    const meaning = /\d/.test(String(cell)) ? undefined : words.meaningOf(cell);
    const isOfMachines =
      (meaning === 'setup' && (row === top || row === grid.height - 1 || keyOf(cell) !== 'setup')) ||
      ((meaning === 'release' || meaning === 'due') && /time|date|时|期/i.test(String(cell))) ||
      (meaning === 'other' && OF_MACHINES.test(keyOf(cell)));
    return (
      NO_JOBS.includes(meaning ?? '') ||
      (isOfMachines && times.length > 1 && attempt.options.format !== 'csv')
    );
  };
  const kept: number[] = [];
  let copies: number | undefined;
  let [sectionStart, checks] = [0, 0];
  const isSum = (row: number, label: string) => {
    const isLast = row === grid.height - 1;
    // A blank label continues the job above it if the row names a machine or a step.
    const isBare = !label && isLast && filled(rowOf(grid, row)).length === times.length;
    const isOdd = isLast && label !== '' && shapeOf(label) !== shapeOf(labelAt(row - 1));
    const isLabelled = SUMS.test(label) || (isBare && names.length > 0 && labelAt(top) !== '');
    const isUnlikely = (isBare || isOdd) && times.length > 1 && kept.length * times.length >= (isOdd ? 6 : 8);
    const join =
      label.length < 8 && row + 4 >= grid.height
        ? EXTREMES.find(([word]) => word.test(label.toLowerCase()))?.[1]
        : undefined;
    if (!(isLabelled || isUnlikely || join) || (!isLast && ++checks > 200)) return false;
    return sumsUp(grid, row, kept, times, join) || sumsUp(grid, row, kept.slice(sectionStart), times, join);
  };
  for (let row = top, previous = ''; row < grid.height; row++) {
    const label = labelAt(row);
    const isWide = times.length > 1 && !/\d/.test(label) && label !== previous;
    if (
      isWide &&
      copies === undefined &&
      COUNTS.includes(words.meaningOf(label) ?? '') &&
      /s\b|count|数/i.test(label)
    ) {
      copies = row;
      continue;
    }
    // A line such as "Week 2" may head the jobs below it.
    if (
      times.length > 1 &&
      label &&
      isBlank(grid.at(row, times[0] ?? 0)) &&
      filled(rowOf(grid, row)).length === 1
    ) {
      attempt.offer({ rest: 'ignore' }, true);
      if (attempt.options.rest) {
        attempt.note((w) => w.leftOut(excerpt(label)));
        continue;
      }
    }
    const isNamedSo =
      label !== previous && grid.height > top + 1 && names.some((at) => isNoJob(grid.at(row, at), row));
    if (!isNamedSo && !(mayHaveSums && isSum(row, label))) {
      kept.push(row);
      previous = label;
      continue;
    }
    const shown = excerpt(label || filled(rowOf(grid, row)).join(' '));
    if (!attempt.options.rest) {
      const place = { ...grid.placeOf(row, names[0] ?? 0), path: 'rest' };
      throw question((w) => (isNamedSo ? w.totalRow(shown) : w.sumRow(shown)), place, [
        { rest: 'ignore' },
        { format: 'csv' },
      ]);
    }
    attempt.note((w) => w.leftOut(shown));
    sectionStart = kept.length;
  }
  return {
    grid: kept.length + top === grid.height ? grid : withRows(grid, hasHeader ? [0].concat(kept) : kept),
    copies,
  };
}
