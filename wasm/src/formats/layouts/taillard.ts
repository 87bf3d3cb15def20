import type { Engine } from '../../engine/engine.js';
import type { FlowShop } from '../../types/instance.js';
import type { ParseOptions, Role } from '../../types/parse.js';
import type { Attempt, Layout } from '../attempt.js';
import { checkShopSize, question } from '../refusal.js';
import type { Job, Sketch } from '../sketch.js';
import type { NumberRow } from '../sources/lines.js';
import { gridFrom, transposed } from '../table/cells.js';
import { isSerial } from '../table/numbers.js';
import { layoutDoubt } from '../table/orientation.js';
import { sketchOf } from '../table/read.js';
import { CURRENT } from '../table/vocabulary.js';
import { type Body, readSized } from './sized.js';
import { evidenceOf, fillsRows, isCount, type Opening, openingOf, valuesOf } from './sizes.js';

// The sizes over a matrix of times. Taillard has a row for each machine, and many people one for each job.

/** The original files do not name their instances, but everybody cites them as ta001 to ta120. */
function benchmarkNamer(engine: Engine): (jobs: Job[]) => string | undefined {
  const built: FlowShop[] = [];
  const benchmark = (number: number) => {
    built[number] ??= engine.taillard(number) as FlowShop;
    return built[number];
  };
  const sizeOf = (jobs: Job[] | FlowShop['jobs']) => `${jobs.length} ${jobs[0]?.times?.length}`;
  return (found) => {
    const isSame = ({ jobs }: FlowShop) =>
      jobs.every(({ times }, job) => times.every((time, at) => time === found[job]?.times?.[at]));
    for (let first = 1; first <= 120; first += 10) {
      if (sizeOf(benchmark(first).jobs) !== sizeOf(found)) continue;
      return Array.from({ length: 10 }, (_, at) => benchmark(first + at)).find(isSame)?.name;
    }
    return undefined;
  };
}

const hasCaption = ({ titles, sizes, hasCells }: Opening) =>
  sizes !== undefined &&
  !hasCells &&
  /^(number|nb) of jobs, *(number|nb) of machines/i.test(titles.at(-1) ?? '');

/** Each job's row starts with its number. */
function isNumbered({ sizes, rows }: Opening): boolean {
  const { jobs = 0, machines = 0 } = sizes ?? {};
  const firsts = rows.slice(0, jobs).map((row) => valuesOf(row)[0] as number);
  return (
    jobs > 2 &&
    valuesOf(rows[0]).length === machines + 1 &&
    fillsRows(rows, jobs, machines + 1) &&
    isSerial(firsts)
  );
}

export function isMatrix(opening: Opening): boolean {
  const { sizes, rows } = opening;
  if (!sizes) return false;
  return (
    fillsRows(rows, sizes.machines, sizes.jobs) ||
    fillsRows(rows, sizes.jobs, sizes.machines) ||
    isNumbered(opening)
  );
}

/** What may follow each job's times, by how many values do. */
const EXTRAS: Role[][][] = [
  [['due'], ['weight'], ['release']],
  [
    ['due', 'weight'],
    ['weight', 'due'],
    ['release', 'due'],
  ],
  [
    ['release', 'due', 'weight'],
    ['due', 'weight', 'release'],
  ],
];

/** How many values each job has beyond its times, in a row or in a column of its own. */
function extrasOf(opening: Opening, { layout, rest }: ParseOptions): { count: number; isTurned: boolean }[] {
  const { sizes: { jobs = 0, machines = 0 } = {}, rows } = opening;
  const width = valuesOf(rows[0]).length;
  const byRow = { count: width - machines, isTurned: false };
  const byColumn = { count: rows.length - machines, isTurned: true };
  return [
    ...(layout !== 'jobs-in-columns' && fillsRows(rows, jobs, width) ? [byRow] : []),
    ...(layout !== 'jobs-in-rows' && width === jobs && fillsRows(rows, rows.length, jobs) ? [byColumn] : []),
  ].filter(
    ({ count }) => count > 0 && count <= EXTRAS.length && !(rest && width === jobs) && !isMatrix(opening),
  );
}

/** Hybrid flow shops have a row with each stage's number of machines above the times. */
function hasCopies(opening: Opening): boolean {
  const {
    sizes: { jobs = 0, machines = 0 } = {},
    rows: [first, ...rows],
  } = opening;
  const counts = valuesOf(first);
  return (
    counts.length === machines &&
    counts.every((count) => isCount(count) && count <= 10) &&
    !isMatrix(opening) &&
    isMatrix({ ...opening, rows }) &&
    jobs > 1
  );
}

