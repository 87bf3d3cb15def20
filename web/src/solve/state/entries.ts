import { computed, signal } from '@preact/signals';
import type { Result, SchedlabError, Text } from 'schedlab';
import { solverName } from '../../common/models.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { editGiven, editOrder } from './editing.js';
import { evaluatedGiven, evaluatedInput, evaluatedOwn } from './evaluating.js';
import { givenSchedules, model, ownOrder, type Run, runs } from './work.js';

export const OWN = 'own-order';
/** With its index, the id of a schedule that came with the instance. */
export const GIVEN = 'given-';
/** Runs that are no solver's own: the search from a schedule in view, and the plan that ignores learning. */
export const IMPROVED = 'improved';
export const UNLEARNED = 'without-learning';
/** As a second schedule in the chart: what the row in view gave before the last edit. */
export const BEFORE = 'before-edit';

const RUN_NAMES = new Map([
  [IMPROVED, phrases.plans.improved],
  [UNLEARNED, phrases.whatIf.withoutLearning],
]);

/** A row of the comparison: a run, a schedule that came with the instance, or the person's own. */
export interface Entry {
  id: string;
  name: Text;
  result?: Result;
  error?: SchedlabError;
  run?: Run;
  remove?(): void;
}

export type Solved = Entry & { result: Result };

/** The entry in the chart. Null follows the best. */
export const shownId = signal<string | null>(null);
export const comparedId = signal<string | null>(null);
export const pointedItem = signal<number | undefined>(undefined);
export const pinnedItem = signal<number | undefined>(undefined);

export function resetChoices(): void {
  shownId.value = null;
  comparedId.value = null;
  pointedItem.value = undefined;
  pinnedItem.value = undefined;
}

/** The ids that a run can have, in the order of the comparison. */
export const runIds = computed(() => [...model.value.solvers.map(({ id }) => id), ...RUN_NAMES.keys()]);

const runEntries = computed(() =>
  runs.value
    .toSorted((a, b) => runIds.value.indexOf(a.solver) - runIds.value.indexOf(b.solver))
    .map((run): Entry => {
      const name = RUN_NAMES.get(run.solver) ?? solverName(model.value.id, run.solver);
      return { id: run.solver, name, result: run.result, error: run.error, run };
    }),
);

const givenEntries = computed(() =>
  givenSchedules.value.map(
    ({ name }, at, all): Entry => ({
      id: GIVEN + at,
      name: phrases.plans.given(name, at + 1),
      ...evaluatedGiven.value?.[at],
      remove: () => editGiven(all.toSpliced(at, 1)),
    }),
  ),
);

const ownEntries = computed((): Entry[] => {
  if (!ownOrder.value || !evaluatedOwn.value) return [];
  const name = model.value.schedule === 'plan' ? phrases.plans.ownPlan : phrases.solve.ownOrder;
  return [{ id: OWN, name, ...evaluatedOwn.value, remove: () => editOrder(null) }];
});

const inputEntry = computed((): Solved | undefined => {
  const result = evaluatedInput.value?.result;
  return result && { id: OWN, name: phrases.solve.inputOrder, result };
});

export const entries = computed(() => [...runEntries.value, ...givenEntries.value, ...ownEntries.value]);

export const solvedEntries = computed(() =>
  entries.value.filter((entry): entry is Solved => Boolean(entry.result)),
);

export const best = computed(() => {
  const proven = solvedEntries.value.find(({ result }) => result.status === 'optimal');
  return proven ?? solvedEntries.value.toSorted((a, b) => a.result.objective - b.result.objective)[0];
});

export const shown = computed(
  () => solvedEntries.value.find(({ id }) => id === shownId.value) ?? best.value ?? inputEntry.value,
);

/** What the chart can draw below the schedule in view. */
export const comparable = computed((): Solved[] => {
  const others = solvedEntries.value.filter(({ id }) => id !== shown.value?.id);
  const result = shown.value?.run?.before?.result;
  return result ? [...others, { id: BEFORE, name: phrases.whatIf.beforeEdit, result }] : others;
});

export const compared = computed(() => comparable.value.find(({ id }) => id === comparedId.value));

export const highlighted = computed(() => {
  const item = pointedItem.value ?? pinnedItem.value;
  return item !== undefined && shown.value?.result.items[item] ? item : undefined;
});

export function togglePin(item: number | undefined): void {
  pinnedItem.value = pinnedItem.peek() === item ? undefined : item;
}

/** Equal but for rounding. Whole numbers have none, however large they are. */
export function sameValue(a: number, b: number): boolean {
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b)) return a === b;
  return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b));
}

/** True if it is proven optimal, or as good as another row that is. */
export function isOptimal(result: Result): boolean {
  const proven = best.value?.result;
  return proven?.status === 'optimal' && sameValue(result.objective, proven.objective);
}

/** True if another row is better, so that no proof could come. */
export function isBeaten({ objective }: Result): boolean {
  const least = best.value?.result.objective ?? objective;
  return objective > least && !sameValue(objective, least);
}

/** How far a value lies above the best: in percent or, where the best is 0, in the objective's own units. */
export function gapText(value: number, best: number): string {
  const excess = value - best;
  if (excess < 0 || sameValue(value, best)) return '0%';
  const [amount, unit] =
    best === 0 ? [excess, ''] : [Number(((100 * excess) / Math.abs(best)).toPrecision(3)), '%'];
  return `+${formatNumber(amount)}${unit}`;
}
