import type { Limits } from '../types/catalog.js';
import type { SetupTable } from '../types/shop.js';
import { excerpt, refusal, tooMany } from './refusal.js';
import type { Sketch } from './sketch.js';
import { looseForm } from './table/names.js';

/** A setup before each job, whatever came before it, as a table. */
function tableOfOwnSetups({ jobs }: Sketch, limits: Limits): SetupTable {
  if (jobs.length > limits.families) throw tooMany(limits.families, 'families');
  const first = jobs.map(({ setup }) => (setup as number | undefined) ?? 0);
  for (const job of jobs) {
    delete job.setup;
    delete job.family;
  }
  return { times: jobs.map(() => [...first]), first };
}

/** A setup before each job on each machine, as a table for each machine. Jobs with equal setups share a family. */
function tablesOfOwnSetups({ jobs }: Sketch, limits: Limits): SetupTable[] {
  const kinds = [...new Map(jobs.map(({ setup }) => [String(setup), setup as number[]]))];
  if (kinds.length ** 2 * (kinds[0]?.[1].length ?? 0) > limits.families ** 2)
    throw tooMany(limits.families, 'families');
  const families = new Map(kinds.map(([key], family) => [key, family]));
  for (const job of jobs) {
    job.family = families.get(String(job.setup));
    delete job.setup;
  }
  return (kinds[0]?.[1] ?? []).map((_, machine) => {
    const first = kinds.map(([, setups]) => setups[machine] as number);
    return { machine, times: kinds.map(() => [...first]), first };
  });
}

/** Turns the labels of families into their rows in the setup tables, and gives those tables. */
export function withFamilies(sketch: Sketch, limits: Limits): SetupTable[] | undefined {
  const { jobs, setups } = sketch;
  if (!setups && Array.isArray(jobs[0]?.setup)) return tablesOfOwnSetups(sketch, limits);
  if (!setups && jobs.some((job) => 'setup' in job)) return [tableOfOwnSetups(sketch, limits)];
  const holders = jobs.flatMap((job, at) =>
    [job, ...(job.operations ?? [])]
      .filter(({ family }) => typeof family === 'string')
      .map((holder) => ({ holder, at })),
  );
  const labels = setups?.find((table) => table.labels)?.labels?.map(looseForm);
  const used = [...new Set(holders.map(({ holder }) => looseForm(holder.family as string)))];
  const size = setups?.[0]?.times.length;
  const areNumbers = used.every((label) => /^\d+$/.test(label));
  const first =
    !sketch.settings?.has('version') &&
    size !== undefined &&
    used.includes(String(size)) &&
    !used.includes('0')
      ? 1
      : 0;
  const rows = new Map((labels ?? used.sort()).map((label, row) => [label, row]));
  for (const { holder, at } of holders) {
    const label = looseForm(holder.family as string);
    const row = !labels && areNumbers ? Number(label) - first : rows.get(label);
    if (row === undefined)
      throw refusal((w) => w.noSuchFamily(excerpt(holder.family)), sketch.placeOf(at, ['family']));
    holder.family = row;
  }
  // Without families, the rows are jobs, and may stand in another order.
  const byName = jobs.map(({ name = '' }) => rows.get(looseForm(name)));
  if (labels && holders.length === 0 && !byName.includes(undefined) && byName.some((row, at) => row !== at)) {
    for (const [at, job] of jobs.entries()) job.family = byName[at];
  }
  return setups?.map(({ labels: _, ...table }) => table);
}
