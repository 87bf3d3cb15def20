import { computed, signal } from '@preact/signals';
import {
  evaluate,
  type Instance,
  itemsOf,
  type Progress,
  type SolveOptions,
  type SolverInfo,
  solve,
} from 'schedlab';
import { fieldValues } from '../../common/field-form.js';
import { asSchedlabError, notify } from '../../common/notices.js';
import { messages } from '../messages.js';
import { checkNow } from './check.js';
import { resetChoices } from './entries.js';
import { DEFAULT_WORKERS, RUN_OPTIONS, SMALL_ITEMS } from './run-options.js';
import { draft, model, type Run, runs, type Sample, settings, update } from './work.js';

const MOST_SAMPLES = 400;
const KINDS_BY_SPEED: SolverInfo['kind'][] = ['heuristic', 'exact', 'alias'];

const controller = signal<AbortController | null>(null);

export const solving = computed(() => controller.value !== null);

export function stop(): void {
  controller.peek()?.abort();
}

export function optionsFor(solver: SolverInfo, instance: Instance): SolveOptions {
  const { options, parameters } = settings.peek();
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

async function runSolver(
  solver: SolverInfo,
  instance: Instance,
  signal: AbortSignal,
  report: (run: Run) => void,
) {
  let run: Run = { solver: solver.id, state: 'running', samples: [] };
  let nextDrawing = 0;
  function change(fields: Partial<Run>) {
    run = { ...run, ...fields };
    report(run);
  }
  async function onProgress({ objective, lowerBound, sequence, ...stats }: Progress) {
    change({ samples: withSample(run.samples, [stats.seconds, objective, lowerBound]) });
    const started = performance.now();
    if (objective === run.result?.objective || started < nextDrawing) return;
    nextDrawing = Number.POSITIVE_INFINITY;
    const schedule = await evaluate(instance, sequence);
    // However large the instance, drawing takes only a small share of the page's time.
    nextDrawing = started + 20 * (performance.now() - started);
    if (run.state === 'running')
      change({ result: { ...schedule, solver: solver.id, stopReason: 'aborted', lowerBound, stats } });
  }

  change({});
  try {
    const result = await solve(instance, { ...optionsFor(solver, instance), signal, onProgress });
    change({
      state: 'done',
      result,
      samples: withSample(run.samples, [result.stats.seconds, result.objective, result.lowerBound]),
    });
  } catch (error) {
    change({ state: 'done', error: asSchedlabError(error) });
  }
}

/** Runs the ticked solvers one at a time, so that their times compare. An edit stops them. */
export async function solveTicked(): Promise<void> {
  const checked = await checkNow();
  const { instance, refusals } = checked;
  if (checked.draft !== draft.peek()) return;
  if (!instance) return notify(messages.mendFirst, 'problem');
  const solvers = KINDS_BY_SPEED.flatMap((kind) =>
    model
      .peek()
      .solvers.filter(
        ({ id, kind: its }) => its === kind && !refusals[id] && settings.peek().solvers.includes(id),
      ),
  );
  if (solvers.length === 0) return notify(messages.tickOne, 'problem');

  stop();
  const mine = new AbortController();
  controller.value = mine;
  const isCurrent = () => draft.peek() === checked.draft && controller.peek() === mine;
  const unwatch = draft.subscribe(() => {
    if (isCurrent()) return;
    if (controller.peek() === mine) controller.value = null;
    mine.abort();
  });
  resetChoices();
  update({ runs: solvers.map(({ id }) => ({ solver: id, state: 'waiting', samples: [] })) });
  for (const solver of solvers) {
    if (mine.signal.aborted) break;
    await runSolver(solver, instance, mine.signal, (run) => {
      if (isCurrent())
        update({ runs: runs.peek().map((other) => (other.solver === run.solver ? run : other)) });
    });
  }
  unwatch();
  if (!isCurrent()) return;
  update({ runs: runs.peek().filter(({ state }) => state === 'done') });
  controller.value = null;
}
