import type { Outcome } from '../engine/native.js';
import { SchedlabError } from '../errors.js';
import type { ExperimentRow, ExperimentRun } from '../types/experiment.js';
import type { Case, Plan } from './plan.js';

/** Two orders of equal cost can differ by this share through rounding. */
const ROUNDING = 1e-9;

/** What each of the plan's solvers made of one instance: a run, or the reason that it does not apply. */
export type Sample = (ExperimentRun | SchedlabError)[];

function gapOf(objective: number, best: number): number | null {
  if (objective - best <= ROUNDING * Math.max(1, Math.abs(best))) return 0;
  return Math.abs(best) <= ROUNDING ? null : (100 * (objective - best)) / Math.abs(best);
}

export const isOutcome = <T>(attempt: T | SchedlabError): attempt is T => !(attempt instanceof SchedlabError);

/** Measures each attempt against the best of them all. */
export function sampleOf(seed: number, attempts: (Outcome | SchedlabError)[]): Sample {
  const outcomes = attempts.filter(isOutcome);
  const best = Math.min(...outcomes.map(({ objective }) => objective));
  const gapTo = outcomes.some(({ proof }) => proof) ? 'optimum' : 'best-found';
  return attempts.map((attempt) => {
    if (!isOutcome(attempt)) return attempt;
    const { objective, proof, stopReason, seconds, nodes, iterations } = attempt;
    const status = proof ? 'optimal' : 'feasible';
    return {
      seed,
      objective,
      status,
      stopReason,
      best,
      gapTo,
      gap: gapOf(objective, best),
      seconds,
      nodes,
      iterations,
    };
  });
}

const mean = (values: number[]) =>
  values.length > 0 ? values.reduce((a, b) => a + b) / values.length : null;
const greatest = (values: number[]) => (values.length > 0 ? values.reduce((a, b) => Math.max(a, b)) : null);

export function rowsOf({ solvers }: Plan, { size, parameters }: Case, samples: Sample[]): ExperimentRow[] {
  return solvers.map(({ label, settings }, at) => {
    const attempts = samples.map((sample) => sample[at] as Sample[number]);
    const runs = attempts.filter(isOutcome);
    const refusal = attempts.find((attempt) => attempt instanceof SchedlabError);
    const all = (key: 'gap' | 'objective' | 'seconds' | 'nodes') => runs.flatMap((run) => run[key] ?? []);
    const proven = runs.filter(({ gapTo }) => gapTo === 'optimum').length;
    return {
      size,
      parameters: { ...parameters },
      solver: settings.solver,
      label,
      samples: runs.length,
      gapTo: proven > 0 && proven === runs.length ? 'optimum' : 'best-found',
      proven,
      optimalRate: mean(runs.map(({ gap }) => (gap === 0 ? 100 : 0))),
      meanGap: mean(all('gap')),
      maxGap: greatest(all('gap')),
      meanObjective: mean(all('objective')),
      meanSeconds: mean(all('seconds')),
      maxSeconds: greatest(all('seconds')),
      meanNodes: mean(all('nodes')),
      maxNodes: greatest(all('nodes')),
      runs,
      ...(refusal && { refusal: refusal.text }),
    };
  });
}
