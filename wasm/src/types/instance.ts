import type {
  FlexibleFlowShop,
  JobShop,
  OpenShop,
  ParallelMachines,
  RoutedJob,
  ShopBase,
  ShopJob,
  SingleMachine,
  StationJob,
  TimedJob,
} from './shop.js';

export interface Named {
  name?: string;
}

export interface InstanceBase extends Named {
  /** The format's version. Absent means 1. */
  version?: 1;
  /** One name for each machine, or for each station of several machines. */
  machines?: string[];
}

export interface FlowShopJob extends ShopJob {
  /** The job's time on each machine, in the order of the line. */
  times: number[];
}

/** Every job passes the machines in one common order. With no optional key, Fm | prmu | Cmax. */
export interface FlowShop extends ShopBase {
  model: 'flow-shop';
  /** `'unlimited'` if absent. */
  buffers?: 'unlimited' | 'blocking' | 'no-wait';
  jobs: FlowShopJob[];
}

export interface LearningFlowShopJob extends Named {
  /** The job's normal time on each machine, in the order of the line. */
  times: number[];
  /** 1 if absent. */
  weight?: number;
}

/** Fm | p·max(r^a, b) | Σ wC */
export interface LearningFlowShop extends InstanceBase {
  model: 'learning-flow-shop';
  learningIndex: number;
  truncation: number;
  jobs: LearningFlowShopJob[];
}

export interface TardinessBatch extends Named {
  /** A whole number of units. */
  size: number;
  due: number;
  /** 1 if absent. */
  weight?: number;
}

/** 1 | batches, P·r^a | Σ wT */
export interface BatchTardiness extends InstanceBase {
  model: 'batch-tardiness';
  unitTime: number;
  learningIndex: number;
  batches: TardinessBatch[];
}

export interface ForgettingBatch extends Named {
  /** The normal time of each job in the batch. */
  times: number[];
  learningIndex: number;
  /** Needed only when the transfer is partial. */
  batchLearningIndex?: number;
}

/** 1 | batches, DeJong learning, forgetting | ΣΣ C */
export interface BatchForgetting extends InstanceBase {
  model: 'batch-forgetting';
  transfer: 'none' | 'partial' | 'total';
  incompressibility: number;
  batches: ForgettingBatch[];
}

export interface DueDateJob extends Named {
  time: number;
  penalty: number;
  award: number;
}

/** 1 | LE, s_psd, d_j = d | Σ (αT − βE) */
export interface CommonDueDate extends InstanceBase {
  model: 'common-due-date';
  due: number;
  workExponent: number;
  learningIndex: number;
  setupRate: number;
  jobs: DueDateJob[];
}

/** The six models that share objectives, release dates, setups and learning curves. */
export type ShopInstance =
  SingleMachine | FlowShop | ParallelMachines | FlexibleFlowShop | JobShop | OpenShop;

/** The five models of the papers. */
export type PaperInstance = FlowShop | LearningFlowShop | BatchTardiness | BatchForgetting | CommonDueDate;

export type Instance = PaperInstance | ShopInstance;

export type ModelId = Instance['model'];

export type InstanceOf<M extends ModelId> = Extract<Instance, { model: M }>;

export type PaperItem = LearningFlowShopJob | TardinessBatch | ForgettingBatch | DueDateJob;

/** A job or a batch: what a sequence puts in order. */
export type Item = PaperItem | FlowShopJob | TimedJob | StationJob | RoutedJob;
