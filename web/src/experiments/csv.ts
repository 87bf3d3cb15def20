import { toCsv } from 'schedlab';
import { download } from '../common/download.js';
import { estimate } from './columns.js';
import type { Run } from './runs.js';

const FIGURES = [
  'samples',
  'gapTo',
  'proven',
  'optimalRate',
  'meanGap',
  'maxGap',
  'meanObjective',
  'meanSeconds',
  'maxSeconds',
  'meanNodes',
  'maxNodes',
] as const;

const WITH_INTERVALS = ['optimalRate', 'meanGap', 'meanObjective', 'meanSeconds', 'meanNodes'] as const;

export function exportCsv(id: string, { spec, rows }: Run): void {
  const options = [...new Set(rows.flatMap(({ parameters }) => Object.keys(parameters)))];
  const ends = WITH_INTERVALS.flatMap((key) => [`${key}Low`, `${key}High`]);
  const header = ['model', 'seed', 'timeLimit', 'size', ...options, 'solver', ...FIGURES, ...ends];
  const lines = rows.map((row) => [
    spec.model,
    spec.seed ?? 1,
    spec.timeLimit,
    row.size,
    ...options.map((name) => row.parameters[name] ?? null),
    row.label,
    ...FIGURES.map((key) => row[key]),
    ...WITH_INTERVALS.flatMap((key) => estimate(row.runs, key)?.interval ?? [null, null]),
  ]);
  download(`${id}.csv`, toCsv([header, ...lines]));
}
