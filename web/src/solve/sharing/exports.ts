import { ganttSvg, type Result, toCsv } from 'schedlab';
import { language, say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { scheduleColumns } from '../details/schedule-columns.js';
import { chartOptions, zoom } from '../schedule/chart-options.js';
import { solvedEntries } from '../state/entries.js';
import { model } from '../state/work.js';

const CHART_WIDTH = 1200;
const PNG_SCALE = 2;
/** Browsers refuse a canvas much taller than this. */
const TALLEST_PNG = 8000;

/** The chart as it is on screen, but always light, for slides and papers. */
export function chartSvg(result: Result): string {
  const view = zoom.value;
  const range: [number, number] | undefined = view ? [view.from, view.to] : undefined;
  return ganttSvg(result, { ...chartOptions.value, range, width: CHART_WIDTH, language: language.value });
}

export async function chartPng(result: Result): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([chartSvg(result)], { type: 'image/svg+xml' }));
  await image.decode();
  const scale = Math.min(PNG_SCALE, TALLEST_PNG / image.height);
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

export function scheduleCsv(result: Result): string {
  const columns = scheduleColumns(result);
  const head = [
    phrases.solve.position,
    phrases.solve[model.value.itemKey],
    ...columns.map(({ label }) => label),
  ];
  const rows = result.items
    .toSorted((a, b) => a.position - b.position)
    .map((item) => [item.position + 1, item.name, ...columns.map(({ value }) => value(item))]);
  return toCsv([head.map(say), ...rows]);
}

export function operationsCsv({ operations, items, machines }: Result): string {
  return toCsv([
    ['item', 'job', 'machine', 'kind', 'start', 'end'],
    ...operations.map(({ item, job, machine, kind, start, end }) => [
      items[item]?.name ?? '',
      job === undefined ? null : job + 1,
      machines[machine] ?? '',
      kind,
      start,
      end,
    ]),
  ]);
}

export function comparisonCsv(): string {
  return toCsv([
    ['method', 'objective', 'lowerBound', 'status', 'stopReason', 'seconds', 'order'],
    ...solvedEntries.value.map(({ id, result }) => [
      id,
      result.objective,
      result.lowerBound,
      result.status,
      result.stopReason,
      result.stats.seconds,
      result.sequence.map((item) => result.items[item]?.name).join(' '),
    ]),
  ]);
}
