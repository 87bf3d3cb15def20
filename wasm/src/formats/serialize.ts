import { SchedlabError } from '../errors.js';
import { conform, oneOf } from '../instance/conform.js';
import { itemsOf, machineCountOf } from '../instance/items.js';
import { checkShape, VERSION } from '../instance/shape.js';
import type { Instance } from '../types/instance.js';
import { candidatesFor } from './detect.js';
import { refusal } from './refusal.js';
import { tableOf } from './table/write.js';
import { NAMES_MARK } from './taillard.js';
import { joinCsv } from './to-csv.js';

/** One line for each job or batch. */
function jsonOf(instance: Instance): string {
  const itemKey = 'jobs' in instance ? 'jobs' : 'batches';
  const head = Object.entries({ version: VERSION, ...instance })
    .filter(([key, value]) => key !== itemKey && value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const items = itemsOf(instance).map((item) => `    ${JSON.stringify(item)}`);
  return `{\n${head.join('')}  "${itemKey}": [\n${items.join(',\n')}\n  ]\n}\n`;
}

function taillardOf(instance: Instance): string {
  if (instance.model !== 'flow-shop') {
    const text = {
      en: `The taillard format holds only flow-shop instances, not ${instance.model}. Use json or csv.`,
      zh: `taillard 格式只能保存 flow-shop 算例，不能保存 ${instance.model}。请改用 json 或 csv。`,
    };
    throw new SchedlabError('unsupported', text, { path: 'format' });
  }
  const { name, machines, jobs } = instance;
  const size = `${jobs.length} ${machineCountOf(instance)}\n`;
  const rows = (jobs[0]?.times ?? [])
    .map((_, at) => `${jobs.map(({ times }) => times[at]).join(' ')}\n`)
    .join('');
  const jobNames = jobs.some((job) => job.name !== undefined) ? jobs.map((job) => job.name) : undefined;
  const names = JSON.stringify({ name, machines, jobs: jobNames });
  // The original captions go in only where the bare numbers would fit another format too.
  const isClear = candidatesFor(size + rows).join() === 'taillard';
  const head = isClear ? size : `number of jobs, number of machines :\n${size}processing times :\n`;
  return head + rows + (names === '{}' ? '' : `${NAMES_MARK}${names}\n`);
}

/** Refuses what the formats cannot hold. The ranges are checked on reading. */
function checkWritable(value: unknown, path: string): void {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw refusal({ en: `${path} must be a finite number.`, zh: `${path} 必须是有限的数值。` }, { path });
  }
  if (Array.isArray(value)) {
    if (value.length === 0)
      throw refusal(
        { en: `${path} is empty. Add at least one.`, zh: `${path} 为空，请至少添加一项。` },
        { path },
      );
    for (const [at, entry] of value.entries())
      if (!Number.isFinite(entry)) checkWritable(entry, `${path}[${at}]`);
  } else if (typeof value === 'object' && value) {
    for (const [key, entry] of Object.entries(value)) checkWritable(entry, path ? `${path}.${key}` : key);
  }
}

function checkRectangular(instance: Instance): void {
  if (instance.model !== 'flow-shop' && instance.model !== 'learning-flow-shop') return;
  const job = instance.jobs.findIndex(({ times }) => times.length !== machineCountOf(instance));
  if (job < 0) return;
  const path = `jobs[${job}].times`;
  const text = {
    en: `${path} differs in length from the first job's. Give every job one time for each machine.`,
    zh: `${path} 的长度与第一个工件的不同。每个工件在每台机器上都要有一个加工时间。`,
  };
  throw refusal(text, { path });
}

const WRITERS = {
  json: jsonOf,
  csv: (instance: Instance) => joinCsv(tableOf(instance)),
  taillard: taillardOf,
};

/** Text that `parse` reads back unchanged. Only a flow shop can be written as `'taillard'`. */
export function serialize(instance: Instance, format: 'json' | 'csv' | 'taillard' = 'json'): string {
  const write = WRITERS[conform(oneOf(['json', 'csv', 'taillard']), format, 'format', 'format')];
  const { version: _, ...checked } = checkShape(instance);
  checkWritable(checked, '');
  checkRectangular(checked);
  return write(checked);
}
