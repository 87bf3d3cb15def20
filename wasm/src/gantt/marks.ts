import type { Operation } from '../types/result.js';
import { type BarRows, bars, blockedMarks, busyTime } from './bars.js';
import { Brush } from './brush.js';
import type { Frame } from './frame.js';
import { box, path, pixels } from './markup.js';
import { type Rows, topOf } from './rows.js';
import { markStyles } from './styles.js';
import type { View } from './view.js';

const LATE_HEIGHT = 6;

function outlines(frame: Frame, operations: Operation[], rows: Rows): string {
  return operations
    .filter(({ start, end }) => frame.shows(start, end))
    .map((one) => box(frame.x(one.start), frame.x(one.end), topOf(rows, one), rows.barHeight))
    .join('');
}

export function criticalOperations(frame: Frame, { result, isPartial }: View): Operation[] {
  if (!frame.showsCriticalPath || isPartial) return [];
  return (result.criticalPath ?? []).flatMap((index) => result.operations[index] ?? []);
}

function criticalMarks(frame: Frame, view: View, rows: Rows): string {
  const operations = criticalOperations(frame, view);
  const { critical } = markStyles(frame);
  if (!frame.isOverview) return path(outlines(frame, operations, rows), critical);
  const brush = new Brush(frame, rows, 2);
  for (const one of operations) brush.add(rows.rowOf(one), one.start, one.end);
  return path(brush.all(), critical);
}

/** A band along the foot of all work done after its due date. */
function lateMarks(frame: Frame, view: View, rows: Rows): string {
  if (!view.has.due) return '';
  const barHeight = Math.min(LATE_HEIGHT, Math.ceil(rows.barHeight / 4));
  const tops = rows.tops.map((top) => top + rows.barHeight - barHeight);
  const brush = new Brush(frame, { tops, barHeight }, frame.isOverview ? 0 : 2);
  for (const operation of view.operations) {
    if (!view.isLate(operation)) continue;
    const since = Math.max(view.item(operation.item).due as number, operation.start);
    brush.add(rows.rowOf(operation), since, operation.end);
  }
  return path(brush.all(), markStyles(frame).late);
}

/** Path data for a torn edge. */
export function tear(x: number, top: number, height: number): string {
  const teeth = Math.max(1, Math.round(height / 8));
  const step = pixels(height / teeth / 2);
  return `M${pixels(x + 1)} ${pixels(top)}${`l-4 ${step}l4 ${step}`.repeat(teeth)}`;
}

function interruptions(frame: Frame, view: View, rows: Rows): string {
  if (frame.isOverview) return '';
  const edges = view.interrupted
    .filter(({ end }) => frame.shows(end))
    .map((piece) => tear(frame.x(piece.end), topOf(rows, piece), rows.barHeight));
  return path(edges.join(''), markStyles(frame).interrupted);
}

/** The work of a block of rows, with all that is marked on it. */
export function work(frame: Frame, view: View, rows: BarRows): string {
  const blocked = blockedMarks(frame, view, rows);
  const own = bars(frame, view, rows);
  const late = lateMarks(frame, view, rows);
  const critical = criticalMarks(frame, view, rows);
  const layers = frame.isOverview
    ? [busyTime(frame, view, rows), blocked, critical, late, own]
    : [blocked, own, late, interruptions(frame, view, rows), critical];
  return layers.join('') + path(outlines(frame, view.emphasised, rows), markStyles(frame).emphasis);
}
