import type { ExperimentRow, ExperimentSpec, Interval, Text } from 'schedlab';

/** The generator's options for one line of a table. */
export interface Case {
  size: number;
  [option: string]: number | string;
}

/** One of our figures. */
export interface Estimate {
  value: number;
  /** Its 95% confidence interval. For a worst value, the range of the runs. */
  interval?: Interval | null;
  /** The time limit stopped runs, so the true figure is greater. */
  isCutShort?: boolean;
}

export interface Column {
  label: Text;
  /** Takes the rows of all solvers for the case. Null means "does not apply", and undefined "not run yet". */
  ours(rows: ExperimentRow[]): Estimate | null | undefined;
  printed?(which: Case): number | undefined;
  /** Decimal places, for figures of a similar size that should line up. */
  digits?: number;
  /** It is on another scale than the other columns, and stays out of the plots. */
  isAside?: boolean;
}

/** One table, with its plots. */
export interface Panel {
  title: Text;
  /** How to read its figures. */
  note?: Text;
  columns: Column[];
  /** Whether its figures are measured against an optimum or a best value. */
  hasGaps?: boolean;
  /** The paper gives its values only roughly, or only says what they are at least. */
  printedIs?: 'rough' | 'least';
  /** Which figure of each line is the winner, to be set in bold. */
  best?: 'least' | 'greatest';
  /** Lines on a linear or a log scale, or dots where the cases have no order. */
  plot?: 'linear' | 'log' | 'dots';
}

export type Spec = ExperimentSpec & { samples: number; timeLimit: number };

/** One way to run an experiment. Each keeps its own results, under its id. */
export interface Variant {
  id: string;
  label: Text;
  /** What it changes. */
  spec: Partial<Spec>;
}

export interface Experiment {
  id: string;
  title: Text;
  /** Paragraphs. */
  text: Text[];
  /** Its heading in the list. The default is the name of its paper's model. */
  group?: Text;
  /** Ends within a minute. */
  spec: Spec;
  /** What the paper's own size changes. */
  full?: Partial<Spec>;
  choice?: { label: Text; variants: Variant[] };
  /** The option along the x axis of a line plot (`size` by default), or the one that tells dots apart. */
  across?: string;
  panels(): Panel[];
}
