import type { SchedlabError } from '../errors.js';
import type { Instance, ModelId } from './instance.js';
import type { Plan } from './shop.js';
import type { Text } from './text.js';

export type Format =
  | 'json'
  | 'taillard'
  | 'orlib-flow-shop'
  | 'orlib-tardiness'
  | 'csv'
  | 'xlsx'
  | 'job-shop'
  | 'taillard-job-shop'
  | 'fjs'
  | 'routes'
  | 'lists'
  | 'records'
  | 'lekin';

/** One of the files of an instance that comes in several. */
export interface InputFile {
  name: string;
  data: string | Uint8Array;
}

export type ParseInput = string | Uint8Array | readonly InputFile[];

/** What a column of a table holds. */
export type Role =
  | 'name'
  /** The time on one machine, or beside a `machine` column the time of the row's operation. */
  | 'time'
  /** Which machine does the operation, or a list of machines. */
  | 'machine'
  /** The operation's place in its job. Rows with the same step are alternatives. */
  | 'step'
  /** Machines with their times, such as `Saw(8) > Mill(20)`. */
  | 'route'
  | 'release'
  | 'due'
  | 'weight'
  /** A priority of which the lowest number is the most urgent. The weight is the highest plus the lowest minus it. */
  | 'rank'
  /** Carlier's delivery time q, which gives the due date −q. */
  | 'tail'
  /** A setup before the job or the row's operation, whatever came before it. There may be one for each machine. */
  | 'setup'
  | 'family'
  | 'after'
  | 'ignore'
  /** The job's name, where the `name` column only groups its rows. */
  | 'label'
  | 'option'
  | 'operationFamily'
  /** A batch's size. In a general shop, a quantity by which the job's times are multiplied. */
  | 'size'
  | 'penalty'
  | 'award'
  | 'batch'
  | 'batchName'
  | 'learningIndex'
  | 'batchLearningIndex';

export type TimeUnit = 'seconds' | 'minutes' | 'hours' | 'days';

/** All are optional. Where the input could mean two things, the error's `path` names the option that decides. */
export interface ParseOptions {
  model?: ModelId;
  format?: Format;
  /** Without it, labels decide, and a table without labels has a row for each job. `'ask'` refuses such a table. */
  layout?: 'jobs-in-rows' | 'jobs-in-columns' | 'ask';
  /** The model's parameters, or keys such as `objective` and `machineCount`. They override those in the input. */
  parameters?: Record<string, number | string>;
  /** The number of jobs in each instance of an `orlib-tardiness` file. */
  size?: number;
  firstRow?: 'names' | 'values';
  firstColumn?: 'names' | 'values';
  /** The decimal mark, for numbers such as 1,234. */
  decimal?: '.' | ',';
  /** A `TextDecoder` label, for bytes without a byte-order mark. */
  encoding?: string;
  /** Roles by position or by heading. A column that is left out, or `null`, keeps the role that its heading gives. */
  columns?: readonly (Role | null)[] | Record<string, Role>;
  /** `'skip'` reads a time that is 0, −1 or blank as no visit. */
  zero?: 'skip';
  /** A sheet's name, or its number from 1. */
  sheet?: string | number;
  /** The date, perhaps with a time, from which calendar dates are counted: `2024-03-01 08:00`. */
  start?: string;
  /** The unit of the instance's times. Dates, durations and columns that name another unit are converted to it. */
  unit?: TimeUnit;
  /** For dates such as 01/03/2024. */
  dateOrder?: 'day-first' | 'month-first';
  /** Whether the times beside a block or a list of machines follow each job's steps, or have a column for each machine. */
  timesBy?: 'step' | 'machine';
  /** `'ignore'` leaves out rows that are no jobs, such as totals, and numbers after the jobs that were not understood. */
  rest?: 'ignore';
}

/** The table that was read, turned so that its jobs are rows. */
export interface TableView {
  /** Whether the input has a column for each job. The option `layout` changes it. */
  swapped: boolean;
  /** In the order that the option `columns` counts. `heading` is '' if there is none. */
  columns: { heading: string; role: Role }[];
  /** The first 200 rows below the header. */
  rows: string[][];
  rowCount: number;
  /** The input's line of each of `rows`, or its column if `swapped`. 0 where there is none, as in JSON. */
  rowPlaces: number[];
  /** The input's column of each of `columns`, or its line if `swapped`. */
  columnPlaces: number[];
}

/** One way to understand the input. */
export interface Reading {
  /** With these, `parse` gives `instances`. */
  options: ParseOptions;
  instances: Instance[];
  /** One sentence: what was taken as what, and what was left out. */
  text: Text;
  format: Format;
  /** True if `parse` gives this reading and no other is likely. Only the first can be. */
  certain: boolean;
  /** Absent for formats that are not tables. */
  table?: TableView;
  /** The schedules that came with the first instance, each ready for `evaluate`. */
  schedules: { name: string; order: number[] | Plan }[];
}

/** All that is needed to show an input before it is opened. */
export interface Preview {
  readings: Reading[];
  /** Why `parse` refuses. Its `line` and `column` point into `rows`. */
  error?: SchedlabError;
  /** If the error is a question: the option that decides, the doubt alone, and whole sets of options that answer it. */
  question?: { option: string; text: Text; answers: ParseOptions[] };
  /** The visible sheets of a workbook, or the names of several files. */
  sheets: string[];
  /** The one that is shown. */
  sheet?: string;
  /** The decoded input. Of a workbook only if there is an error: the sheet, with tabs between its cells. */
  text?: string;
  /** The first 200 lines that are not blank, and those around the error, as cells. */
  rows: { line: number; cells: string[] }[];
  /** The table as far as it was understood with the options given, also if there is an error. */
  table?: TableView;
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
