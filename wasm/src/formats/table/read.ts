import { MODELS, modelShape } from '../../instance/models.js';
import type { ModelShape } from '../../types/catalog.js';
import type { ModelId } from '../../types/instance.js';
import type { TableView } from '../../types/parse.js';
import type { Attempt } from '../attempt.js';
import { checkShopSize, excerpt, noData, question, refusal, tooMany } from '../refusal.js';
import { routedSketch } from '../routes.js';
import type { Job, Sketch } from '../sketch.js';
import { SHOWN_ROWS } from '../sources/sheet.js';
import { Amounts } from './amounts.js';
import { columnOf, isBlank, rowOf, shownAs, transposed } from './cells.js';
import { checkComplete, fitRoles, hasBatchRows, neededBy, paperModelFor } from './fit.js';
import { jobRowsOf } from './job-rows.js';
import {
  addFields,
  type Body,
  columnsWith,
  groupsOf,
  groupsOfSteps,
  KEYS,
  multiplyBySizes,
  nameAt,
  sharedRow,
} from './jobs.js';
import type { Table } from './layout.js';
import { machineNamesIn, nameIn } from './names.js';
import { isSerial, type NumberReader, numberReader } from './numbers.js';
import { routeReader } from './operations.js';
import { type Column, columnsOf, settleRoles } from './roles.js';
import { chosen, type Settings } from './settings.js';
import { withStages } from './stages.js';
import { asLists, checkNumberedDates, checkSuspicions } from './suspicions.js';
import type { Unit } from './values.js';
import { isNumeric, unitOfHeading } from './values.js';
import { machineNumberOf } from './vocabulary.js';

/** What stands around a table. */
export interface Surroundings {
  settings?: Settings;
  numberIn?: NumberReader;
  /** The unit that a title names, for the columns that name none. */
  unit?: Unit;
  /** The numbers are announced as a matrix of times, so nothing else is suspected of them. */
  isMatrix?: boolean;
  /** The numbers are announced as jobs with no word of machines, so they may be one machine's lists. */
  isCounted?: boolean;
}

function viewOf({ grid, hasHeader, isTurned }: Table, columns: Column[]): TableView {
  const top = hasHeader ? 1 : 0;
  const shown = Array.from({ length: Math.min(grid.height - top, SHOWN_ROWS) }, (_, at) => top + at);
  const [along, across] = isTurned ? (['column', 'line'] as const) : (['line', 'column'] as const);
  return {
    swapped: isTurned,
    columns: columns.map(({ heading, role }) => ({ heading, role })),
    rows: shown.map((row) => rowOf(grid, row).map(shownAs)),
    rowCount: grid.height - top,
    rowPlaces: shown.map((row) => grid.placeOf(row, 0)[along] ?? 0),
    columnPlaces: columns.map((_, column) => grid.placeOf(0, column)[across] ?? 0),
  };
}

/** Beside a column of names, a column of numbers only counts the rows. */
function nameColumnOf(columns: Column[]): number | undefined {
  const names = columns.flatMap(({ role }, at) => (role === 'name' ? [at] : []));
  const texts = names.filter((at) => !isNumeric(columns[at]?.sample[0] ?? ''));
  const ofJobs = (list: number[]) => list.find((at) => /job|工件/i.test(columns[at]?.heading ?? ''));
  return ofJobs(texts) ?? texts[0] ?? ofJobs(names) ?? names.at(-1);
}

