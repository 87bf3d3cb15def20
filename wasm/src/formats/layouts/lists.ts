import type { Attempt, Layout } from '../attempt.js';
import { checkShopSize } from '../refusal.js';
import type { Sketch } from '../sketch.js';
import type { NumberRow } from '../sources/lines.js';
import type { Sheet } from '../sources/sheet.js';
import { gridFrom } from '../table/cells.js';
import { layoutOf } from '../table/layout.js';
import { sketchOf } from '../table/read.js';
import { CURRENT } from '../table/vocabulary.js';
import { type Body, readSized } from './sized.js';
import { countOf, evidenceOf, fillsRows, isCount, openingOf, type Sizes, valuesOf } from './sizes.js';

// The number of jobs over a row or a column for each of their values, or both sizes over one list of times.

interface Shape {
  sizes: Sizes;
  count: number;
  width: number;
  /** With one time for each job. */
  machineCount?: number;
  /** The rows of setups below the lists: one for each job, and perhaps one for the start. */
  setupRows?: number;
}

function shapeOf(sheet: Sheet): Shape | undefined {
  const { all, start, sizes, rows } = sheet.once(openingOf);
  const [first, ...below] = all;
  const [jobs = 0, second] = valuesOf(first);
  const width = valuesOf(below[0]).length;
  if (first && second === undefined && isCount(jobs)) {
    const counted = { jobs, machines: 1, width: 1, line: first.line, next: start + 1 };
    const spare = below.length - jobs;
    const hasDiagonal =
      jobs > 2 &&
      width === jobs &&
      spare > 0 &&
      spare <= 5 &&
      below.slice(spare).every((line, at) => valuesOf(line)[at] === 0);
    if (hasDiagonal) {
      const hasStart = spare > 1 && (below[spare - 1]?.line ?? 0) > (below[spare - 2]?.line ?? 0) + 1;
      return { sizes: counted, count: spare - Number(hasStart), width, setupRows: jobs + Number(hasStart) };
    }
    const count = [jobs, ...(width === jobs ? [below.length] : [])].find((length) =>
      fillsRows(below, length, width),
    );
    if (count) return { sizes: counted, count, width };
  }
  const isList = rows.length === 1 || rows.every((row) => valuesOf(row).length === 1);
  const length = countOf(rows);
  if (!sizes || sizes.width > 2 || !isList || Math.max(sizes.jobs, sizes.machines) !== length)
    return undefined;
  const machineCount = Math.min(sizes.jobs, sizes.machines);
  return machineCount > 1 ? { sizes, count: 1, width: length, machineCount } : undefined;
}

function jobsIn(body: Body, { count, width, machineCount, setupRows }: Shape, attempt: Attempt): Sketch {
  const { jobs } = body.sizes;
  checkShopSize(jobs, 1, attempt.limits);
  const isTurned = count !== jobs || setupRows !== undefined || machineCount !== undefined;
  const rows: NumberRow[] = body.rows(count, width);
  const grid = gridFrom(
    rows.map(({ values }) => values),
    (row, column) => rows[row]?.placeOf(column) ?? {},
  );
  const layout = count === width && count > 1 ? undefined : isTurned ? 'jobs-in-columns' : 'jobs-in-rows';
  const table = layoutOf(grid, CURRENT, attempt, {
    layout,
    [isTurned ? 'firstColumn' : 'firstRow']: 'values',
  });
  const sketch = sketchOf(table, attempt, { isCounted: true });
  if (setupRows) {
    const times = body.rows(setupRows, jobs).map(({ values }) => values);
    sketch.setups = [{ times: times.slice(-jobs), ...(setupRows > jobs && { first: times[0] }) }];
    if (setupRows > jobs) attempt.note((w) => w.startRow);
  }
  if (machineCount) return { ...sketch, model: 'parallel-machines', fields: { machineCount } };
  return table.grid.width === 1 && !attempt.options.parameters?.machineCount
    ? { ...sketch, model: 'single-machine' }
    : sketch;
}

export const lists: Layout = {
  evidence(sheet) {
    const shape = sheet.once(shapeOf);
    if (!shape) return 'none';
    const opening = sheet.once(openingOf);
    const { all } = opening;
    // One row of times under both sizes may as well be a matrix that was cut short.
    if (shape.machineCount && opening.rows.length === 1) return 'possible';
    const isEven = all.every((line) => valuesOf(line).length === 1);
    return evidenceOf({ ...opening, sizes: shape.sizes, rows: all, isEven }, true, true);
  },
  read(sheet, attempt) {
    const first = sheet.once(shapeOf);
    const shapeFor = (body: Body): Shape => {
      const { sizes } = body;
      return first?.sizes === sizes
        ? first
        : { sizes, count: sizes.jobs, width: valuesOf(body.peek()).length || 1 };
    };
    return readSized(sheet, attempt, (body) => jobsIn(body, shapeFor(body), attempt), first?.sizes);
  },
};
