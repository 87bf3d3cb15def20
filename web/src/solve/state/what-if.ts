import type { Instance, Result } from 'schedlab';
import { instance, lastCheck } from './check.js';
import { IMPROVED, UNLEARNED } from './entries.js';
import { evaluation } from './evaluating.js';
import { orderOf, takesOrders } from './orders.js';
import { runTasks, waiting } from './solving.js';
import { withoutLearning } from './without-learning.js';
import { type Run, runs, update, work } from './work.js';

/** A run that took less than this is made again after an edit, within a short limit. */
const QUICK_SECONDS = 0.5;
const MOST = { timeLimit: 2 };
/** Stopping a run costs its worker, so a slider in motion should not start one at every notch. */
const PAUSE_MILLISECONDS = 80;

function wasQuick(result: Result | undefined): boolean {
  return result !== undefined && result.stopReason !== 'aborted' && result.stats.seconds < QUICK_SECONDS;
}

/** The run's schedule under the new numbers, if it still fits. Its proof and its bound are gone. */
async function carried(current: Instance, run: Run): Promise<Run> {
  const old = run.result as Result;
  const { result } = await evaluation(current, orderOf(old));
  return {
    solver: run.solver,
    state: 'done',
    origin: 'edit',
    samples: [],
    result: result && { ...result, stopReason: old.stopReason, stats: old.stats },
    before: { result: old, objectiveNow: result?.objective },
  };
}

/** The runs of the last step in the history that had any, as far as they apply to the instance as it now is. */
function carriedRuns(current: Instance): Promise<Run[]> {
  const earlier = work.peek().past.findLast((step) => step.runs.length > 0)?.runs ?? [];
  const applies = ({ solver }: Run) =>
    solver === UNLEARNED ? withoutLearning(current) : !lastCheck.peek()?.refusals[solver];
  return Promise.all(earlier.filter(applies).map((run) => carried(current, run)));
}

async function followEdit(current: Instance): Promise<void> {
  const present = runs.peek();
  const rows = present.length > 0 ? present : await carriedRuns(current);
  if (instance.peek() !== current || runs.peek() !== present) return;
  const due = rows.filter(
    ({ solver, origin, before }) => origin === 'edit' && solver !== IMPROVED && wasQuick(before?.result),
  );
  if (rows !== present && rows.length > 0) update({ runs: rows.filter(({ result }) => result) });
  const tasks = due.map((run) => ({ run, most: MOST }));
  // Where no order can be drawn or stored, the solver is all there is, and it takes no time.
  if (rows.length === 0 && !takesOrders(current)) tasks.push({ run: waiting('auto'), most: MOST });
  if (tasks.length > 0) runTasks(current, tasks, PAUSE_MILLISECONDS);
}

/** An edit clears the runs. This brings their schedules back under the new numbers, and makes the quick ones again. */
export function startWhatIf(): void {
  instance.subscribe((current) => current && followEdit(current));
}
