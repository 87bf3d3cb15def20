import type { Operation } from './result.js';
import type { Text } from './text.js';

export interface BoardRow {
  label: Text;
  /** The job or batch that the row is about. */
  item?: number;
  /** One for each column. Null is a blank, and an infinity is the largest finite number, with its sign. */
  values: (number | null)[];
  state: 'open' | 'chosen' | 'done' | 'dropped';
  /** The columns whose numbers decide the step. */
  marked: number[];
}

/** A table of the numbers that decide a step. */
export interface Board {
  /** What stands above the rows' labels. */
  heading: Text;
  columns: { symbol: string; meaning: Text }[];
  rows: BoardRow[];
}

/** What a student can be asked while the step before is on show. Tied answers are all right. */
export interface Question {
  prompt: Text;
  answers: { label: Text; item?: number; right: boolean; why: Text }[];
}

/** A job shop's disjunctive graph. Each job's route joins its nodes in the order of `step`. */
export interface Graph {
  /** `head` is the longest path from the start to the operation. */
  nodes: { item: number; step: number; machine: number; time: number; head: number }[];
  /** The orders fixed so far between operations on one machine, as indices into `nodes`. */
  fixed: { from: number; to: number }[];
  /** Indices into `nodes`. */
  criticalPath: number[];
  /** The machine that the step is about. */
  machine?: number;
}

/** What a step shows to a learner. A board, chart or graph holds until a later step brings another. */
export interface Explanation {
  /** An index into the solver's `pseudocode`. Every step of a `published` method has it. */
  line?: number;
  /** Why the step was taken, with the numbers and the instance's names in it. */
  text?: Text;
  board?: Board;
  /** The schedule so far. `fresh` lists the operations that this step placed or moved. */
  chart?: { operations: Operation[]; fresh: number[] };
  /** The time at which a dispatching method stands. */
  clock?: number;
  graph?: Graph;
  question?: Question;
}
