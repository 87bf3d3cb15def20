import type { Operation, Result } from 'schedlab';
import type { Zoom } from './zoom.js';

/** Where the drawn chart's time axis lies on the screen, and what it spans. */
export interface Axis extends Zoom {
  left: number;
  width: number;
}

export interface Hit {
  result: Result;
  operation: Operation;
}

export function axisOf(canvas: HTMLElement | null, zoom: Zoom | null): Axis {
  const { left = 0, width = 1 } = canvas?.querySelector('.lane')?.getBoundingClientRect() ?? {};
  const to = Number(canvas?.querySelector('svg')?.dataset.to ?? 1);
  return { left, width, ...(zoom ?? { from: 0, to, limit: to }) };
}

export function timeAt(axis: Axis, clientX: number): number {
  return axis.from + ((clientX - axis.left) / axis.width) * (axis.to - axis.from);
}

/** Found by position and not by element, because a crowded chart has no element for each bar. */
export function operationAt(event: MouseEvent, axis: Axis, results: (Result | undefined)[]): Hit | null {
  const lane = document
    .elementsFromPoint(event.clientX, event.clientY)
    .find((element) => element.matches('.lane'));
  const result = results[Number(lane?.closest<SVGElement>('[data-schedule]')?.dataset.schedule)];
  if (!(lane instanceof SVGElement) || !result) return null;
  const [machine, item] = [Number(lane.dataset.machine), Number(lane.dataset.item)];
  const time = timeAt(axis, event.clientX);
  const slack = (2 * (axis.to - axis.from)) / axis.width;
  const inLane = result.operations.filter((one) => one.machine === machine || one.item === item);
  const within = (margin: number) =>
    inLane.find(
      ({ start, end, blockedUntil = end }) => start - margin <= time && time <= blockedUntil + margin,
    );
  const operation = within(0) ?? within(slack);
  return operation ? { result, operation } : null;
}

/** Gives the machine whose row is now at a height on the screen, give or take the gap between rows. */
export function machineFinder(canvas: HTMLElement | null): (clientY: number) => number | undefined {
  const lanes = [...(canvas?.querySelectorAll<SVGElement>('[data-schedule="0"] .lane[data-machine]') ?? [])];
  const rows = lanes.map((lane) => ({
    machine: Number(lane.dataset.machine),
    box: lane.getBoundingClientRect(),
  }));
  return (clientY) =>
    rows.find(
      ({ box: { top, bottom, height } }) => top - height / 4 <= clientY && clientY <= bottom + height / 4,
    )?.machine;
}

/** The position in the sequence whose work on the machine is under way at this time, or comes next. */
export function positionAt(result: Result, machine: number, time: number): number {
  const [operation] = result.operations
    .filter((one) => one.machine === machine && one.end >= time)
    .sort((a, b) => a.end - b.end);
  return operation ? result.sequence.indexOf(operation.item) : result.sequence.length - 1;
}
