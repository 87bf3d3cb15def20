import type { Result } from '../types/result.js';
import { type BarLayout, thinning } from './bars.js';
import { type Frame, itemOf } from './frame.js';
import { box, path, pixels } from './markup.js';
import { ganttColor } from './palette.js';
import { fade } from './rows.js';
import { markStyles } from './styles.js';

const LATE_HEIGHT = 6;
const WHISKER_LEVELS = 2;
const WHISKER_PITCH = 6;
const SHORTEST_WHISKER = 6;
export const WHISKER_HEIGHT = 4;
/** The room under a row of bars for their normal times. */
export const WHISKER_ROOM = WHISKER_LEVELS * WHISKER_PITCH + 4;

export function idleMarks(frame: Frame, result: Result, layout: BarLayout): string {
  const free = new Float64Array(result.machines.length);
  const thin = thinning(frame, result);
  let data = '';
  for (const operation of result.operations) {
    const since = free[operation.machine] ?? 0;
    const span = operation.start > since && thin(operation.machine, since, operation.start);
    if (span) data += box(...span, layout.top(operation), layout.height);
    free[operation.machine] = operation.end;
  }
  return path(data, markStyles(frame).idle);
}

export function criticalMarks(frame: Frame, result: Result, layout: BarLayout): string {
  const thin = thinning(frame, result);
  let data = '';
  for (const index of result.criticalPath ?? []) {
    const operation = result.operations[index];
    const span = operation && thin(operation.machine, operation.start, operation.end);
    if (span) data += box(...span, layout.top(operation), layout.height);
  }
  return path(data, markStyles(frame).critical);
}

/** A band along the foot of all work done after its due date. */
export function lateMarks(frame: Frame, result: Result, layout: BarLayout): string {
  const runs: [left: number, right: number, top: number][] = [];
  for (const operation of result.operations) {
    const { due } = itemOf(result, operation.item);
    if (due === undefined || operation.kind === 'setup' || operation.end <= due) continue;
    const [left, right] = [frame.x(Math.max(due, operation.start)), frame.x(operation.end)];
    const top = layout.top(operation) + layout.height - LATE_HEIGHT;
    const last = runs.at(-1);
    if (last && last[2] === top && left - last[1] < 1) last[1] = right;
    else if (right > left) runs.push([left, right, top]);
  }
  return path(runs.map((run) => box(...run, LATE_HEIGHT)).join(''), markStyles(frame).late);
}

/** A thin bar under each bar, as long as its normal time. Neighbours take turns in height, since they overlap. */
export function normalWhiskers(frame: Frame, result: Result, layout: BarLayout): string {
  const drawn = new Uint32Array(result.machines.length);
  let markup = '';
  for (const operation of result.operations) {
    const { item, machine, start, normalTime } = operation;
    if (normalTime === undefined) continue;
    const turn = drawn[machine] ?? 0;
    drawn[machine] = turn + 1;
    const [left, right] = [frame.x(start), frame.x(start + normalTime) - 1];
    if (right - left < SHORTEST_WHISKER) continue;
    const top = layout.top(operation) + layout.height + 2 + WHISKER_PITCH * (turn % WHISKER_LEVELS);
    markup += path(box(left, right, top, WHISKER_HEIGHT), {
      class: 'normal',
      fill: ganttColor(item),
      opacity: fade(frame, item),
    });
  }
  return markup;
}

/** Path data for a due date: a line under a small flag. */
export function dueLine(x: number, top: number, height: number): string {
  return `M${pixels(x)} ${top + height}V${top + 3}l-2.5 -3h5l-2.5 3z`;
}

/** One line for each pixel at which something is due. */
export function dueMarks(frame: Frame, result: Result, top: number, height: number): string {
  const columns = new Set<number>();
  for (const index of result.sequence) {
    const { due } = itemOf(result, index);
    if (due !== undefined && frame.shows(due)) columns.add(Math.round(frame.x(due)));
  }
  return path([...columns].map((x) => dueLine(x, top, height)).join(''), markStyles(frame).due);
}
