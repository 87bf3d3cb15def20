import * as v from 'valibot';
import { poolEntries } from '../engine/arguments.js';
import type { Engine } from '../engine/engine.js';
import type { Outcome } from '../engine/native.js';
import { withEngine } from '../engine/shared.js';
import { SchedlabError } from '../errors.js';
import { conform, objectOf } from '../instance/conform.js';
import { snapshot } from '../instance/snapshot.js';
import type { Task } from '../pool/messages.js';
import { startRun } from '../pool/run.js';
import { abortError } from '../pool/team.js';
import type { ExperimentOptions, ExperimentRow, ExperimentSpec } from '../types/experiment.js';
import { type Case, type Plan, planOf } from './plan.js';
import { isOutcome, rowsOf, type Sample, sampleOf } from './rows.js';

const PROGRESS_MILLISECONDS = 100;

const optionsShape = objectOf({ ...poolEntries, onProgress: v.optional(v.function('function')) });

/** A solver that does not apply gives its reason. Any other fault ends the experiment. */
function attempt(task: Task, signal: AbortSignal): Promise<Outcome | SchedlabError> {
  let onAbort = () => {};
  return new Promise<Outcome | SchedlabError>((resolve, reject) => {
    signal.throwIfAborted();
    const cancel = startRun(
      { ...task, quietSeconds: 1 },
      {
        onReport() {},
        onOutcome: resolve,
        onError: (error) => (error.code === 'unsupported' ? resolve(error) : reject(error)),
      },
    );
    onAbort = () => {
      cancel();
      reject(signal.reason);
    };
    signal.addEventListener('abort', onAbort);
  }).finally(() => signal.removeEventListener('abort', onAbort));
}

async function runSample(engine: Engine, plan: Plan, index: number, signal: AbortSignal): Promise<Sample> {
  const { size, parameters } = plan.cases[Math.floor(index / plan.samples)] as Case;
  const seed = plan.firstSeed + index;
  const { packed } = engine.prepare(engine.generate(plan.model, { ...parameters, size, seed }));
  const attempts = [];
  for (const { settings } of plan.solvers) attempts.push(await attempt({ packed, settings }, signal));
  const outcomes = attempts.filter(isOutcome);
  const isListed = plan.solvers.some(({ settings }) => settings.solver === plan.reference?.solver);
  if (plan.reference && !isListed && outcomes.length > 0 && !outcomes.some(({ proof }) => proof)) {
    attempts.push(await attempt({ packed, settings: plan.reference }, signal));
  }
  return sampleOf(seed, attempts);
}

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
    for (let index = next++; index < total; index = next++) {
      const sample = await runSample(engine, plan, index, lane.signal);
      lane.signal.throwIfAborted();
      add(index, sample);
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
