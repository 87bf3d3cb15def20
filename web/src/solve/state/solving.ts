import { computed, signal } from '@preact/signals';
import { type Instance, itemsOf, type SolverInfo } from 'schedlab';
import { dismissRefusals, notify } from '../../common/notices.js';
import { phrases } from '../../text/phrases.js';
import { checkNow, instance } from './check.js';
import { finishEdit } from './editing.js';
import { best, comparedId, IMPROVED, resetChoices, type Solved, shownId, UNLEARNED } from './entries.js';
import { orderOf } from './orders.js';
import { SMALL_ITEMS } from './run-options.js';
import { runSolver, solverOf, type Task } from './run-solver.js';
import { draft, model, type Run, runs, settings, snapshotOf, update, work } from './work.js';

const KINDS_BY_SPEED: SolverInfo['kind'][] = ['heuristic', 'exact', 'alias'];
/** The search proves nothing and so runs to its limit, though on a small instance it has long found the best. */
const SMALL_SEARCH_SECONDS = 1;

/** Quiet runs follow an edit. They are over in a moment, so the Solve button does not turn into Stop. */
const batch = signal<{ controller: AbortController; quiet: boolean } | null>(null);

export const busy = computed(() => batch.value !== null);
export const solving = computed(() => batch.value?.quiet === false);

export function stop(): void {
  batch.peek()?.controller.abort();
}

export const waiting = (solver: string): Run => ({ solver, state: 'waiting', samples: [] });

/**
 * Makes the runs one at a time, so that their times compare. Other rows stay. An edit stops them.
 * With `quietAfter` they are quiet, and begin after that many milliseconds.
 */
export async function runTasks(current: Instance, tasks: Task[], quietAfter?: number): Promise<void> {
  stop();
  // The next edit, even in the same field, must find these results in the history.
  if (quietAfter === undefined) finishEdit();
  const mine = { controller: new AbortController(), quiet: quietAfter !== undefined };
  const { signal: stopped } = mine.controller;
  const solved = draft.peek();
  batch.value = mine;
  const isCurrent = () => draft.peek() === solved && batch.peek() === mine;
  const unwatch = draft.subscribe(() => {
    if (isCurrent()) return;
    if (batch.peek() === mine) batch.value = null;
    mine.controller.abort();
  });
  const others = snapshotOf(work.peek()).runs.filter(({ solver }) =>
    tasks.every(({ run }) => run.solver !== solver),
  );
  update({ runs: [...others, ...tasks.map(({ run }): Run => ({ ...run, state: 'waiting' }))] });
  if (quietAfter) await new Promise((resolve) => setTimeout(resolve, quietAfter));

  const rank = ({ run }: Task) => KINDS_BY_SPEED.indexOf(solverOf(run)?.kind ?? 'alias');
  for (const task of tasks.toSorted((a, b) => rank(a) - rank(b))) {
    if (stopped.aborted) break;
    await runSolver(task, current, stopped, (run) => {
      if (isCurrent())
        update({ runs: runs.peek().map((other) => (other.solver === run.solver ? run : other)) });
    });
  }
  unwatch();
  if (!isCurrent()) return;
  const left = runs.peek().filter(({ state, result }) => state === 'done' || result);
  update({ runs: left.map((run) => ({ ...run, state: 'done' })) });
  batch.value = null;
}

export async function solveTicked(): Promise<void> {
  const checked = await checkNow();
  if (checked.draft !== draft.peek()) return;
  if (!checked.instance) return notify(phrases.solve.mendFirst, 'refusal');
  const ticked = model
    .peek()
    .solvers.filter(({ id }) => !checked.refusals[id] && settings.peek().solvers.includes(id));
  if (ticked.length === 0) return notify(phrases.solve.tickOne, 'refusal');
  const tasks = ticked.map(({ id }) => {
    const before = runs.peek().find(({ solver, origin }) => solver === id && origin === 'edit')?.before;
    return { run: { ...waiting(id), before } };
  });
  dismissRefusals();
  resetChoices();
  update({ runs: [] });
  await runTasks(checked.instance, tasks);
}

/** Starts the search from a schedule, and shows what it makes of it. */
export function improve({ result }: Solved): void {
  const current = instance.peek();
  if (!current) return;
  const isSmall = itemsOf(current).length <= SMALL_ITEMS && !settings.peek().options.timeLimit;
  const proven = best.peek()?.result;
  const task = {
    run: waiting(IMPROVED),
    start: orderOf(result),
    most: isSmall ? { timeLimit: SMALL_SEARCH_SECONDS } : {},
    target: proven?.status === 'optimal' ? proven.objective : undefined,
  };
  runTasks(current, [task]);
  shownId.value = IMPROVED;
}

/** Plans as if there were no learning, and draws that below the best plan that knows of it. */
export function weighLearning(): void {
  const current = instance.peek();
  if (!current) return;
  const hasBest = runs.peek().some(({ solver, origin, result }) => solver === 'auto' && result && !origin);
  runTasks(
    current,
    (hasBest ? [UNLEARNED] : ['auto', UNLEARNED]).map((id) => ({ run: waiting(id) })),
  );
  shownId.value = null;
  comparedId.value = UNLEARNED;
}
