import {
  evaluate,
  type Instance,
  itemsOf,
  type Progress,
  type Result,
  type SolveOptions,
  type SolverInfo,
  solve,
} from 'schedlab';
import { fieldValues } from '../../common/field-form.js';
import { asSchedlabError } from '../../common/notices.js';
import { DEFAULT_WORKERS, RUN_OPTIONS, SMALL_ITEMS } from './run-options.js';
import { type Run, type Sample, settings } from './work.js';

const MOST_SAMPLES = 400;
const REDRAW_MILLISECONDS = 300;
const OPERATIONS_A_MILLISECOND = 100;

export function optionsFor(solver: SolverInfo, instance: Instance): SolveOptions {
  const { options, parameters } = settings.value;
  const { workers, ...common } = fieldValues(RUN_OPTIONS, options);
  const spread = workers ?? (itemsOf(instance).length > SMALL_ITEMS ? DEFAULT_WORKERS : 1);
  return {
    ...common,
    solver: solver.id,
    workers: solver.id === 'auto' || solver.id === 'search' ? Number(spread) : 1,
    parameters: fieldValues(solver.options, parameters[solver.id] ?? {}) as Record<string, number>,
  };
}

function withSample(samples: Sample[], sample: Sample): Sample[] {
  const [before, last] = [samples.at(-2), samples.at(-1)];
  const unchanged = [before, last].every((old) => old?.[1] === sample[1] && old[2] === sample[2]);
  if (unchanged) return [...samples.slice(0, -1), sample];
  return [...(samples.length < MOST_SAMPLES ? samples : samples.filter((_, at) => at % 2 === 0)), sample];
}

/** Calls `draw` with the latest progress, but no more often than a large chart can be redrawn. */
function paced(draw: (progress: Progress) => Promise<Result>): (progress: Progress) => void {
  let latest: Progress;
  let drawn: number | undefined;
  let resting = false;
  async function catchUp() {
    if (resting || latest.objective === drawn) return;
    resting = true;
    drawn = latest.objective;
    const { operations } = await draw(latest);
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

/** Runs one solver, and reports each change to its run. Never rejects. */
export async function runSolver(
  solver: SolverInfo,
  instance: Instance,
  signal: AbortSignal,
  report: (run: Run) => void,
) {
  let run: Run = { solver: solver.id, state: 'running', samples: [] };
  function change(fields: Partial<Run>) {
    run = { ...run, ...fields };
    report(run);
  }
  const draw = paced(async ({ lowerBound, sequence, seconds, nodes, iterations }) => {
    const schedule = await evaluate(instance, sequence);
    const stats = { seconds, nodes, iterations };
    // Should the run be cut off here, by an edit or a reload, this is what it leaves.
    if (run.state === 'running')
      change({ result: { ...schedule, solver: solver.id, stopReason: 'aborted', lowerBound, stats } });
    return schedule;
  });
  function onProgress(progress: Progress) {
    change({ samples: withSample(run.samples, [progress.seconds, progress.objective, progress.lowerBound]) });
    draw(progress);
  }

  change({});
  try {
    const result = await solve(instance, { ...optionsFor(solver, instance), signal, onProgress });
    const samples = withSample(run.samples, [result.stats.seconds, result.objective, result.lowerBound]);
    change({ state: 'done', result, samples });
  } catch (error) {
    change({ state: 'done', error: asSchedlabError(error) });
  }
}
