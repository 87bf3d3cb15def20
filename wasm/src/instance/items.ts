import type { Instance, Item, PaperInstance, PaperItem } from '../types/instance.js';
import type { JobShop, MachineOption, RouteStep } from '../types/shop.js';
import { modelShape } from './models.js';

/** The instance's jobs or batches. */
export function itemsOf(instance: PaperInstance): PaperItem[];
export function itemsOf(instance: Instance): Item[];
export function itemsOf(instance: Instance): Item[] {
  return 'jobs' in instance ? instance.jobs : instance.batches;
}

function routedStationsOf({ jobs, copies = [], available = [] }: JobShop): number {
  let count = Math.max(copies.length, available.length);
  const see = ({ machine }: MachineOption) => {
    if (machine >= count) count = machine + 1;
  };
  const seeStep = (step: RouteStep) =>
    'options' in step && step.options ? step.options.forEach(see) : see(step as MachineOption);
  for (const { operations } of jobs) operations.forEach(seeStep);
  return count;
}

/** How many stations the instance's machine numbers, names and lists refer to. Most are one machine. */
export function machineCountOf(instance: Instance): number {
  const { stations } = modelShape(instance.model);
  if (stations === 'one') return 1;
  if (stations === 'routes') return instance.machines?.length ?? routedStationsOf(instance as JobShop);
  const listed = (itemsOf(instance) as { times?: unknown[] }[]).find(({ times }) => times?.length)?.times
    ?.length;
  if (stations === 'times') return listed ?? 0;
  return listed ?? Reflect.get(instance, 'machineCount') ?? instance.machines?.length ?? 0;
}

/** Whether `evaluate` and `start` take a plan for it, and its results carry one. */
export function takesPlan(instance: Instance): boolean {
  return modelShape(instance.model).schedule === 'plan' && !Reflect.get(instance, 'preemptive');
}