function sketchOfMatrix(rows: NumberRow[], skipped: number, isTurned: boolean, attempt: Attempt): Sketch {
  const cells = rows.map(({ values }) => values.slice(skipped));
  const grid = gridFrom(cells, (row, column) => rows[row]?.placeOf(column + skipped) ?? {});
  const table = {
    grid: isTurned ? transposed(grid) : grid,
    hasHeader: false,
    hasNames: false,
    isTurned,
    words: CURRENT,
  };
  return sketchOf(table, attempt, { isMatrix: true });
}

function matrixWithExtras(body: Body, opening: Opening, attempt: Attempt): Sketch | undefined {
  const { jobs, machines } = body.sizes;
  const shapes = extrasOf(opening, attempt.options);
  const [shape] = shapes;
  if (!shape) return undefined;
  const { count, isTurned } = shape;
  checkShopSize(jobs, machines, attempt.limits);
  if (!attempt.options.columns) {
    const answers = (EXTRAS[count - 1] ?? []).flatMap((roles) =>
      shapes.map(
        (other): ParseOptions => ({
          layout: other.isTurned ? 'jobs-in-columns' : 'jobs-in-rows',
          columns: [...Array<Role>(machines).fill('time'), ...roles],
        }),
      ),
    );
    const mayBeRest = shapes.some((other) => other.isTurned);
    const place = { line: opening.rows[mayBeRest ? machines : 0]?.line, path: 'columns' };
    throw question(
      (w) => w.extraValues(machines, machines + count),
      place,
      answers.concat(mayBeRest ? [{ rest: 'ignore' }] : []),
    );
  }
  const rows = isTurned ? body.rows(machines + count, jobs) : body.rows(jobs, machines + count);
  return sketchOfMatrix(rows, 0, isTurned, attempt);
}

function matrixWithCopies(body: Body, opening: Opening, attempt: Attempt): Sketch {
  const row = body.row(() => true);
  if (!attempt.options.model) {
    const place = { line: row.placeOf(0).line, path: 'model' };
    throw question((w) => w.maybeCopies, place, [{ model: 'flexible-flow-shop' }, { rest: 'ignore' }]);
  }
  return {
    ...matrixIn(body, { ...opening, rows: opening.rows.slice(1) }, attempt),
    fields: { copies: row.values },
  };
}

function matrixIn(body: Body, opening: Opening, attempt: Attempt): Sketch {
  const { jobs, machines, width: sizesWidth } = body.sizes;
  const { layout } = attempt.options;
  checkShopSize(jobs, machines, attempt.limits);
  const isSaid = hasCaption(opening) || sizesWidth === 0;
  const isSquare = jobs === machines && jobs > 1;
  if (layout === 'ask' && isSquare && !isSaid) throw layoutDoubt();
  const skipped = isNumbered(opening) ? 1 : 0;
  const width = valuesOf(body.peek()).length - skipped;
  const isPlain = jobs !== machines && (width === jobs || width === machines);
  const hasJobRows = isPlain
    ? width === machines
    : layout === 'jobs-in-rows' || skipped > 0 || (isSquare && sizesWidth === 0);
  const rows = hasJobRows ? body.rows(jobs, machines + skipped) : body.rows(machines, jobs);
  // The sizes may also stand the other way round.
  const isTurned = layout && layout !== 'ask' ? layout === 'jobs-in-columns' : !hasJobRows;
  if (!isSaid || (isSquare && sizesWidth === 0)) {
    attempt.offer({ layout: isTurned ? 'jobs-in-rows' : 'jobs-in-columns' }, jobs <= machines);
    attempt.note((w) => (isTurned ? w.jobsInColumns : w.jobsInRows));
  }
  return sketchOfMatrix(rows, skipped, isTurned, attempt);
}

export const taillard: Layout = {
  evidence(sheet) {
    const opening = sheet.once(openingOf);
    const { sizes, all, rows } = opening;
    const fits = isMatrix(opening);
    if (hasCaption(opening)) return fits ? 'stated' : 'near';
    if (opening.isEven && hasCopies(opening)) return 'possible';
    const hasSeed = (valuesOf(all[0])[2] ?? 0) > 1000 * Math.max(...valuesOf(rows[0]).slice(0, 100), 100);
    return evidenceOf({ ...opening, isEven: opening.isEven && !hasSeed }, fits, sizes?.width !== 3);
  },
  read(sheet, attempt) {
    const opening = sheet.once(openingOf);
    const nameOf = attempt.engine && hasCaption(opening) ? benchmarkNamer(attempt.engine) : undefined;
    return readSized(sheet, attempt, (body) => {
      const mayHaveCopies = hasCopies(opening) && !attempt.options.columns && !attempt.options.rest;
      if (mayHaveCopies) return matrixWithCopies(body, opening, attempt);
      const sketch = matrixWithExtras(body, opening, attempt) ?? matrixIn(body, opening, attempt);
      const name = nameOf?.(sketch.jobs);
      return name ? { ...sketch, name } : sketch;
    });
  },
};
