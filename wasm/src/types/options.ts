import type { Progress } from './result.js';
import type { Order } from './shop.js';

/** The options of the synchronous `solve` in `schedlab/core`. */
export interface CoreSolveOptions {
  /** A solver id from the catalog. The default is `'auto'`. */
  solver?: string;
  /** Seconds. The default is 10. */
  timeLimit?: number;
  /** Iterations plus nodes. With `seed`, it makes a one-worker run the same on every machine. */
  iterationLimit?: number;
  /** The default is 1. */
  seed?: number;
  /** MiB for an exact method's tables, on all workers together. The default is 1024. */
  memoryLimit?: number;
  /** The solver's own options, as the catalog lists them. */
  parameters?: Record<string, number | string>;
  /** A sequence or a plan to begin from. `auto`, `search` and `exact` never return anything worse. */
  start?: Order;
  /** Also record the method's steps. */
  trace?: boolean;
  /** Throttled, and always called with the final best. */
  onProgress?: (progress: Progress) => void;
}

export interface SolveOptions extends CoreSolveOptions {
  /** How many threads work together, for `auto`, `search` and any solver that `cooperates`. The default is 1. */
  workers?: number;
  /** Aborting resolves with the best schedule so far, and rejects only if there is none yet. */
  signal?: AbortSignal;
}

export interface EvaluateOptions {
  /** For `batch-forgetting`: `jobOrder[i]` orders the jobs inside batch i. Shortest first where absent. */
  jobOrder?: (number[] | null | undefined)[];
}

/** Besides these, a model takes the `generatorOptions` that the catalog lists. */
export interface GenerateOptions {
  /** Jobs or batches. */
  size?: number;
  seed?: number;
  machines?: number;
  [option: string]: number | string | undefined;
}
