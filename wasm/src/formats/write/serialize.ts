import { conform, oneOf } from '../../instance/conform.js';
import { itemsOf, machineCountOf } from '../../instance/items.js';
import { modelShape } from '../../instance/models.js';
import { checkShape, VERSION } from '../../instance/shape.js';
import type { Instance } from '../../types/instance.js';
import { refusal } from '../refusal.js';
import { fjsOf, jobShopOf, taillardOf } from './benchmarks.js';
import { tableOf } from './table.js';
import { joinCsv } from './to-csv.js';

/** One line for each job or batch. */
function jsonOf(instance: Instance): string {
  const { itemKey } = modelShape(instance.model);
  const head = Object.entries({ version: VERSION, ...instance })
    .filter(([key, value]) => key !== itemKey && value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const items = itemsOf(instance).map((item) => `    ${JSON.stringify(item)}`);
  return `{\n${head.join('')}  "${itemKey}": [\n${items.join(',\n')}\n  ]\n}\n`;
}

/** Refuses what the formats cannot hold. The ranges are checked on reading. */
function checkWritable(value: unknown, path: string): void {
  if (typeof value === 'number' && !Number.isFinite(value)) throw refusal((w) => w.notFinite(path), { path });
  if (Array.isArray(value)) {
    if (value.length === 0 && !/(after|setups)$/.test(path))
      throw refusal((w) => w.emptyList(path), { path });
    for (const [at, entry] of value.entries())
      if (!Number.isFinite(entry)) checkWritable(entry, `${path}[${at}]`);
  } else if (typeof value === 'object' && value) {
    for (const [key, entry] of Object.entries(value))
      if (!Number.isFinite(entry)) checkWritable(entry, path ? `${path}.${key}` : key);
  }
}

function checkRectangular(instance: Instance): void {
  if (!['times', 'count-or-times'].includes(modelShape(instance.model).stations)) return;
  const count = machineCountOf(instance);
  const job = (itemsOf(instance) as { times?: unknown[] }[]).findIndex(
    ({ times }) => times && times.length !== count,
  );
  const path = `jobs[${job}].times`;
  if (job >= 0) throw refusal((w) => w.unevenTimes(path), { path });
}

function writable(instance: Instance): Instance {
  const { version: _, ...checked } = checkShape(instance);
  checkWritable(checked, '');
  checkRectangular(checked);
  return checked;
}

const WRITERS = {
  json: jsonOf,
  csv: (instance: Instance) => joinCsv(tableOf(instance)),
  taillard: taillardOf,
  'job-shop': jobShopOf,
  fjs: fjsOf,
};

type WrittenFormat = keyof typeof WRITERS;

/** Text that `parse` reads back. JSON and CSV hold every instance; the others refuse what they have no place for. */
export function serialize(instance: Instance, format: WrittenFormat = 'json'): string {
  const known = oneOf(Object.keys(WRITERS) as WrittenFormat[]);
  return WRITERS[conform(known, format, 'format', 'format')](writable(instance));
}

/** The cells of the instance's CSV, for `toXlsx`. */
export function toRows(instance: Instance): (string | number | null)[][] {
  return tableOf(writable(instance)).map((row) => row.map((cell) => (cell === '' ? null : (cell ?? null))));
}
