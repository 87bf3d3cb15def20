import type { InstanceBase, Named } from './instance.js';

export type Objective =
  | 'makespan'
  | 'total-completion'
  | 'weighted-completion'
  | 'max-lateness'
  | 'total-tardiness'
  | 'weighted-tardiness'
  | 'late-jobs'
  | 'weighted-late-jobs';

/** Changeovers between families. */
export interface SetupTable {
  /** The station. A table without one serves every station that has none of its own. */
  machine?: number;
  /** `times[a][b]` is the changeover from family a to family b. */
  times: number[][];
  /** `first[b]` is the setup before a machine's first operation. 0 if absent. */
  first?: number[];
}

/** Counted for each physical machine: r is the operation's place there, and W the normal work before it. */
export interface Learning {
  /** `position` is max(floor, r^index), `dejong` floor + (1 − floor) r^index, `work` max(floor, (1 + W)^index). */
  curve: 'position' | 'dejong' | 'work';
  /** At most 0. */
  index: number;
  /** From 0 to 1. 0 if absent. */
  floor?: number;
}

/** What every general shop may have. */
export interface ShopBase extends InstanceBase {
  /** `'makespan'` if absent. */
  objective?: Objective;
  /** For each station, the time from which it can work. */
  available?: number[];
  setups?: SetupTable[];
  learning?: Learning;
}

/** What every job of a general shop may have. */
export interface ShopJob extends Named {
  /** 0 if absent. */
  release?: number;
  /** Never late if absent. May be negative. */
  due?: number;
  /** 1 if absent. Only the `weighted-*` objectives read it. */
  weight?: number;
  /** Its row and column in the setup tables. The job's index if absent. */
  family?: number;
}

export interface LinkedJob extends ShopJob {
  /** The indices of the jobs that must be complete before this one starts. */
  after?: number[];
}

export interface TimedJob extends LinkedJob {
  time: number;
}

export interface StationJob extends LinkedJob {
  /** One for each station. `null` where the job cannot run, or makes no visit. */
  times: (number | null)[];
}

export interface MachineOption {
  /** A station, counted from 0. */
  machine: number;
  time: number;
}

/** A step of a route: on one station, or on any one of several. Its `family` overrides the job's. */
export type RouteStep = (MachineOption | { options: MachineOption[] }) & { family?: number };

export interface RoutedJob extends LinkedJob {
  operations: RouteStep[];
}

export interface SingleMachine extends ShopBase {
  model: 'single-machine';
  /** The sequence is then a priority list. Not with setups or learning. */
  preemptive?: boolean;
  jobs: TimedJob[];
}

export interface ParallelMachines extends ShopBase {
  model: 'parallel-machines';
  /** Needed where the jobs have one `time` each. */
  machineCount?: number;
  /** Only for identical machines and the makespan, with nothing else. */
  preemptive?: boolean;
  jobs: (TimedJob | StationJob)[];
}

export interface FlexibleFlowShop extends ShopBase {
  model: 'flexible-flow-shop';
  /** How many identical machines stand at each station. 1 each if absent. */
  copies?: number[];
  jobs: StationJob[];
}

export interface JobShop extends ShopBase {
  model: 'job-shop';
  /** How many identical machines stand at each station. 1 each if absent. */
  copies?: number[];
  jobs: RoutedJob[];
}

export interface OpenShop extends ShopBase {
  model: 'open-shop';
  jobs: StationJob[];
}

/** One operation's place in a plan. Other keys are ignored, so a result's `'process'` operations will do. */
export interface PlanEntry {
  item: number;
  /** The operation's index in a job shop, the station in a flexible flow shop or an open shop, else 0. */
  step: number;
  /** A physical machine: an index into a result's `machines`. */
  machine: number;
}

/** Every operation once. Going down the list, each starts as early as it can. */
export type Plan = PlanEntry[];

/** A plan where the catalog's `schedule` is `'plan'`, and a sequence otherwise. */
export type Order = readonly number[] | readonly PlanEntry[];
