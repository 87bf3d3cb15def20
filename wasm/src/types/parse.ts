import type { ModelId } from './instance.js';

export type Format = 'json' | 'taillard' | 'orlib-flow-shop' | 'orlib-tardiness' | 'csv' | 'xlsx';

/** All are optional. Where the input could mean two things, the error's `path` names the option that decides. */
export interface ParseOptions {
  model?: ModelId;
  format?: Format;
  /** Without it, labels decide, and a table without labels has a row for each job. `'ask'` refuses such a table. */
  layout?: 'jobs-in-rows' | 'jobs-in-columns' | 'ask';
  /** The model's parameters. They override those in the input. */
  parameters?: Record<string, number | string>;
  /** The number of jobs in each instance of an `orlib-tardiness` file. */
  size?: number;
  firstRow?: 'names' | 'values';
  firstColumn?: 'names' | 'values';
  /** The decimal mark, for numbers such as 1,234. */
  decimal?: '.' | ',';
  /** A `TextDecoder` label, for bytes without a byte-order mark. */
  encoding?: string;
}
