import {
  evaluate,
  type Instance,
  itemsOf,
  type Progress,
  type Result,
  type SolveOptions,
  type SolverInfo,
  solve,
  stationCountOf,
} from 'schedlab';
import { fieldValues } from '../../common/field-form.js';
import { asSchedlabError } from '../../common/notices.js';
import { IMPROVED, sameValue, UNLEARNED } from './entries.js';
import { evaluation } from './evaluating.js';
import { orderOf } from './orders.js';
import { RUN_OPTIONS, SMALL_ITEMS, TEAM_WORKERS } from './run-options.js';
import { withoutLearning } from './without-learning.js';
import { model, type Order, type Run, type Sample, settings } from './work.js';

const MOST_SAMPLES = 400;
const REDRAW_MILLISECONDS = 300;
const OPERATIONS_A_MILLISECOND = 100;
const SMALL_OPERATIONS = 40;

function isSmall(instance: Instance): boolean {
  const items = itemsOf(instance).length;
  return items <= SMALL_ITEMS && items * stationCountOf(instance) <= SMALL_OPERATIONS;
}

export function optionsFor(solver: SolverInfo, instance: Instance): SolveOptions {
  const { options, parameters } = settings.value;
  const { workers, ...common } = fieldValues(RUN_OPTIONS, options);
  // An iteration limit asks for a run that can be repeated.
  const spread = workers ?? (isSmall(instance) || common.iterationLimit !== undefined ? 1 : TEAM_WORKERS);
  return {
    ...common,
    solver: solver.id,
    workers: solver.kind === 'alias' || solver.cooperates ? Number(spread) : 1,
    parameters: fieldValues(solver.options, parameters[solver.id] ?? {}),
  };
}

function withSample(samples: Sample[], sample: Sample): Sample[] {
  const [before, last] = [samples.at(-2), samples.at(-1)];
  const unchanged = [before, last].every((old) => old?.[1] === sample[1] && old[2] === sample[2]);
  if (unchanged) return [...samples.slice(0, -1), sample];
  return [...(samples.length < MOST_SAMPLES ? samples : samples.filter((_, at) => at % 2 === 0)), sample];
}

/** Calls `draw` with the latest progress, but no more often than a large chart can be redrawn. */
function paced(draw: (progress: Progress) => Promise<Result | undefined>): (progress: Progress) => void {
  let latest: Progress;
  let drawn: number | undefined;
  let resting = false;
  async function catchUp() {
    if (resting || latest.objective === drawn) return;
    resting = true;
    drawn = latest.objective;
    const { operations = [] } = (await draw(latest)) ?? {};
    setTimeout(
      () => {
        resting = false;
        catchUp();
      },
      REDRAW_MILLISECONDS + operations.length / OPERATIONS_A_MILLISECOND,
    );
  }
  return (progress) => {
    latest = progress;
    catchUp();
  };
}

/** A run to make, as the row that stands for it until it has a result of its own. */
export interface Task {
  run: Run;
  start?: Order;
  /** Lowers these options where the person's are higher. */
  most?: Pick<SolveOptions, 'timeLimit' | 'workers' | 'memoryLimit'>;
  /** A proven optimum, at which a search may as well stop. */
  target?: number;
}

function capped(options: SolveOptions, { most = {} }: Task): SolveOptions {
  const limits = Object.entries(most).map(([name, limit]) => [
    name,
    Math.min(limit, Reflect.get(options, name) ?? limit),
  ]);
  return { ...options, ...Object.fromEntries(limits) };
}

export function solverOf({ solver }: Run): SolverInfo | undefined {
  const wanted = solver === IMPROVED ? 'search' : solver === UNLEARNED ? 'auto' : solver;
  return model.peek().solvers.find(({ id }) => id === wanted);
}

/** The best schedule for the instance without its learning, as it turns out with it. */
async function solveUnlearned(instance: Instance, options: SolveOptions): Promise<Result> {
  const { plan, sequence, stopReason, stats } = await solve(withoutLearning(instance) ?? instance, options);
  const order = plan ?? sequence.filter((item) => item < itemsOf(instance).length);
  return { ...(await evaluate(instance, order)), stopReason, stats };
}

/** Of several optimal schedules, the one in view stays, so that the chart does not change for nothing. */
function preferring(shown: Result | undefined, result: Result): Result {
  if (!shown || !result.proof || !sameValue(shown.objective, result.objective)) return result;
  const { solver, solverName, status, stopReason, proof, stats } = result;
  return { ...shown, solver, solverName, status, stopReason, proof, stats, lowerBound: shown.objective };
}

/** Makes one run, and reports each change to it. Never rejects. */
export async function runSolver(
  task: Task,
  instance: Instance,
  stopped: AbortSignal,
  report: (run: Run) => void,
) {
  const solver = solverOf(task.run) as SolverInfo;
  const standIn = task.run.result;
  let { run } = task;
  function change(fields: Partial<Run>) {
    run = { ...run, ...fields };
    report(run);
  }
  const controller = new AbortController();
  const abort = () => controller.abort();
  const draw = paced(async (progress) => {
    const { lowerBound, seconds, nodes, iterations } = progress;
    const { result: schedule } = await evaluation(instance, orderOf(progress));
    const stats = { seconds, nodes, iterations };
    // Should the run be cut off here, by an edit or a reload, this is what it leaves.
    if (schedule && run.state === 'running')
      change({ result: { ...schedule, solver: solver.id, stopReason: 'aborted', lowerBound, stats } });
    return schedule;
  });
  function onProgress(progress: Progress) {
    const { seconds, objective, lowerBound, explored } = progress;
    change({ samples: withSample(run.samples, [seconds, objective, lowerBound]), explored });
    draw(progress);
    if (task.target !== undefined && sameValue(progress.objective, task.target)) abort();
  }

  change({ state: 'running' });
  stopped.addEventListener('abort', abort);
  try {
    const options = {
      ...capped(optionsFor(solver, instance), task),
      start: task.start,
      signal: controller.signal,
    };
    // A schedule that stands in is replaced only by the final one, not by each first guess on the way.
    const found =
      run.solver === UNLEARNED
        ? await solveUnlearned(instance, options)
        : await solve(instance, standIn ? options : { ...options, onProgress });
    const result = solver.kind === 'alias' ? preferring(standIn, found) : found;
    const samples = withSample(run.samples, [result.stats.seconds, result.objective, result.lowerBound]);
    change({ state: 'done', origin: undefined, result, samples });
  } catch (error) {
    change({ state: 'done', error: asSchedlabError(error) });
  }
  stopped.removeEventListener('abort', abort);
}
