import type { Place, SchedlabError } from '../errors.js';
import { checkLimit, ITEM_NOUNS } from '../instance/limits.js';
import type { Draft, Reading } from './draft.js';
import { isNumbers, linesOf, NumberRow, readRows, shopSizeOf, startsWithNumber } from './number-lines.js';
import { refusal } from './refusal.js';

/** How many instances each of OR-Library's weighted tardiness files holds. */
export const TARDINESS_INSTANCES = 125;

export function jobShopRefusal(place: Place | undefined): SchedlabError {
  const text = {
    en: 'The machines are out of order, so this is a job shop (a job-shop file). SchedLab solves flow shops, where every job visits the machines in the same order.',
    zh: '机器的顺序不一致，这是作业车间（job shop）算例。SchedLab 求解流水车间问题，所有工件须按相同顺序经过各台机器。',
  };
  return refusal(text, place);
}

function timesOf(row: NumberRow, firstMachine: number): number[] {
  const stray = row.values.findIndex((value, at) => at % 2 === 0 && value !== firstMachine + at / 2);
  if (stray >= 0) throw jobShopRefusal(row.placeOf(stray));
  return row.values.filter((_, at) => at % 2 === 1);
}

/** `n m`, then a row of machine and time pairs for each job. */
export function readOrlibFlowShop(text: string, { limits }: Reading): Draft[] {
  const drafts: Draft[] = [];
  const lines = linesOf(text);
  let name: string | undefined;
  for (const header of lines) {
    name = /^instance\s+(\S+)$/i.exec(header.text)?.[1] ?? name;
    const isInText = drafts.length === 0 || name !== undefined;
    if (isInText ? !isNumbers(header.text) : !startsWithNumber(header.text)) continue;
    const [count, machines] = shopSizeOf(header, 2, limits);
    const rows = readRows(lines, header, count, 2 * machines);
    const firstMachine = rows[0]?.values[0] === 1 ? 1 : 0;
    const jobs = rows.map((row) => ({ times: timesOf(row, firstMachine) }));
    drafts.push({
      value: { model: 'flow-shop', ...(name && { name }), jobs },
      placeOf: ([, job, , machine]) => rows[Number(job)]?.placeOf(2 * Number(machine) + 1),
    });
    name = undefined;
  }
  return drafts;
}

/** For each instance n times, n weights and n due dates, with no header. */
export function readOrlibTardiness(text: string, { limits, options }: Reading): Draft[] {
  checkLimit(options.size ?? 0, limits.items, ITEM_NOUNS.batches, { path: 'size' });
  const numbers = new NumberRow();
  for (const line of linesOf(text)) numbers.add(line);
  const { values } = numbers;
  const size = options.size ?? values.length / (3 * TARDINESS_INSTANCES);
  if (!Number.isInteger(size) || size < 1 || values.length % (3 * size) !== 0) {
    const cause = {
      en: `The ${values.length} numbers do not make whole instances of n times, n weights and n due dates. Give the right n as size.`,
      zh: `这 ${values.length} 个数不能恰好分成若干算例（每个算例有 n 个加工时间、n 个权重和 n 个交货期）。请用 size 给出正确的 n。`,
    };
    throw refusal(cause, { path: 'size' });
  }
  checkLimit(size, limits.items, ITEM_NOUNS.batches, { path: 'batches' });
  return Array.from({ length: values.length / (3 * size) }, (_, instance) => {
    const indexOf = (field: string, batch: number) =>
      (3 * instance + ['size', 'weight', 'due'].indexOf(field)) * size + batch;
    const batches = Array.from({ length: size }, (_, batch) => ({
      size: values[indexOf('size', batch)],
      due: values[indexOf('due', batch)],
      weight: values[indexOf('weight', batch)],
    }));
    return {
      value: {
        model: 'batch-tardiness',
        name: `wt${size}-${instance + 1}`,
        unitTime: 1,
        learningIndex: 0,
        batches,
      },
      placeOf: ([, batch, field]) => (field ? numbers.placeOf(indexOf(field, Number(batch))) : undefined),
    };
  });
}
