import { batch } from '@preact/signals';
import type { Instance } from 'schedlab';
import * as v from 'valibot';
import { TABS, tab } from '../details/details-card.js';
import { showsMeasures } from '../methods/measures-table.js';
import { layers, zoom } from '../schedule/chart-options.js';
import { instance, lastCheck } from '../state/check.js';
import { compared, comparedId, pinnedItem, runIds, shown, shownId, UNLEARNED } from '../state/entries.js';
import { evaluation } from '../state/evaluating.js';
import { orderOf } from '../state/orders.js';
import { DEFAULT_WORKERS } from '../state/run-options.js';
import { solverOf, type Task } from '../state/run-solver.js';
import { StoredSchedule } from '../state/schemas.js';
import { runTasks } from '../state/solving.js';
import { type Run, runs, update } from '../state/work.js';

/** A link must not take as much of a computer as it likes. Solve gives a method its whole limits. */
const MOST = { timeLimit: 10, workers: DEFAULT_WORKERS, memoryLimit: 1024 };

/** What the sender saw. It holds no value, bound or status, so there is nothing in it to take on trust. */
export const LinkedResults = v.object({
  /** `finished` is true if the run ended by itself, so that it is worth making again. */
  rows: v.array(v.object({ id: v.string(), order: StoredSchedule, finished: v.boolean() })),
  shown: v.nullish(v.string(), null),
  compared: v.nullish(v.string(), null),
  pinned: v.optional(v.number()),
  layers: v.optional(v.record(v.string(), v.boolean()), {}),
  zoom: v.nullish(
    v.pipe(
      v.object({ from: v.number(), to: v.number(), limit: v.pipe(v.number(), v.finite()) }),
      v.check(({ from, to, limit }) => 0 <= from && from < to && to <= limit),
    ),
    null,
  ),
  measures: v.optional(v.boolean(), false),
  tab: v.optional(v.string()),
});

type LinkedResults = v.InferOutput<typeof LinkedResults>;

/** With `chartOnly`, the rows that are not in the chart are left out. */
export function resultsForLink(chartOnly: boolean): LinkedResults {
  const rows = runs
    .peek()
    .filter(({ solver }) => !chartOnly || solver === shown.peek()?.id || solver === compared.peek()?.id)
    .flatMap(({ solver, result, origin }) =>
      result
        ? [{ id: solver, order: orderOf(result), finished: !origin && result.stopReason === 'completed' }]
        : [],
    );
  return {
    rows,
    shown: shown.peek()?.id ?? null,
    compared: compared.peek()?.id ?? null,
    pinned: pinnedItem.peek(),
    layers: layers.peek(),
    zoom: zoom.peek(),
    measures: showsMeasures.peek(),
    tab: tab.peek(),
  };
}

/** A heuristic is run as it is, to show what it really gives. A proof may start from the link's schedule. */
function taskFor(run: Run): Task {
  const proves = run.solver !== UNLEARNED && solverOf(run)?.kind === 'alias';
  return { run, start: proves && run.result ? orderOf(run.result) : undefined, most: MOST };
}

async function rowsOf(
  current: Instance,
  { rows }: LinkedResults,
): Promise<{ run: Run; finished: boolean }[]> {
  const known = runIds.peek().flatMap((id) => {
    const row = rows.find((one) => one.id === id);
    return row && !lastCheck.peek()?.refusals[id] ? [row] : [];
  });
  return Promise.all(
    known.map(async ({ id, order, finished }) => {
      const { result } = await evaluation(current, order);
      return { run: { solver: id, state: 'done', origin: 'link', samples: [], result }, finished };
    }),
  );
}

/** Shows the link's schedules, evaluated here, on the instance in view. Then it makes the finished runs again. */
export async function showLinkedResults(linked: LinkedResults): Promise<void> {
  const current = instance.peek();
  const linkedRows = current ? await rowsOf(current, linked) : [];
  if (!current || current !== instance.peek()) return;
  // One's own link opens one's own work, whose results may have taken long.
  const isOutdone = ({ solver, result }: Run) =>
    runs
      .peek()
      .some(
        (own) =>
          own.solver === solver &&
          !own.origin &&
          own.result &&
          result &&
          own.result.objective <= result.objective,
      );
  const rows = linkedRows.filter(({ run }) => !isOutdone(run));
  const others = runs.peek().filter(({ solver }) => rows.every(({ run }) => run.solver !== solver));
  batch(() => {
    update({ runs: [...others, ...rows.flatMap(({ run }) => (run.result ? [run] : []))] });
    shownId.value = linked.shown;
    comparedId.value = linked.compared;
    pinnedItem.value = linked.pinned;
    layers.value = linked.layers;
    zoom.value = linked.zoom;
    showsMeasures.value = linked.measures;
    tab.value = TABS.find((id) => id === linked.tab) ?? 'schedule';
  });
  const tasks = rows.filter(({ finished }) => finished).map(({ run }) => taskFor(run));
  if (tasks.length > 0) runTasks(current, tasks);
}
