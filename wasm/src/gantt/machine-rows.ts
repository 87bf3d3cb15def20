import type { Operation } from '../types/result.js';
import type { BarRows } from './bars.js';
import { Brush } from './brush.js';
import { ganttColor } from './colors.js';
import type { Band, Frame } from './frame.js';
import { work } from './marks.js';
import { box, path, pixels } from './markup.js';
import { fade, lane, placeRows, type Rows, topOf } from './rows.js';
import { markStyles } from './styles.js';
import { FONT_SIZE, fitted, LINE_HEIGHT, label } from './text.js';
import type { View } from './view.js';

/** Rows share about this much height, within the bounds of what stays readable. */
const ROWS_HEIGHT = 400;
const WHISKER_LEVELS = 2;
const WHISKER_PITCH = 6;
const SHORTEST_WHISKER = 6;
export const WHISKER_HEIGHT = 4;

/** The sizes of a view's machine rows. */
export function machineSpacing(frame: Frame, view: View) {
  const count = view.result.machines.length;
  const isSmall = frame.options.compareWith || frame.width < 500 || frame.zoom > 1;
  const tallest = frame.options.rowHeight ?? (isSmall ? 36 : 52);
  const rowHeight = Math.min(tallest, Math.max(count > 100 ? 4 : 9, Math.floor(ROWS_HEIGHT / count)));
  const barHeight = rowHeight - Math.ceil(rowHeight / 7);
  const hasWhiskers = view.has.normalTimes && !view.has.itemRows && barHeight >= FONT_SIZE;
  return {
    barHeight,
    hasWhiskers,
    pitch: rowHeight + (hasWhiskers ? WHISKER_LEVELS * WHISKER_PITCH + 4 : 0),
  };
}

function idleMarks(frame: Frame, view: View, rows: Rows): string {
  const free = view.stations.flatMap(({ machines, available = 0 }) => machines.map(() => available));
  const brush = new Brush(frame, rows);
  // The pieces of preempted jobs, and the operations of a partial schedule, need not come in the order of time.
  const inOrder = view.operations.toSorted((a, b) => a.start - b.start);
  for (const { machine, start, end, blockedUntil = end } of inOrder) {
    brush.add(machine, free[machine] as number, start);
    free[machine] = Math.max(free[machine] as number, blockedUntil);
  }
  return path(brush.all(), markStyles(frame).idle);
}

/** A thin bar under each bar, as long as its normal time. Neighbours take turns in height, since they overlap. */
function normalWhiskers(frame: Frame, view: View, rows: Rows): string {
  const drawn = new Uint32Array(rows.tops.length);
  let markup = '';
  for (const operation of view.operations) {
    const { item, machine, start, normalTime } = operation;
    if (normalTime === undefined) continue;
    const turn = drawn[machine] ?? 0;
    drawn[machine] = turn + 1;
    const [left, right] = [frame.x(start), frame.x(start + normalTime) - 1];
    if (right - left < SHORTEST_WHISKER) continue;
    const top = topOf(rows, operation) + rows.barHeight + 2 + WHISKER_PITCH * (turn % WHISKER_LEVELS);
    markup += path(box(left, right, top, WHISKER_HEIGHT), {
      class: 'normal',
      fill: ganttColor(item),
      opacity: fade(frame, item),
    });
  }
  return markup;
}

/** Each station's lanes, the time before it is available, and a bracket if it has several machines. */
function stationLanes(frame: Frame, view: View, rows: Rows, isGrouped: boolean): string {
  const styles = markStyles(frame);
  const unavailable = new Brush(frame, rows);
  const top = (machine = 0) => rows.tops[machine] as number;
  let markup = '';
  view.stations.forEach(({ machines, available = 0 }, station) => {
    for (const machine of machines) {
      markup += lane(frame, top(machine), rows.barHeight, {
        'data-machine': machine,
        'data-station': station,
        ...styles.lane,
      });
      unavailable.add(machine, 0, available);
    }
    if (!isGrouped || machines.length < 2) return;
    const bracket = `M${frame.left - 2} ${top(machines[0]) + 0.5}h-3.5V${top(machines.at(-1)) + rows.barHeight - 0.5}h3.5`;
    markup += path(bracket, { class: 'station', fill: 'none', stroke: frame.theme.muted });
  });
  return markup + path(unavailable.all(), styles.unavailable);
}

export function machineRows(frame: Frame, view: View): Band {
  const { stations, result } = view;
  const { barHeight, pitch, hasWhiskers } = machineSpacing(frame, view);
  const isGrouped = stations.length > 1 && stations.length < result.machines.length;
  const firsts = new Set(isGrouped ? stations.slice(1).map(({ machines }) => machines[0]) : []);
  const before = (machine: number) => (firsts.has(machine) ? Math.min(10, Math.ceil(pitch / 2)) : 0);
  const names = placeRows(frame, result.machines, 'bold', { pitch, barHeight, before });
  const rows: BarRows = {
    tops: names.tops,
    barHeight,
    rowOf: ({ machine }) => machine,
    barClass: 'bar',
    // Above the jobs' own rows, the legend has no key to their numbers.
    texts: ({ item, job }: Operation) =>
      job === undefined
        ? [view.item(item).name, view.has.itemRows ? '' : view.tag(item)]
        : ['', String(job + 1)],
  };
  const layers = [
    names.markup,
    stationLanes(frame, view, rows, isGrouped),
    frame.options.idleTime ? idleMarks(frame, view, rows) : '',
    hasWhiskers && !frame.isOverview ? normalWhiskers(frame, view, rows) : '',
    work(frame, view, rows),
  ];
  return { markup: layers.join(''), height: names.height };
}

/** A named bracket over the jobs of each batch. */
export function batchBrackets(frame: Frame, view: View): Band {
  const spans = new Map<number, [start: number, end: number]>();
  for (const { item, start, end } of view.operations) spans.set(item, [spans.get(item)?.[0] ?? start, end]);
  let markup = '';
  for (const [item, [start, end]] of spans) {
    const [left, right] = [frame.x(start) + 1, frame.x(end) - 2];
    if (right - left < 6) continue;
    const opacity = fade(frame, item);
    markup += path(`M${pixels(left)} 21v-5H${pixels(right)}v5`, {
      class: 'batch',
      fill: 'none',
      stroke: frame.theme.muted,
      opacity,
    });
    const text = fitted(view.item(item).name, right - left) ?? fitted(view.tag(item), right - left);
    if (text)
      markup += label(text, (left + right) / 2, LINE_HEIGHT / 2, { 'text-anchor': 'middle', opacity });
  }
  return { markup, height: 24 };
}
