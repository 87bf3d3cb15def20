import {
  type Instance,
  itemsOf,
  type Plan,
  type Progress,
  type Result,
  stationCountOf,
  takesPlan,
} from 'schedlab';
import { modelInfo } from '../../common/models.js';
import type { Order } from './work.js';

/** What `evaluate` and `start` take to give this schedule again. */
export function orderOf({ plan, sequence }: Result | Progress): Order {
  return plan ?? sequence;
}

/** False where jobs are split between machines, which neither a sequence nor a plan can say. */
export function takesOrders(instance: Instance): boolean {
  return modelInfo(instance.model).schedule === 'sequence' || takesPlan(instance);
}

/** The jobs that must be complete before this one starts. */
export function predecessorsOf(instance: Instance, item: number): number[] {
  const job = itemsOf(instance)[item];
  return (job && 'after' in job && job.after) || [];
}

/** Gives, for a job, each of its steps with the physical machines that can take it. */
export function stepsIn(instance: Instance): (item: number) => Map<number, number[]> {
  const copies = ('copies' in instance && instance.copies) || [];
  const firsts = [0];
  for (const count of copies) firsts.push((firsts.at(-1) as number) + count);
  const machinesAt = (station: number) =>
    Array.from({ length: copies[station] ?? 1 }, (_, copy) => (firsts[station] ?? station) + copy);
  const everyStation = Array.from({ length: stationCountOf(instance) }, (_, station) => station);
  const visited = (times: (number | null)[]) => times.flatMap((time, at) => (time === null ? [] : [at]));

  return (item) => {
    const job = itemsOf(instance)[item] ?? {};
    const times = 'times' in job ? (job.times as (number | null)[]) : undefined;
    if (instance.model === 'job-shop') {
      const options = instance.jobs[item]?.operations.map((step) =>
        'options' in step ? step.options : [step],
      );
      return new Map(options?.map((all, step) => [step, all.flatMap(({ machine }) => machinesAt(machine))]));
    }
    if (instance.model !== 'parallel-machines')
      return new Map(visited(times ?? [0]).map((station) => [station, machinesAt(station)]));
    return new Map([[0, times ? visited(times) : everyStation]]);
  };
}

/** The table's order, except that a job's predecessors are brought in front of it. */
function inputSequence(instance: Instance): number[] {
  const placed = new Set<number>();
  const pending = itemsOf(instance)
    .map((_, item) => item)
    .reverse();
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (placed.has(item)) continue;
    const missing = predecessorsOf(instance, item).filter((other) => !placed.has(other));
    if (missing.length === 0) placed.add(item);
    else pending.push(item, ...missing.reverse());
  }
  return [...placed];
}

/** What is drawn before anything is solved: the jobs as listed, dealt out in turn where they have a choice. */
export function inputOrder(instance: Instance): Order {
  const sequence = inputSequence(instance);
  if (!takesPlan(instance)) return sequence;
  const stepsOf = stepsIn(instance);
  return sequence.flatMap(
    (item, turn): Plan =>
      [...stepsOf(item)].map(([step, machines]) => ({
        item,
        step,
        machine: machines[turn % machines.length] as number,
      })),
  );
}
