import type { ModelId } from './instance.js';
import type { Result, Stats } from './result.js';
import type { Text } from './text.js';

type Value = number | string;

/** The ends of a 95% confidence interval. */
export type Interval = [low: number, high: number];

/** A solver with its own options. The label tells two settings of one solver apart. */
export interface ExperimentSolver {
  solver: string;
  parameters?: Record<string, number | string>;
  label?: string;
}

export interface ExperimentSpec {
  model: ModelId;
  solvers: (string | ExperimentSolver)[];
  /** Numbers of jobs or batches. An object also fixes other options of `generate` for that size. */
  sizes: (number | { size: number; [option: string]: Value })[];
  /** Options of `generate`. Every combination of the listed values is run. */
  parameters?: Record<string, Value | Value[]>;
  /** Random instances for each size and combination. The default is 10. */
  samples?: number;
  /** The default is 1. */
  seed?: number;
  /** Seconds for each run. The default is 10. */
  timeLimit?: number;
  /** Runs where no listed solver proves the optimum. The default is `'auto'`; null compares the solvers alone. */
  reference?: string | null;
}

/** One solver on one instance. */
export interface ExperimentRun extends Stats, Pick<Result, 'objective' | 'status' | 'stopReason'> {
  /** `generate` rebuilds the instance from this seed, with the row's size and parameters. */
  seed: number;
  /** The best value that any run found for the instance. */
  best: number;
  gapTo: 'optimum' | 'best-found';
  /** 100 (objective − best) / |best|. Null if the best is 0 and this run missed it. */
  gap: number | null;
}

/** One solver on all samples of one size and combination. The figures are null if it applied to none. */
export interface ExperimentRow {
  size: number;
  parameters: Record<string, Value>;
  solver: string;
  /** The given label, or the solver's id. */
  label: string;
  /** How many instances the solver applied to. */
  samples: number;
  /** `'optimum'` only if every sample's optimum was proven. */
  gapTo: 'optimum' | 'best-found';
  /** How many samples have a proven optimum, by whichever solver. */
  proven: number;
  /** The percentage of samples on which it reached what `gapTo` names. */
  optimalRate: number | null;
  meanGap: number | null;
  maxGap: number | null;
  meanObjective: number | null;
  meanSeconds: number | null;
  maxSeconds: number | null;
  meanNodes: number | null;
  maxNodes: number | null;
  runs: ExperimentRun[];
  /** Why the solver did not apply to some or all samples. */
  refusal?: Text;
}

export interface ExperimentProgress {
  /** Instances that every solver has finished. */
  done: number;
  total: number;
  /** The rows that are complete, in their final order. */
  rows: ExperimentRow[];
}

export interface ExperimentOptions {
  /** How many instances are solved side by side. The default is the number of cores, up to 4. */
  workers?: number;
  /** Aborting resolves with the complete rows, and rejects only if there is none yet. */
  signal?: AbortSignal;
  /** Throttled, but called for every new row. */
  onProgress?: (progress: ExperimentProgress) => void;
}
