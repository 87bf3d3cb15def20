import * as v from 'valibot';
import { poolEntries } from '../engine/arguments.js';
import type { Engine } from '../engine/engine.js';

import { withEngine } from '../engine/shared.js';
import { SchedlabError } from '../errors.js';
import { conform, objectOf } from '../instance/conform.js';
import { snapshot } from '../instance/snapshot.js';

import { abortError } from '../pool/team.js';
import type { ExperimentOptions, ExperimentRow, ExperimentSpec } from '../types/experiment.js';
import { type Plan, planOf } from './plan.js';
import { rowsOf, type Sample } from './rows.js';
import { runSamples } from './samples.js';

const PROGRESS_MILLISECONDS = 100;
/** A worker that is back sooner than this gets more samples at a time. */
const BRIEF_MILLISECONDS = 40;

const optionsShape = objectOf({ ...poolEntries, onProgress: v.optional(v.function('function')) });

/** Gathers samples as they finish, in any order. */
function collector(plan: Plan, onProgress: ExperimentOptions['onProgress']) {
  const cases = plan.cases.map((which) => ({
    which,
    left: plan.samples,
    samples: [] as Sample[],
    rows: [] as ExperimentRow[],
  }));
  const total = cases.length * plan.samples;
  const rows = () => cases.flatMap((entry) => entry.rows);
  let [done, toldAt] = [0, 0];
  function add(index: number, sample: Sample): void {
    const entry = cases[Math.floor(index / plan.samples)] as (typeof cases)[number];
    entry.samples[index % plan.samples] = sample;
    done++;
    if (--entry.left === 0) entry.rows = rowsOf(plan, entry.which, entry.samples);
    else if (Date.now() - toldAt < PROGRESS_MILLISECONDS) return;
    toldAt = Date.now();
    onProgress?.({ done, total, rows: rows() });
  }
  return { total, add, rows };
}

async function runPlan(engine: Engine, plan: Plan, options: ExperimentOptions): Promise<ExperimentRow[]> {
  const { workers = Math.min(globalThis.navigator?.hardwareConcurrency ?? 2, 4), signal } = options;
  if (signal?.aborted) throw abortError();
  const { total, add, rows } = collector(plan, options.onProgress);
  const lanes = Array.from({ length: workers }, () => new AbortController());
  const stop = () => {
    for (const lane of lanes) lane.abort(abortError());
  };
  let next = 0;
  const work = async (lane: AbortController) => {
    let [stride, lastCase] = [1, 0];
    while (next < total) {
      // A stride stays inside one case, since the next may be far slower.
      if (Math.floor(next / plan.samples) !== lastCase) stride = 1;
      lastCase = Math.floor(next / plan.samples);
      const [from, begun] = [next, Date.now()];
      next = Math.min(from + stride, (lastCase + 1) * plan.samples);
      const samples = await runSamples(engine, plan, [from, next], lane.signal);
      lane.signal.throwIfAborted();
      for (const [at, sample] of samples.entries()) add(from + at, sample);
      stride = Date.now() - begun < BRIEF_MILLISECONDS ? 2 * stride : Math.ceil(stride / 2);
    }
  };
  signal?.addEventListener('abort', stop);
  try {
    await Promise.all(lanes.map(work));
  } catch (error) {
    const wasStopped = error instanceof SchedlabError && error.code === 'aborted';
    if (!wasStopped || rows().length === 0) throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
  return rows();
}

/** Runs every solver on the same seeded instances. Gives a row for each size, combination and solver. */
export async function runExperiment(
  spec: ExperimentSpec,
  options: ExperimentOptions = {},
): Promise<ExperimentRow[]> {
  const copy = snapshot(spec);
  const given = conform(optionsShape, options, 'options') as ExperimentOptions;
  return withEngine((engine) => runPlan(engine, planOf(engine, copy), given));
}
