import type { Instance, Operation, Plan, PlanEntry, Result, Text } from 'schedlab';
import { phrases } from '../../../text/phrases.js';
import { stepsIn } from '../../state/orders.js';
import { circleThrough, routesAreFree, type Wait, waitsOf, workableOrder } from './precedence.js';

export type OperationId = Pick<PlanEntry, 'item' | 'step'>;

/** Where an operation is to go: to this machine, after this many of the other operations in `byTime`. */
export interface Spot {
  machine: number;
  place: number;
}

export type Direction = 'earlier' | 'later' | 'up' | 'down';

const MOST_WAITS_TOLD = 6;

export const isSame = (a: OperationId, b: OperationId) => a.item === b.item && a.step === b.step;

export const middleOf = ({ start, end }: Operation) => (start + end) / 2;

const sorted = new WeakMap<Result, Operation[]>();

/** The operations by their middles, as the eye orders bars. This is itself a plan for the same schedule. */
export function byTime(result: Result): Operation[] {
  const known =
    sorted.get(result) ??
    result.operations.filter(({ kind }) => kind === 'process').sort((a, b) => middleOf(a) - middleOf(b));
  sorted.set(result, known);
  return known;
}

export function spotAt(result: Result, moved: OperationId, machine: number, time: number): Spot {
  return {
    machine,
    place: byTime(result).filter((one) => !isSame(one, moved) && middleOf(one) < time).length,
  };
}

/** True if the plan decides which of the two goes first. */
function areRivals(instance: Instance, a: Operation, b: Operation): boolean {
  return a.machine === b.machine || (routesAreFree(instance) && a.item === b.item);
}

/** Past its next rival, or to the next machine that can take it. */
export function nextSpot(
  instance: Instance,
  result: Result,
  moved: Operation,
  direction: Direction,
): Spot | Text {
  const list = byTime(result);
  const place = list.indexOf(moved);
  const { machine, item, step } = moved;
  if (direction === 'up' || direction === 'down') {
    const able = (stepsIn(instance)(item).get(step) ?? []).toSorted((a, b) => a - b);
    const next = able[able.indexOf(machine) + (direction === 'up' ? -1 : 1)];
    if (next !== undefined) return { machine: next, place };
    return (able.length > 1 ? phrases.plans.noMachine[direction] : phrases.plans.onlyMachine)(
      nameOf(result, moved),
    );
  }
  const isRival = (other: Operation) => areRivals(instance, moved, other);
  const rival =
    direction === 'earlier'
      ? list.findLastIndex((other, at) => at < place && isRival(other))
      : list.findIndex((other, at) => at > place && isRival(other));
  return rival < 0 ? phrases.plans.atEnd[direction](nameOf(result, moved)) : { machine, place: rival };
}

/** A job that visits one machine twice needs the step to tell its operations apart. */
export function nameOf(result: Result, { item, step, machine }: PlanEntry): Text {
  const [job = '', place = ''] = [result.items[item]?.name, result.machines[machine]];
  const twice = byTime(result).some(
    (other) => other.item === item && other.machine === machine && other.step !== step,
  );
  return phrases.plans.operation(job, place, twice ? step + 1 : 0);
}

function deadlockText(result: Result, list: Plan, moved: PlanEntry, circle: Wait[]): Text {
  const told = circle.slice(0, MOST_WAITS_TOLD);
  const chain = told.reduce((before, { on, cause }, at) => {
    const wait = phrases.plans.waitsFor(nameOf(result, list[on] as PlanEntry), phrases.plans.causes[cause]);
    return at === 0 ? wait : phrases.plans.whichWaits(before, wait);
  }, phrases.plans.causes.machine);
  return phrases.plans.deadlock(nameOf(result, moved), chain, told.length < circle.length);
}

/** The plan with one operation moved and every other order kept, or why there is none. */
export function planAfter(
  instance: Instance,
  result: Result,
  { item, step }: OperationId,
  spot: Spot,
): Plan | Text {
  const moved = { item, step, machine: spot.machine };
  if (!stepsIn(instance)(item).get(step)?.includes(spot.machine))
    return phrases.plans.cannotTake(result.machines[spot.machine] ?? '', result.items[item]?.name ?? '');
  const list = byTime(result)
    .filter((other) => !isSame(other, moved))
    .map(({ item, step, machine }) => ({ item, step, machine }))
    .toSpliced(spot.place, 0, moved);
  const waits = waitsOf(instance, list);
  const order = workableOrder(waits);
  if (order.length === list.length) return order.map((at) => list[at] as PlanEntry);
  return deadlockText(result, list, moved, circleThrough(waits, spot.place));
}

/** True if the spot leaves the operation between the same neighbours. */
export function changesNothing(instance: Instance, result: Result, moved: Operation, spot: Spot): boolean {
  const list = byTime(result);
  const from = list.indexOf(moved);
  const passed = spot.place < from ? list.slice(spot.place, from) : list.slice(from + 1, spot.place + 1);
  return spot.machine === moved.machine && !passed.some((other) => areRivals(instance, moved, other));
}
