import type { Instance, Item } from '../types/instance.js';

/** The instance's jobs or batches. */
export function itemsOf(instance: Instance): Item[] {
  return 'jobs' in instance ? instance.jobs : instance.batches;
}

export function machineCountOf(instance: Instance): number {
  const isShop = instance.model === 'flow-shop' || instance.model === 'learning-flow-shop';
  return isShop ? (instance.jobs[0]?.times.length ?? 0) : 1;
}
