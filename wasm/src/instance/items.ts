import type { Instance, Item } from '../types/instance.js';

/** The instance's jobs or batches. */
export function itemsOf(instance: Instance): Item[] {
  return 'jobs' in instance ? instance.jobs : instance.batches;
}
