import type { ModelId } from './instance.js';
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
  choices: { value: string; label: Text }[];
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
}

export interface Limits {
  items: number;
  machines: number;
  operations: number;
  units: number;
  value: number;
}

export interface ModelInfo {
  id: ModelId;
  name: Text;
  /** The three-field notation. */
  notation: string;
  objective: Text;
  itemKey: 'jobs' | 'batches';
  parameters: Field[];
  itemFields: Field[];
  /** The options of `generate`, besides `seed`. */
  generatorOptions: Field[];
  solvers: SolverInfo[];
  limits: Limits;
}

/** A point of a learning curve: the work in this position, counted from 1, takes this share of its normal time. */
export interface CurvePoint {
  position: number;
  factor: number;
}
