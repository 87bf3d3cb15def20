import type { Engine } from '../engine/engine.js';
import type { Place } from '../errors.js';
import { checkLimit, ITEM_NOUNS, OPERATIONS } from '../instance/limits.js';
import type { Limits } from '../types/catalog.js';
import type { ParseOptions } from '../types/parse.js';

/** What a reader makes of one instance, before it is checked. */
export interface Draft {
  value: unknown;
  /** Where the value at a path, split into its keys, stands in the input. */
  placeOf(keys: string[]): Place | undefined;
}

/** What every reader is given. */
export interface Reading {
  engine: Engine;
  limits: Limits;
  options: ParseOptions;
}

export function checkShopSize(jobs: number, machines: number, limits: Limits): void {
  checkLimit(jobs, limits.items, ITEM_NOUNS.jobs, { path: 'jobs' });
  checkLimit(machines, limits.machines, { en: 'machines', zh: '机器' }, { path: 'jobs[0].times' });
  checkLimit(jobs * machines, limits.operations, OPERATIONS, { path: 'jobs' });
}
