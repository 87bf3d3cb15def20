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

export interface CellsOptions {
  /** Split at tabs only, as is right for a paste onto a name or a list. */
  tabsOnly?: boolean;
  /** Leave numbers as they are written, for names such as 007 and lists such as `12 150`. */
  keepText?: boolean;
  decimal?: '.' | ',';
}

/** Pasted text as a block of cells. */
export interface Cells {
  /** Without the header. Numbers are spelled plainly; one that could mean two things stays as it was typed. */
  rows: string[][];
  /** The header, if the first row is one. `meaning` is `name` or a field such as `due`, and absent for a machine. */
  headings: { text: string; meaning: string | undefined }[] | undefined;
  /** Whether the first column holds names. */
  hasNames: boolean;
}
