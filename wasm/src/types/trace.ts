import type { Explanation } from './blackboard.js';

/** A rule computed a key for each item, and sorted by it. */
export interface SortStep {
  kind: 'sort';
  /** The key as a short formula, such as `p1/w`. */
  key: string;
  /** In the instance's order. An infinite key is the largest finite number, with its sign. */
  keys: number[];
  descending: boolean;
  sequence: number[];
  objective: number;
}

/** Johnson's rule ran on two keys. */
export interface JohnsonStep {
  kind: 'johnson';
  first: number[];
  second: number[];
  /** How many jobs have the smaller first key, and so lead. */
  leading: number;
  /** In CDS, how many machines each key adds up. */
  machines?: number;
  sequence: number[];
  objective: number;
}

/** Tang–Huang compared two jobs, on machines `from` to `to` inclusive. */
export interface CompareStep {
  kind: 'compare';
  items: [number, number];
  /** What decided: the slopes' signs, the sums without the last or the first machine, or nothing. */
  rule: 'slope' | 'without-last' | 'without-first' | 'tie';
  values: [number, number];
  from: number;
  to: number;
  /** The job that goes first. Absent for a tie. */
  winner?: number;
}

/** NEH put a job into a partial sequence. */
export interface InsertStep {
  kind: 'insert';
  item: number;
  /** The partial makespan at each position tried. */
  objectives: number[];
  position: number;
  sequence: number[];
}

/** Two positions were swapped on trial. `sequence` and `objective` describe the trial. */
export interface SwapStep {
  kind: 'swap';
  positions: [number, number];
  sequence: number[];
  objective: number;
  kept: boolean;
}

/** The early or the late jobs of the order before were sorted again. */
export interface ResortStep {
  kind: 'resort';
  part: 'early' | 'late';
  key: string;
  sequence: number[];
  objective: number;
}

/** A node of a search tree. The root has id 0 and no step of its own. */
export interface NodeStep {
  kind: 'node';
  id: number;
  parent: number;
  item: number;
  /** The end of the sequence at which the item was fixed. */
  side: 'front' | 'back';
  /** The value that was compared with `best`. */
  bound: number;
  best: number;
  /**
   * `open` nodes are searched further and a `leaf` is a whole sequence. `bound` and `dominance` are
   * sound cuts. The last three are the printed rules 1 to 3 of Yu, Deng and Zeng.
   */
  verdict: 'open' | 'leaf' | 'bound' | 'dominance' | 'yu-cost' | 'yu-finish' | 'yu-order';
}

/** An entry of a dynamic programme's table. */
export interface StateStep {
  kind: 'state';
  items: number[];
  /** Whether the set starts or ends the sequence. */
  side: 'front' | 'back';
  /** The item whose addition gave the entry its cost. */
  item: number;
  cost: number;
}

/** An assignment problem was solved. */
export interface AssignmentStep {
  kind: 'assignment';
  /** The cost of item i at position k is `costs[i * sequence.length + k]`. Empty above 40 items. */
  costs: number[];
  sequence: number[];
  objective: number;
}

/** Annealing finished the moves of one temperature. */
export interface TemperatureStep {
  kind: 'temperature';
  temperature: number;
  cost: number;
  best: number;
}

/** A search found a better sequence. */
export interface ImproveStep {
  kind: 'improve';
  sequence: number[];
  objective: number;
}

/** A step that its explanation describes whole, such as a job placed or dropped. */
export interface NoteStep {
  kind: 'note';
  /** The id of the node of a search tree that the step is about. */
  node?: number;
  /** Present if that node, which was open, is now cut against `best`. */
  verdict?: 'bound';
  best?: number;
}

export type TraceStep = Explanation &
  (
    | NoteStep
    | SortStep
    | JohnsonStep
    | CompareStep
    | InsertStep
    | SwapStep
    | ResortStep
    | NodeStep
    | StateStep
    | AssignmentStep
    | TemperatureStep
    | ImproveStep
  );

export interface Trace {
  steps: TraceStep[];
  /** True when the method took more steps than are kept. */
  capped: boolean;
}
