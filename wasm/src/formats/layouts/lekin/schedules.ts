import type { Plan } from '../../../types/shop.js';
import type { LekinBlock } from './blocks.js';
import type { Workcenter } from './shop.js';

/** A machine with its jobs in order. */
interface Queue {
  station: number;
  machine: number;
  jobs: number[];
}

function queuesOf(schedule: LekinBlock, workcenters: Workcenter[], jobs: Map<string, number>): Queue[] {
  return schedule.machines.map(({ value, items }) => {
    const [name, own] = value.split(';').map((part) => part.trim());
    const station = workcenters.findIndex((workcenter) => workcenter.name === name);
    const { machines = [] } = workcenters[station] ?? {};
    const copy = machines.length === 1 ? 0 : machines.indexOf(own ?? '');
    const before = workcenters.slice(0, station).reduce((sum, other) => sum + other.machines.length, 0);
    const listed = items.map(
      (item) => jobs.get(item.value) ?? jobs.get(item.value.split(';')[0] ?? '') ?? -1,
    );
    return { station: copy < 0 ? -1 : station, machine: before + copy, jobs: listed };
  });
}

/**
 * The machines' lists as one plan, whose steps count each job's operations. There is none if the lists
 * do not hold each operation once, or wait for each other.
 */
export function planOf(
  schedule: LekinBlock,
  workcenters: Workcenter[],
  jobs: Map<string, number>,
  routes: number[][],
): Plan | undefined {
  const queues = queuesOf(schedule, workcenters, jobs).filter((queue) => queue.jobs.length > 0);
  if (new Set(queues.map(({ machine }) => machine)).size < queues.length) return undefined;
  const atStation = workcenters.map((_, station) => queues.filter((queue) => queue.station === station));
  const steps = routes.map(() => 0);
  const plan: Plan = [];
  for (const queue of queues) queue.jobs.reverse();
  const open = [...queues];
  for (let queue = open.pop(); queue; queue = open.pop()) {
    const item = queue.jobs.at(-1) ?? -1;
    const step = steps[item] as number;
    if (routes[item]?.[step] !== queue.station) continue;
    queue.jobs.pop();
    plan.push({ item, step, machine: queue.machine });
    steps[item] = step + 1;
    open.push(
      queue,
      ...(atStation[routes[item]?.[step + 1] ?? -1] ?? []).filter((other) => other.jobs.at(-1) === item),
    );
  }
  const isWhole = plan.length === routes.flat().length && queues.every((queue) => queue.jobs.length === 0);
  return isWhole ? plan : undefined;
}

/** The order of the jobs, if it is the same on every machine. */
export function sequenceOf(plan: Plan): number[] | undefined {
  const orders = new Map<number, number[]>();
  for (const { machine, item } of plan) if (!orders.get(machine)?.push(item)) orders.set(machine, [item]);
  const [first = [], ...others] = orders.values();
  return others.every((order) => order.join() === first.join()) ? first : undefined;
}
