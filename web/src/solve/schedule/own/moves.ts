import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Instance, Operation, Result, Text } from 'schedlab';
import { positionAt } from '../../../chart/geometry.js';
import type { Drag } from '../../../chart/use-gestures.js';
import { phrases } from '../../../text/phrases.js';
import { orderOf, predecessorsOf } from '../../state/orders.js';
import type { Order } from '../../state/work.js';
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

/** A schedule that a person changes by hand. */
export interface Movable {
  instance: ReadonlySignal<Instance | null>;
  shown: ReadonlySignal<Result | undefined>;
  pinnedItem: Signal<number | undefined>;
  /** Gets each order that a move leads to. */
  take(order: Order): void;
  /** Called after the last move of a drag. */
  endMove(): void;
}

export type Moves = ReturnType<typeof movesOn>;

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

const DIRECTIONS: Record<string, Direction> = {
  ArrowLeft: 'earlier',
  ArrowRight: 'later',
  ArrowUp: 'up',
  ArrowDown: 'down',
};

export function movesOn({ instance, shown, pinnedItem, take, endMove }: Movable) {
  /** Why the last move was not made. */
  const refusal = signal<Text | null>(null);

  const heldId = signal<OperationId | null>(null);

  /** The operation of a plan that the keys and the buttons move. */
  const held = computed(() => {
    const [result, id] = [shown.value, heldId.value];
    return result?.plan && id ? byTime(result).find((operation) => isSame(operation, id)) : undefined;
  });

  function hold(operation: OperationId | null): void {
    heldId.value = operation;
    refusal.value = null;
  }

  function adopt(outcome: Order | Text): void {
    batch(() => {
      refusal.value = Array.isArray(outcome) ? null : outcome;
      if (Array.isArray(outcome)) take(outcome);
    });
  }

  /** Makes the sequence in the chart the person's own, with one job or batch moved. */
  function moveItem(item: number, position: number): void {
    const [current, result] = [instance.peek(), shown.peek()];
    if (!current || !result || position < 0 || position >= result.sequence.length) return;
    refusal.value = null;
    if (result.sequence[position] === item) return;
    const sequence = result.sequence.filter((other) => other !== item).toSpliced(position, 0, item);
    adopt(brokenPrecedence(current, result, sequence) ?? sequence);
  }

  function dragBar({ result, operation, machine, time }: Drag): void {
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
    else if (shown.peek() !== result) adopt(orderOf(result));
  }

  function moveHeld(direction: Direction): void {
    const [current, result, moved] = [instance.peek(), shown.peek(), held.peek()];
    if (!current || !result || !moved) return;
    const spot = nextSpot(current, result, moved, direction);
    adopt('place' in spot ? planAfter(current, result, moved, spot) : spot);
    endMove();
  }

  /** Takes hold of the neighbouring bar, or of the first on the top machine if none is held. */
  function holdNext(direction?: Direction): void {
    const [result, from] = [shown.peek(), held.peek()];
    if (!result) return;
    const list = byTime(result);
    const first = () => list.reduce((top, other) => (other.machine < top.machine ? other : top));
    const next = from ? (direction && neighbourOf(list, from, direction)) || from : first();
    hold(next);
    pinnedItem.value = next.item;
  }

  /** The arrows choose an operation, and with Shift they move it. Tells whether the key was one of them. */
  function onPlanKey(event: KeyboardEvent): boolean {
    const direction = DIRECTIONS[event.key];
    if (!direction || event.ctrlKey || event.metaKey) return false;
    event.preventDefault();
    if (held.peek() && (event.shiftKey || event.altKey)) moveHeld(direction);
    else holdNext(direction);
    return true;
  }

  function togglePin(item: number | undefined): void {
    pinnedItem.value = pinnedItem.peek() === item ? undefined : item;
  }

  return {
    refusal,
    held,
    pinnedItem,
    hold,
    togglePin,
    moveItem,
    dragBar,
    moveHeld,
    holdNext,
    onPlanKey,
    endMove,
  };
}
