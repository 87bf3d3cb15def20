import { ganttSvg, type Result, toCsv, toXlsx } from 'schedlab';
import { download } from '../../common/download.js';
import { language, say } from '../../common/language.js';
import { pngOf } from '../../common/png.js';
import { phrases } from '../../text/phrases.js';
import { dispatchOf } from '../details/dispatch.js';
import { scheduleColumns } from '../details/schedule-columns.js';
import { measureRows } from '../methods/measures-table.js';
import { chartOptions, zoom } from '../schedule/chart-options.js';
import { GIVEN, type Solved, solvedEntries } from '../state/entries.js';
import { draft, model } from '../state/work.js';

const CHART_WIDTH = 1200;

type Table = (string | number | null)[][];

/** Saves a file that is named for the instance and for what it holds. */
export function saveExport(subject: string, extension: string, content: string | Blob): void {
  const { name, model } = draft.peek();
  const stem = name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 60);
  download(`${stem || model}-${subject}.${extension}`, content);
}

/** The chart as it is on screen, but with a title and always light, for slides and papers. */
export function chartSvg({ name, result }: Solved): string {
  const view = zoom.value;
  return ganttSvg(
    { ...result, solverName: result.solverName ?? name },
    {
      ...chartOptions.value,
      title: result.name || say(model.value.name),
      range: view ? [view.from, view.to] : undefined,
      width: CHART_WIDTH,
      language: language.value,
    },
  );
}

export const chartPng = (entry: Solved) => pngOf(chartSvg(entry));

function scheduleTable(result: Result): Table {
  const columns = scheduleColumns(result);
  const head = [
    phrases.solve.position,
    phrases.solve[model.value.itemKey],
    ...columns.map(({ label }) => label),
  ];
  const rows = result.items
    .toSorted((a, b) => a.position - b.position)
    .map((item) => [item.position + 1, item.name, ...columns.map(({ value }) => value(item) ?? null)]);
  return [head.map(say), ...rows];
}

function dispatchTable(result: Result): Table {
  const { lists, columns, hasRoutes } = dispatchOf(result);
  const { machine, turn, goesTo, finished } = phrases.details;
  const head = [machine, turn, phrases.solve[model.value.itemKey], ...columns.map(({ label }) => label)];
  const rows = lists.flatMap((lines, at) =>
    lines.map((line, place) => [
      result.machines[at] ?? '',
      place + 1,
      result.items[line.operation.item]?.name ?? '',
      ...columns.map(({ value }) => value(line) ?? null),
      ...(hasRoutes ? [result.machines[line.nextMachine ?? -1] ?? say(finished)] : []),
    ]),
  );
  return [[...head, ...(hasRoutes ? [goesTo] : [])].map(say), ...rows];
}

function measuresTable(schedules: Solved[]): Table {
  return [
    [phrases.methods.measure, ...schedules.map(({ name }) => name)].map(say),
    ...measureRows(schedules).map(({ measure, values }) => [
      say(measure.name),
      ...values.map((value) => value ?? null),
    ]),
  ];
}

/** The schedule in view, its dispatch lists, and its measures beside those of the other rows. */
export function scheduleXlsx(entry: Solved): Blob {
  const others = solvedEntries.value.filter(({ id }) => id !== entry.id);
  const sheets = {
    [say(phrases.details.schedule)]: scheduleTable(entry.result),
    [say(phrases.details.dispatch)]: dispatchTable(entry.result),
    [say(phrases.methods.measures)]: measuresTable([entry, ...others]),
  };
  return new Blob([toXlsx(sheets)]);
}

export const scheduleCsv = (result: Result) => toCsv(scheduleTable(result));

export const dispatchCsv = (result: Result) => toCsv(dispatchTable(result));

export function operationsCsv({ operations, items, machines }: Result): string {
  return toCsv([
    ['item', 'job', 'machine', 'kind', 'start', 'end', 'step'],
    ...operations.map(({ item, job, machine, kind, start, end, step }) => [
      items[item]?.name ?? '',
      job === undefined ? null : job + 1,
      machines[machine] ?? '',
      kind,
      start,
      end,
      step + 1,
    ]),
  ]);
}

export function comparisonCsv(): string {
  const measures = measureRows(solvedEntries.value);
  const head = ['method', 'objective', 'lowerBound', 'status', 'stopReason', 'seconds', 'order'];
  return toCsv([
    [...head, ...measures.map(({ measure }) => measure.id)],
    ...solvedEntries.value.map(({ id, name, run, result }, at) => [
      id.startsWith(GIVEN) ? say(name) : id,
      result.objective,
      result.lowerBound,
      result.status,
      run?.origin ? null : result.stopReason,
      run?.origin ? null : result.stats.seconds,
      result.sequence.map((item) => result.items[item]?.name).join(' '),
      ...measures.map(({ values }) => values[at] ?? null),
    ]),
  ]);
}
