import { batch, computed, signal } from '@preact/signals';
import type { Instance, Operation, Result, Text } from 'schedlab';
import { positionAt } from '../../../chart/geometry.js';
import type { Drag } from '../../../chart/use-gestures.js';
import { phrases } from '../../../text/phrases.js';
import { instance } from '../../state/check.js';
import { editOrder, finishEdit } from '../../state/editing.js';
import { OWN, pinnedItem, shown, shownId } from '../../state/entries.js';
import { orderOf, predecessorsOf } from '../../state/orders.js';
import { draft, type Order, ownOrder } from '../../state/work.js';
import {
  byTime,
  changesNothing,
  type Direction,
  isSame,
  middleOf,
  nextSpot,
  type OperationId,
  planAfter,
  spotAt,
} from './plan-moves.js';

/** Why the last move was not made. */
export const refusal = signal<Text | null>(null);

const heldId = signal<OperationId | null>(null);

/** The operation of a plan that the keys and the buttons move. */
export const held = computed(() => {
  const [result, id] = [shown.value?.result, heldId.value];
  return result?.plan && id ? byTime(result).find((operation) => isSame(operation, id)) : undefined;
});

export function hold(operation: OperationId | null): void {
  heldId.value = operation;
  refusal.value = null;
}

draft.subscribe(() => hold(null));
shownId.subscribe(() => {
  refusal.value = null;
});

/** Makes an order the person's own, or says why there is none. */
function adopt(outcome: Order | Text): void {
  batch(() => {
    refusal.value = Array.isArray(outcome) ? null : outcome;
    if (
      !Array.isArray(outcome) ||
      (shownId.peek() === OWN && JSON.stringify(outcome) === JSON.stringify(ownOrder.peek()))
    )
      return;
    editOrder(outcome, 'move');
    shownId.value = OWN;
  });
}

/** All the moves of one drag are undone together. */
export const endMove = finishEdit;

/** Under preemption a sequence only gives priorities, so any will do. */
function brokenPrecedence(current: Instance, { items }: Result, sequence: number[]): Text | undefined {
  if ('preemptive' in current && current.preemptive) return undefined;
  const done = new Set<number>();
  for (const item of sequence) {
    const missing = predecessorsOf(current, item).find((other) => !done.has(other));
    if (missing !== undefined)
      return phrases.plans.mustFollow(items[item]?.name ?? '', items[missing]?.name ?? '');
    done.add(item);
  }
  return undefined;
}

/** Makes the sequence in the chart the person's own, with one job or batch moved. */
export function moveItem(item: number, position: number): void {
  const [current, result] = [instance.peek(), shown.peek()?.result];
  if (!current || !result || position < 0 || position >= result.sequence.length) return;
  refusal.value = null;
  if (result.sequence[position] === item) return;
  const sequence = result.sequence.filter((other) => other !== item).toSpliced(position, 0, item);
  adopt(brokenPrecedence(current, result, sequence) ?? sequence);
}

export function dragBar({ result, operation, machine, time }: Drag): void {
  const current = instance.peek();
  if (!current) return;
  if (!result.plan) {
    moveItem(operation.item, positionAt(result, operation.machine, time));
    return;
  }
  const moved = byTime(result).find((other) => isSame(other, operation)) as Operation;
  const spot = spotAt(result, moved, machine, time);
  hold(moved);
  if (!changesNothing(current, result, moved, spot)) adopt(planAfter(current, result, moved, spot));
  else if (shown.peek()?.result !== result) adopt(orderOf(result));
}

export function moveHeld(direction: Direction): void {
  const [current, result, moved] = [instance.peek(), shown.peek()?.result, held.peek()];
  if (!current || !result || !moved) return;
  const spot = nextSpot(current, result, moved, direction);
  adopt('place' in spot ? planAfter(current, result, moved, spot) : spot);
  endMove();
}

function neighbourOf(list: Operation[], from: Operation, direction: Direction): Operation | undefined {
  const on = (machine: number) => list.filter((other) => other.machine === machine);
  const step = direction === 'earlier' || direction === 'up' ? -1 : 1;
  if (direction === 'earlier' || direction === 'later') {
    const row = on(from.machine);
    return row[row.indexOf(from) + step];
  }
  const used = [...new Set(list.map(({ machine }) => machine))].sort((a, b) => a - b);
  const distance = (other: Operation) => Math.abs(middleOf(other) - middleOf(from));
  return on(used[used.indexOf(from.machine) + step] ?? -1).sort((a, b) => distance(a) - distance(b))[0];
}

/** Takes hold of the neighbouring bar, or of the first on the top machine if none is held. */
export function holdNext(direction?: Direction): void {
  const [result, from] = [shown.peek()?.result, held.peek()];
  if (!result) return;
  const list = byTime(result);
  const first = () => list.reduce((top, other) => (other.machine < top.machine ? other : top));
  const next = from ? (direction && neighbourOf(list, from, direction)) || from : first();
  hold(next);
  pinnedItem.value = next.item;
}

const DIRECTIONS: Record<string, Direction> = {
  ArrowLeft: 'earlier',
  ArrowRight: 'later',
  ArrowUp: 'up',
  ArrowDown: 'down',
};

/** The arrows choose an operation, and with Shift they move it. Tells whether the key was one of them. */
export function onPlanKey(event: KeyboardEvent): boolean {
  const direction = DIRECTIONS[event.key];
  if (!direction || event.ctrlKey || event.metaKey) return false;
  event.preventDefault();
  if (held.peek() && (event.shiftKey || event.altKey)) moveHeld(direction);
  else holdNext(direction);
  return true;
}