function sketchOfRows(body: Body, model: ModelShape | undefined): Sketch {
  const { grid, top, end, columns, units, amounts, attempt, hasHeader, words, isOwn } = body;
  const times = columnsWith(body, 'time');
  checkShopSize(end - top, times.length, attempt.limits);
  const names = nameColumnOf(columns);
  for (const [at, { role, heading, sample }] of columns.entries()) {
    if (role === 'name' && at !== names && heading && !isSerial(sample))
      attempt.note((w) => w.leftOut(excerpt(heading)));
  }
  const isOneTime =
    times.length === 1 &&
    (model
      ? model.work !== 'times' &&
        (model.work === 'time' || !isOwn || columns[times[0] as number]?.meaning === 'time')
      : columns[times[0] as number]?.meaning === 'time');
  const mayBeMixed =
    isOwn &&
    model?.work === 'time-or-times' &&
    times.length > 1 &&
    columns[times[0] as number]?.meaning === 'time';
  const stations = mayBeMixed ? times.slice(1) : times;
  const jobs = Array.from({ length: end - top }, (_, at) => {
    const row = top + at;
    const job: Job = nameAt(body, row, names);
    const timeIn = (column: number) =>
      amounts.duration(grid.at(row, column), () => grid.placeOf(row, column), units[column]);
    const visitIn = (column: number) =>
      amounts.visit(grid.at(row, column), () => grid.placeOf(row, column), units[column]);
    if (isOneTime || (mayBeMixed && !isBlank(grid.at(row, times[0] as number))))
      job.time = timeIn(times[0] as number);
    else if (times.length > 0) job.times = stations.map(times.length === 1 && !isOwn ? timeIn : visitIn);
    return job;
  });
  addFields(body, jobs, (job) => [top + job], neededBy(model));
  const headings =
    hasHeader && !(isOneTime && (isOwn || columns[times[0] as number]?.meaning === 'time'))
      ? stations.map((column) => grid.at(0, column))
      : [];
  const numbers = isOwn ? [] : headings.map((heading) => machineNumberOf(heading) ?? Number.NaN);
  if (numbers.some((number, at) => number < (numbers[at - 1] ?? 0))) {
    attempt.note((w) => w.columnOrder);
    attempt.isDoubtful = true;
  }
  return {
    jobs,
    machines: machineNamesIn(headings, words),
    placeOf(job, [field, time]) {
      const column =
        field === 'times' || field === 'time'
          ? stations[Number(time ?? 0)]
          : columns.findIndex(({ role }) => KEYS[role] === field);
      return grid.placeOf(top + job, Math.max(0, column ?? 0));
    },
  };
}

/** A table in which several rows may make one job or batch. */
function sketchOfGroups(body: Body, model: ModelShape | undefined, settings: Settings | undefined): Sketch {
  const { grid, top, end, columns, units, amounts, attempt, isOwn, words } = body;
  const { limits } = attempt;
  if (end - top > limits.operations) throw tooMany(limits.operations, 'operations');
  const isBatches = hasBatchRows(model);
  const key = isBatches ? columnsWith(body, 'batch')[0] : nameColumnOf(columns);
  const groups = key === undefined ? groupsOfSteps(body) : [...groupsOf(body, key)];
  if (groups.length > limits.items) throw tooMany(limits.items, isBatches ? 'batches' : 'jobs');
  const isOnlyCounted = (isBatches || isOwn) && groups.every(([label], at) => label === String(at + 1));
  const [labels] = columnsWith(body, isBatches ? 'batchName' : 'label');
  const rowsOf = (job: number) => groups[job]?.[1] ?? [];
  const jobs: Job[] = groups.map(([, [first = 0]]) =>
    nameAt(body, first, labels ?? (isOnlyCounted ? undefined : key)),
  );
  const [time = 0] = columnsWith(body, 'time');
  const placeOf: Sketch['placeOf'] = (job, [field, at]) => {
    if (field === 'times') return grid.placeOf(rowsOf(job)[Number(at)] ?? 0, time);
    const column = columns.findIndex(({ role }) => KEYS[role] === field);
    return column < 0
      ? grid.placeOf(rowsOf(job)[0] ?? 0, key ?? 0)
      : grid.placeOf(sharedRow(body, rowsOf(job), column), column);
  };
  let sketch: Sketch = { jobs, placeOf };
  if (isBatches) {
    for (const [at, job] of jobs.entries())
      job.times = rowsOf(at).map((row) =>
        amounts.duration(grid.at(row, time), () => grid.placeOf(row, time), units[time]),
      );
  } else {
    const { routeOf, setups } = routeReader(body, groups.length === end - top);
    const listed = settings?.get('machines')?.values.map((cell) => nameIn(cell, words) ?? '');
    sketch = routedSketch(
      sketch,
      groups.map(([, rows]) => routeOf(rows)),
      attempt,
      { listed, isCounted: isOwn },
    );
    sketch.setups = setups();
  }
  addFields(body, jobs, rowsOf, neededBy(model), sketch.setups ? 'setup' : undefined);
  return sketch;
}

