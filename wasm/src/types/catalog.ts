import type { ModelId } from './instance.js';
import type { MeasureId, ObjectiveId } from './result.js';
import type { Text } from './text.js';

/** A model's parameter, a column of its items, or an option of a solver or a generator. */
export interface Field {
  name: string;
  label: Text;
  /** Its letter in the formulas, or ''. */
  symbol: string;
  /** A `list` holds a number for each machine, or for each job of a batch. */
  type: 'number' | 'integer' | 'list' | 'choice';
  min: number;
  max: number;
  /** The value of an absent field. Null if it has none. */
  default: number | string | null;
  /** Whether it may be left out, with or without a default. */
  optional?: boolean;
  choices: { value: string; label: Text }[];
}

/** A key that an instance or a job may leave out. `min` and `max` hold for each number in it. */
export interface Feature extends Omit<Field, 'type'> {
  /**
   * A `list` holds a number for each station, `indices` a list of jobs, and a `flag` true or false.
   * A `group` is an object with the keys in `fields`, and `tables` is a list of `SetupTable`s.
   */
  type: Field['type'] | 'flag' | 'indices' | 'group' | 'tables';
  fields: Field[];
}

export interface MeasureInfo {
  id: MeasureId | ObjectiveId;
  name: Text;
  /** As in the three-field notation, or ''. */
  symbol: string;
  needsDueDates: boolean;
  readsWeights: boolean;
}

export interface SolverInfo {
  id: string;
  name: Text;
  summary: Text;
  /** An alias picks one of the other solvers for the instance. */
  kind: 'alias' | 'heuristic' | 'exact';
  /** True for a method that ships as its paper prints it. */
  published: boolean;
  /** Authors and year, or ''. */
  credit: string;
  /** What the instance must be like, or null. */
  condition: Text | null;
  /** The most jobs or batches that it takes. */
  sizeLimit: number;
  /** What the `parameters` option of `solve` may hold. */
  options: Field[];
  /** The lines that a trace step's `line` points at, indented with spaces. Every published method has them. */
  pseudocode: Text[];
  /** The source of a published method in full, or ''. */
  reference: string;
  /** With several `workers`, all of them run it, and share their schedules and bounds as they go. */
  cooperates: boolean;
}

export interface Limits {
  items: number;
  machines: number;
  operations: number;
  units: number;
  value: number;
  /** Rows of one setup table. */
  families: number;
  /** Entries of all the setup tables together. */
  setupEntries: number;
}

/** What a model's instances and schedules look like. */
export interface ModelShape {
  id: ModelId;
  name: Text;
  /** `flow-shop` is in both. */
  groups: ('shop' | 'paper')[];
  itemKey: 'jobs' | 'batches';
  /** The key that holds an item's work. A batch of `units` has a `size`; each job may choose in `time-or-times`. */
  work: 'units' | 'time' | 'times' | 'time-or-times' | 'operations';
  /**
   * Where the number of stations comes from: there is `one`, or it is the length of each job's `times`,
   * or that or `machineCount`, or the highest machine in the `routes` unless a list by station is longer.
   */
  stations: 'one' | 'times' | 'count-or-times' | 'routes';
  /** What a `null` among the `times` means, or null where none may stand. */
  nullTime: 'no-visit' | 'cannot-run' | null;
  /** What `evaluate` and `start` take. */
  schedule: 'sequence' | 'plan';
  /** The keys that an instance must have. */
  parameters: Field[];
  itemFields: Field[];
  /** The optional keys of the instance, such as `objective`, `copies` and `setups`. */
  features: Feature[];
  /** The optional keys of a job, such as `release` and `after`. */
  itemFeatures: Feature[];
  /** What it can minimise, the default first. */
  objectives: MeasureInfo[];
  /** What a result's `measures` can hold. */
  measures: MeasureInfo[];
  limits: Limits;
}

export interface ModelInfo extends ModelShape {
  /** One plain sentence. */
  description: Text;
  /** The paper in full, or a textbook. */
  reference: Text;
  /** The three-field notation, with no optional key. */
  notation: string;
  /** The default objective's name. */
  objective: Text;
  /** The options of `generate`, besides `seed`. */
  generatorOptions: Field[];
  solvers: SolverInfo[];
}

/** Which problem an instance belongs to. */
export interface Classification {
  /** The three-field notation, such as `1 | r | Lmax`. */
  notation: string;
  /** `hard` is NP-hard, or at least as hard as a problem that is. `unknown` makes no claim. */
  difficulty: 'easy' | 'hard' | 'unknown';
  /** A line that says why, with its credit. */
  text: Text;
}

/** A point of a learning curve: the work in this position, counted from 1, takes this share of its normal time. */
export interface CurvePoint {
  position: number;
  factor: number;
}
