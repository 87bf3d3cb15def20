import { batch, computed, effect, signal } from '@preact/signals';
import { evaluate, type Instance, itemsOf, type Result, type Text } from 'schedlab';
import { solverName } from '../../common/models.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { instance } from './check.js';
import { editOrder } from './editing.js';
import { model, ownOrder, type Run, runs } from './work.js';

export const OWN = 'own-order';

/** A row of the comparison: a solver's run, or the person's own order. */
export interface Entry {
  id: string;
  name: Text;
  result?: Result;
  run?: Run;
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

const evaluated = signal<{ instance: Instance; result: Result } | null>(null);

/** The person's own order or, before they have one, the order of the grid. */
const givenOrder = computed<Solved | undefined>(() => {
  if (!evaluated.value || evaluated.value.instance !== instance.value) return undefined;
  return {
    id: OWN,
    name: ownOrder.value ? phrases.solve.ownOrder : phrases.solve.inputOrder,
    result: evaluated.value.result,
  };
});

export const entries = computed<Entry[]>(() => {
  const ids = model.value.solvers.map(({ id }) => id);
  const solved = runs.value
    .toSorted((a, b) => ids.indexOf(a.solver) - ids.indexOf(b.solver))
    .map((run) => ({
      id: run.solver,
      name: solverName(model.value.id, run.solver),
      result: run.result,
      run,
    }));
  return ownOrder.value && givenOrder.value ? [...solved, givenOrder.value] : solved;
});

export const solvedEntries = computed(() =>
  entries.value.filter((entry): entry is Solved => Boolean(entry.result)),
);

export const best = computed(() => {
  const proven = solvedEntries.value.find(({ result }) => result.status === 'optimal');
  return proven ?? solvedEntries.value.toSorted((a, b) => a.result.objective - b.result.objective)[0];
});

export const shown = computed(
  () => solvedEntries.value.find(({ id }) => id === shownId.value) ?? best.value ?? givenOrder.value,
);

export const compared = computed(() =>
  solvedEntries.value.find(({ id }) => id === comparedId.value && id !== shown.value?.id),
);

export const highlighted = computed(() => {
  const item = pointedItem.value ?? pinnedItem.value;
  return item !== undefined && shown.value?.result.items[item] ? item : undefined;
});

export function togglePin(item: number | undefined): void {
  pinnedItem.value = pinnedItem.peek() === item ? undefined : item;
}

/** How far a value lies above the best: in percent or, where the best is 0, in the objective's own units. */
export function gapText(value: number, best: number): string {
  const excess = value - best;
  if (excess <= 1e-9 * Math.max(1, Math.abs(best))) return '0%';
  return best === 0
    ? `+${formatNumber(excess)}`
    : `+${formatNumber(Number(((100 * excess) / Math.abs(best)).toPrecision(3)))}%`;
}

/** Makes the schedule in the chart the person's own, with one job or batch moved. */
export function moveItem(item: number, position: number): void {
  const entry = shown.peek();
  const sequence = (entry?.id === OWN && (ownOrder.peek() as number[] | null)) || entry?.result.sequence;
  if (!sequence || position < 0 || position >= sequence.length || sequence[position] === item) return;
  batch(() => {
    editOrder(sequence.filter((other) => other !== item).toSpliced(position, 0, item));
    shownId.value = OWN;
  });
}

export function startEvaluating(): void {
  effect(() => {
    const [current, order] = [instance.value, ownOrder.value];
    if (!current) return;
    evaluate(current, (order as number[] | null) ?? itemsOf(current).map((_, item) => item)).then(
      (result) => {
        if (current === instance.peek() && order === ownOrder.peek())
          evaluated.value = { instance: current, result };
      },
    );
  });
}
