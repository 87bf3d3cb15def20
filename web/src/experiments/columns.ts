import {
  type ExperimentRow,
  type ExperimentRun,
  type Interval,
  type ModelId,
  meanInterval,
  rateInterval,
  type Text,
} from 'schedlab';
import { solverName } from '../common/models.js';
import { phrases } from '../text/phrases.js';
import type { Column, Estimate, Panel } from './experiment.js';

// Intervals come from each row's runs, so results that were stored without any get them too.

/** `limits` are what the figure cannot pass, and so neither can its interval. */
export function meanOf(values: number[], [least, most]: Interval = [0, Infinity]): Estimate | null {
  if (values.length === 0) return null;
  const interval = meanInterval(values);
  return {
    value: values.reduce((a, b) => a + b) / values.length,
    interval: interval && [Math.max(least, interval[0]), Math.min(most, interval[1])],
  };
}

/** The percentage that are true. */
export function rateOf(outcomes: boolean[]): Estimate | null {
  const hits = outcomes.filter(Boolean).length;
  const interval = rateInterval(hits, outcomes.length);
  return interval && { value: (100 * hits) / outcomes.length, interval };
}

function worstOf(values: number[]): Estimate | null {
  if (values.length === 0) return null;
  const value = values.reduce((a, b) => Math.max(a, b));
  return { value, interval: [values.reduce((a, b) => Math.min(a, b)), value] };
}

const all = (runs: ExperimentRun[], key: 'gap' | 'objective' | 'seconds' | 'nodes') =>
  runs.flatMap((run) => run[key] ?? []);

const FIGURES = {
  optimalRate: (runs) => rateOf(runs.map(({ gap }) => gap === 0)),
  meanGap: (runs) => meanOf(all(runs, 'gap')),
  meanObjective: (runs) => meanOf(all(runs, 'objective'), [-Infinity, Infinity]),
  meanSeconds: (runs) => meanOf(all(runs, 'seconds')),
  meanNodes: (runs) => meanOf(all(runs, 'nodes')),
  maxGap: (runs) => worstOf(all(runs, 'gap')),
  maxSeconds: (runs) => worstOf(all(runs, 'seconds')),
  maxNodes: (runs) => worstOf(all(runs, 'nodes')),
} satisfies Record<string, (runs: ExperimentRun[]) => Estimate | null>;

export type Figure = keyof typeof FIGURES;

const DIGITS: Partial<Record<Figure, number>> = { optimalRate: 1, meanGap: 2, maxGap: 2, meanNodes: 0 };

export const runsOf = (label: string, rows: ExperimentRow[]) => rows.find((row) => row.label === label)?.runs;

export const wasCutShort = ({ stopReason }: ExperimentRun) => stopReason !== 'completed';

export function estimate(runs: ExperimentRun[], key: Figure): Estimate | null {
  const found = FIGURES[key](runs);
  return found && { ...found, isCutShort: /Seconds|Nodes/.test(key) && runs.some(wasCutShort) };
}

/** The figure of the solver with this label. */
export function figure(label: string, key: Figure): Omit<Column, 'label'> {
  const ours = (rows: ExperimentRow[]) => {
    const runs = runsOf(label, rows);
    return runs && estimate(runs, key);
  };
  return { ours, digits: DIGITS[key] };
}

export function solverColumns(model: ModelId, solvers: string[], key: Figure): Column[] {
  return solvers.map((solver) => ({ label: solverName(model, solver), ...figure(solver, key) }));
}

export function qualityPanels(
  model: ModelId,
  solvers: string[],
  rateTitle: Text = phrases.experiments.optimalRate,
): Panel[] {
  const panel = (title: Text, key: Figure): Panel => ({
    title,
    columns: solverColumns(model, solvers, key),
    hasGaps: true,
    plot: 'linear',
  });
  return [panel(rateTitle, 'optimalRate'), panel(phrases.experiments.meanGap, 'meanGap')];
}