function statedModel(settings: Settings | undefined): ModelId | undefined {
  const setting = settings?.get('model');
  return (
    setting &&
    (chosen(
      'model',
      setting,
      MODELS.map(({ id, name }) => ({ value: id, label: name })),
    ) as ModelId)
  );
}

/** The jobs of a table. */
export function sketchOf(table: Table, attempt: Attempt, around: Surroundings = {}): Sketch {
  const { grid, hasHeader } = table;
  const { options } = attempt;
  const { settings, numberIn = numberReader([], undefined, options.decimal) } = around;
  const isOwn = settings?.has('version') ?? false;
  const top = hasHeader ? 1 : 0;
  if (grid.width > attempt.limits.machines + 100)
    throw tooMany(attempt.limits.machines, 'machines', { path: 'jobs[0].times' });
  const columns = columnsOf(table, isOwn, options);
  const stated = statedModel(settings);
  const parameters = [...(settings?.keys() ?? []), ...Object.keys(options.parameters ?? {})];
  const id = stated ?? options.model ?? paperModelFor(columns, parameters);
  const model = id && modelShape(id);
  fitRoles(columns, model);
  attempt.table ??= viewOf(table, columns);
  if (grid.height === top) throw noData();
  settleRoles(columns, table, attempt);

  const dateCells = () =>
    columns.flatMap(({ role }, at) => (role === 'release' || role === 'due' ? columnOf(grid, at, top) : []));
  const mayHaveSums = !isOwn && !around.isMatrix && !around.isCounted && !options.format;
  const { grid: jobRows, copies } = jobRowsOf(table, columns, attempt, mayHaveSums);
  if (jobRows.height === top) throw noData();
  const body: Body = {
    ...table,
    top,
    grid: jobRows,
    end: jobRows.height,
    columns,
    units: columns.map(({ heading }) => (isOwn ? undefined : (unitOfHeading(heading) ?? around.unit))),
    amounts: new Amounts(attempt, numberIn, dateCells),
    attempt,
    isOwn,
  };
  checkComplete(body, model);
  const isGrouped = columns.some(({ role }) => ['machine', 'route', 'step', 'batch'].includes(role));
  if (!isGrouped && !stated && !around.isMatrix) checkSuspicions(columns, table, attempt);
  if (!isOwn && !options.start) checkNumberedDates(columns, table);
  if (!hasHeader && !options.columns && !stated && model?.stations !== 'times') {
    const lists = asLists(columns).filter((more) => !(more.model && options.model));
    const mustAsk =
      around.isCounted ||
      model?.stations === 'one' ||
      (model?.stations === 'count-or-times' && options.parameters?.machineCount);
    if (mustAsk && lists.length > 0 && columnsWith(body, 'time').length > 1) {
      const asTimes = { columns: columns.map(({ role }) => role) };
      throw question((w) => w.whichLists, { path: 'columns' }, [...lists, asTimes]);
    }
    for (const more of lists) attempt.offer(more, true);
    if (grid.height > 1 && grid.height <= 4 && grid.width > 4 && !table.hasNames && !options.layout) {
      const layout = table.isTurned ? 'jobs-in-rows' : 'jobs-in-columns';
      const across = asLists(columnsOf({ ...table, grid: transposed(grid) }, false, {}));
      for (const more of across) attempt.offer({ ...more, layout }, true);
    }
  }
  const found = isGrouped ? sketchOfGroups(body, model, settings) : sketchOfRows(body, model);
  if (isGrouped && copies !== undefined)
    throw refusal((w) => w.totalRow(excerpt(grid.at(copies, 0))), grid.placeOf(copies, 0));
  const sketch = isGrouped || isOwn ? found : withStages(found, body, grid, copies);
  if (model?.work !== 'units') multiplyBySizes(body, sketch.jobs);
  const isByTail = columns.some(({ role }) => role === 'tail');
  return { ...sketch, settings, numberIn, stated, model: id, ...(isByTail && { objective: 'max-lateness' }) };
}
