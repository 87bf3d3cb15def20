import type { ModelId } from './instance.js';
import type { Text } from './text.js';
import type { Trace } from './trace.js';

export type StopReason = 'completed' | 'time-limit' | 'iteration-limit' | 'memory-limit' | 'aborted';

/** One bar of the Gantt chart. */
export interface Operation {
  /** An index into the instance's `jobs` or `batches`. */
  item: number;
  machine: number;
  kind: 'process' | 'setup';
  start: number;
  end: number;
  /** The index of the job inside a `batch-forgetting` batch. */
  job?: number;
  /** In the learning models, what the processing would take without learning. */
  normalTime?: number;
}

/** One row of the schedule table. */
export interface ScheduledItem {
  /** The instance's name for it, or its number counted from 1. */
  name: string;
  /** Its index in `sequence`. */
  position: number;
  /** When its processing starts, after any setup. */
  start: number;
  completion: number;
  normalTime: number;
  actualTime: number;
  /** Its share of the objective. The shares add up to `objective`. */
  cost: number;
  due?: number;
}

/** Why a result is optimal. */
export interface Proof {
  /** `'search'`, `'bound'`, or the theorem that applies, such as `'johnson'` or `'theorem-1'`. */
  id: string;
  text: Text;
}

export interface Stats {
  seconds: number;
  nodes: number;
  iterations: number;
}

/** Tang and Huang's three parts, which add up to the makespan. */
export interface MakespanParts {
  firstJob: number;
  lastMachineWork: number;
  lastMachineIdle: number;
}

export interface Result<M extends ModelId = ModelId> {
  model: M;
  /** The instance's name. */
  name?: string;
  /** The method that ran, never an alias. It is `'evaluate'` for a given order. */
  solver: string;
  status: 'optimal' | 'feasible';
  stopReason: StopReason;
  objective: number;
  lowerBound: number | null;
  /** Null unless the status is optimal. */
  proof: Proof | null;
  sequence: number[];
  /** In the order of `sequence`, and for each item in the order of time. */
  operations: Operation[];
  /** In the instance's order, so that `items[operation.item]` is the operation's item. */
  items: ScheduledItem[];
  /** The instance's machine names, or M1, M2 and so on. */
  machines: string[];
  stats: Stats;
  /** `flow-shop` only: indices into `operations` of a chain without slack from 0 to the makespan. */
  criticalPath?: number[];
  /** `flow-shop` only. */
  makespanParts?: MakespanParts;
  /** Present when the `trace` option was set and the run was not aborted. */
  trace?: Trace;
  /** Present when the worker died. The result is then its last best, and `stopReason` is `'aborted'`. */
  failure?: Text;
}

export interface Progress extends Stats {
  objective: number;
  lowerBound: number | null;
  sequence: number[];
}
