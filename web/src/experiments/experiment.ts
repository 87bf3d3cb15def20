import type { ExperimentRow, ExperimentSpec, ModelId, Text } from 'schedlab';
import { solverName } from '../common/models.js';
import { phrases } from '../text/phrases.js';

/** The generator's options for one line of a table. */
export interface Case {
  size: number;
  [option: string]: number | string;
}

export interface Column {
  label: Text;
  /** Takes the rows of all solvers for the case. */
  ours(rows: ExperimentRow[]): number | null | undefined;
  printed?(which: Case): number | undefined;
  /** Whether the time limit stopped runs, so that the true figure is greater. */
  isCutShort?(rows: ExperimentRow[]): boolean;
  /** Decimal places, for figures of a similar size that should line up. */
  digits?: number;
  /** It is on another scale than the other columns, and stays out of the plots. */
  isAside?: boolean;
}

/** One table, with its plots. */
export interface Panel {
  title: Text;
  columns: Column[];
  /** Whether its figures are measured against an optimum or a best value. */
  hasGaps?: boolean;
  /** Goes before each printed value that the paper gives only roughly. */
  printedSign?: string;
  plot?: 'linear' | 'log';
}

export type Spec = ExperimentSpec & { samples: number; timeLimit: number };

export interface Experiment {
  id: string;
  title: Text;
  text: Text;
  /** Ends within a minute. */
  spec: Spec;
  /** What the paper's own size changes. */
  full?: Partial<Spec>;
  /** The option along the plots' x axis. The default is `size`; `row` counts the table's lines. */
  across?: string;
  panels(): Panel[];
}

type Figure = {
  [K in keyof ExperimentRow]-?: ExperimentRow[K] extends number | null ? K : never;
}[keyof ExperimentRow];

export const plain = (text: string): Text => ({ en: text, zh: text });

const DIGITS: Partial<Record<Figure, number>> = { optimalRate: 1, meanGap: 2, maxGap: 2, meanNodes: 0 };

/** The figure of the solver with this label. */
export function figure(label: string, key: Figure): Omit<Column, 'label'> {
  return { ours: (rows) => rows.find((row) => row.label === label)?.[key], digits: DIGITS[key] };
}

export function solverColumns(model: ModelId, solvers: string[], key: Figure): Column[] {
  return solvers.map((solver) => ({ label: solverName(model, solver), ...figure(solver, key) }));
}

export function qualityPanels(
  model: ModelId,
  solvers: string[],
  rateTitle: Text = phrases.experiments.optimalRate,
): Panel[] {
  return [
    {
      title: rateTitle,
      columns: solverColumns(model, solvers, 'optimalRate'),
      hasGaps: true,
      plot: 'linear',
    },
    {
      title: phrases.experiments.meanGap,
      columns: solverColumns(model, solvers, 'meanGap'),
      hasGaps: true,
      plot: 'linear',
    },
  ];
}
