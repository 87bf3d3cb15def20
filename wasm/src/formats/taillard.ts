import type { Engine } from '../engine/engine.js';
import { isRecord } from '../instance/conform.js';
import type { FlowShop } from '../types/instance.js';
import type { Draft, Reading } from './draft.js';
import {
  isNumbers,
  type Line,
  linesOf,
  readRows,
  shopSizeOf,
  startsWithNumber,
  wordsOf,
} from './number-lines.js';
import { jobShopRefusal } from './orlib.js';
import { refusal } from './refusal.js';
import { layoutDoubt } from './table/layout.js';

/** The format has no place for names, so they follow the times as a comment. */
export const NAMES_MARK = '# names ';

function addNames(shop: FlowShop, { line, text }: Line): void {
  try {
    const { name, machines, jobs } = JSON.parse(text.slice(NAMES_MARK.length));
    Object.assign(shop, name !== undefined && { name }, machines && { machines });
    shop.jobs = shop.jobs.map((job, at) =>
      typeof jobs?.[at] === 'string' ? { name: jobs[at], ...job } : job,
    );
  } catch {
    throw refusal(
      { en: 'The list of names is damaged. Remove this line.', zh: '名称列表已损坏，请删除此行。' },
      { line },
    );
  }
}

/** The original files do not name their instances, but everybody cites them as ta001 to ta120. */
function benchmarkNamer(engine: Engine): (shop: FlowShop) => string | undefined {
  const built: FlowShop[] = [];
  const benchmark = (number: number) => {
    built[number] ??= engine.taillard(number) as FlowShop;
    return built[number];
  };
  const sizeOf = ({ jobs }: FlowShop) => `${jobs.length} ${jobs[0]?.times.length}`;
  return (shop) => {
    const isSame = ({ jobs }: FlowShop) =>
      jobs.every(({ times }, job) => times.every((time, at) => time === shop.jobs[job]?.times[at]));
    for (let first = 1; first <= 120; first += 10) {
      if (sizeOf(benchmark(first)) !== sizeOf(shop)) continue;
      return Array.from({ length: 10 }, (_, at) => benchmark(first + at)).find(isSame)?.name;
    }
    return undefined;
  };
}

function* withoutCaptions(lines: Iterable<Line>): Generator<Line, undefined> {
  for (const line of lines) {
    if (/^machines\s*:?$/i.test(line.text)) throw jobShopRefusal({ line: line.line });
    if (!/^(processing )?times\s*:?$/i.test(line.text)) yield line;
  }
}

/** Some people write a row for each job under the `n m` header. Only a square table hides which it is. */
function hasJobRows(size: [number, number], width: number, { options }: Reading, isBare: boolean): boolean {
  const [jobs, machines] = size;
  if (options.layout === 'ask' && isBare && jobs === machines && jobs > 1) throw layoutDoubt();
  if (options.layout && options.layout !== 'ask') return options.layout === 'jobs-in-rows';
  return isBare && jobs !== machines && width === machines;
}

export function readTaillard(text: string, reading: Reading): Draft[] {
  const drafts: Draft[] = [];
  const nameOf = benchmarkNamer(reading.engine);
  const lines = withoutCaptions(linesOf(text));
  const [, firstRow] = (function* () {
    for (const line of linesOf(text)) if (isNumbers(line.text)) yield line;
  })();
  const isBare = !/number of jobs/i.test(text.slice(0, 4096));
  for (const header of lines) {
    const previous = drafts.at(-1)?.value;
    if (header.text.startsWith(NAMES_MARK) && isRecord(previous))
      addNames(previous as unknown as FlowShop, header);
    if (previous ? !startsWithNumber(header.text) : !isNumbers(header.text)) continue;
    const [jobs, machines] = shopSizeOf(header, isBare && previous ? 2 : 5, reading.limits);
    const byJob = hasJobRows([jobs, machines], wordsOf(firstRow?.text ?? '').length, reading, isBare);
    const rows = byJob ? readRows(lines, header, jobs, machines) : readRows(lines, header, machines, jobs);
    const timesOf = (job: number) =>
      (byJob ? rows[job]?.values : rows.map(({ values }) => values[job])) as number[];
    const shop: FlowShop = {
      model: 'flow-shop',
      jobs: Array.from({ length: jobs }, (_, job) => ({ times: timesOf(job) })),
    };
    const name = isBare ? undefined : nameOf(shop);
    drafts.push({
      value: name ? { ...shop, name } : shop,
      placeOf: ([, job, , machine]) =>
        byJob ? rows[Number(job)]?.placeOf(Number(machine)) : rows[Number(machine)]?.placeOf(Number(job)),
    });
  }
  return drafts;
}
