import type { ModelId } from './instance.js';
import type { Objective, Plan } from './shop.js';
import type { Text } from './text.js';
import type { Trace } from './trace.js';

export type StopReason = 'completed' | 'time-limit' | 'iteration-limit' | 'memory-limit' | 'aborted';

/** One bar of the Gantt chart. */
export interface Operation {
  /** An index into the instance's `jobs` or `batches`. */
  item: number;
  /** The operation's index in a job shop, its station in a flow shop or an open shop, else 0. */
  step: number;
  /** An index into `machines`. */
  machine: number;
  kind: 'process' | 'setup';
  start: number;
  end: number;
  /** The index of the job inside a `batch-forgetting` batch. */
  job?: number;
  /** In the learning models, what the processing would take without learning. */
  normalTime?: number;
  /** Under `blocking`, if the job holds its machine past `end`: when it leaves. */
  blockedUntil?: number;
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
  /** Absent if it is 0. */
  release?: number;
  /** From its release to its completion. */
  flowTime: number;
  /** Completion less due date. Absent without a due date. */
  lateness?: number;
  /** Above 0 exactly if it is late. */
  tardiness: number;
}

/** A group of identical machines. Most have one. */
export interface Station {
  name: string;
  /** Indices into the result's `machines`, in a row. */
  machines: number[];
  /** The time from which it can work. Absent if it is 0. */
  available?: number;
}

/** The last belongs to `common-due-date`. */
export type ObjectiveId = Objective | 'penalties-less-awards';

export type MeasureId =
  Objective | 'mean-flow-time' | 'mean-jobs-in-system' | 'utilisation' | 'idle-time' | 'setup-time';

/** A measure that does not apply is absent, such as `max-lateness` without a due date. `utilisation` is from 0 to 1. */
export type Measures = Partial<Record<MeasureId, number>>;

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
  /** Its name in the catalog. Absent for a given order. */
  solverName?: Text;
  status: 'optimal' | 'feasible';
  stopReason: StopReason;
  objective: number;
  /** What `objective` measures. */
  objectiveId: ObjectiveId;
  objectiveName: Text;
  lowerBound: number | null;
  /** Null unless the status is optimal. */
  proof: Proof | null;
  /** For a plan, the jobs by their first start. */
  sequence: number[];
  /** In the models that have plans, unless the instance is preemptive. */
  plan?: Plan;
  /**
   * In the order of the plan, or else of `sequence` and then of time. A setup comes just before its
   * operation, and a preempted job has an operation for each piece.
   */
  operations: Operation[];
  /** In the instance's order, so that `items[operation.item]` is the operation's item. */
  items: ScheduledItem[];
  /** The physical machines, station by station: the instance's names, or M1, M2 and so on. */
  machines: string[];
  stations: Station[];
  measures: Measures;
  stats: Stats;
  /** In the general shops: indices into `operations` of a chain without slack that ends at the makespan. */
  criticalPath?: number[];
  /** Only in a `flow-shop` with no further feature. */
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
  /** As in a result. */
  plan?: Plan;
  /** An estimate of how much of the search tree is done, from 0 to 1. Absent where the solver has none. */
  explored?: number;
}
