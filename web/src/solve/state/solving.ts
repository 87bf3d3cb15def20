import { computed, signal } from '@preact/signals';
import type { SolverInfo } from 'schedlab';
import { notify } from '../../common/notices.js';
import { phrases } from '../../text/phrases.js';
import { checkNow } from './check.js';
import { resetChoices } from './entries.js';
import { runSolver } from './run-solver.js';
import { draft, model, runs, settings, update } from './work.js';

const KINDS_BY_SPEED: SolverInfo['kind'][] = ['heuristic', 'exact', 'alias'];

const controller = signal<AbortController | null>(null);

export const solving = computed(() => controller.value !== null);

export function stop(): void {
  controller.peek()?.abort();
}

/** Runs the ticked solvers one at a time, so that their times compare. An edit stops them. */
export async function solveTicked(): Promise<void> {
  const checked = await checkNow();
  const { instance, refusals } = checked;
  if (checked.draft !== draft.peek()) return;
  if (!instance) return notify(phrases.solve.mendFirst, 'problem');
  const solvers = KINDS_BY_SPEED.flatMap((kind) =>
    model
      .peek()
      .solvers.filter(
        ({ id, kind: its }) => its === kind && !refusals[id] && settings.peek().solvers.includes(id),
      ),
  );
  if (solvers.length === 0) return notify(phrases.solve.tickOne, 'problem');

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
