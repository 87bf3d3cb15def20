import type { Operation } from '../types/result.js';
import type { BarRows } from './bars.js';
import { dueLine, releaseLine } from './dates.js';
import type { Band, Frame } from './frame.js';
import { work } from './marks.js';
import { box, element, path } from './markup.js';
import { fade, lane, placeRows } from './rows.js';
import { markStyles } from './styles.js';
import type { View } from './view.js';

const ROWS_HEIGHT = 1200;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** What stands for a machine on a bar with no room for its name. A letter cannot be taken for a job's number. */
export function machineTag({ result }: View, machine: number): string {
  const { machines } = result;
  return machines.length > LETTERS.length || machines.every((name) => name.length <= 3)
    ? ''
    : (LETTERS[machine] as string);
}

export function itemSpacing({ items, result }: View) {
  const tallest = result.machines.length > 1 ? 28 : 24;
  const pitch = Math.min(tallest, Math.max(4, Math.floor(ROWS_HEIGHT / items.length)));
  return { pitch, barHeight: pitch - 2 * Math.floor(pitch / 6) - (pitch < 6 ? 1 : 0) };
}

/** What the work would take without learning: for each operation, or for a batch as a whole. */
function normalStretches(operations: Operation[]): [start: number, length: number][] {
  const learned = operations.filter(({ normalTime }) => normalTime !== undefined);
  const [first] = learned;
  if (first?.job === undefined) return learned.map(({ start, normalTime = 0 }) => [start, normalTime]);
  return [[first.start, learned.reduce((sum, { normalTime = 0 }) => sum + normalTime, 0)]];
}

function waits(release: number, operations: Operation[]): [from: number, to: number][] {
  const visits = operations.filter(({ kind }) => kind === 'process');
  return visits.map(({ start }, at) => [
    visits[at - 1]?.blockedUntil ?? visits[at - 1]?.end ?? release,
    start,
  ]);
}

/** What lies under a row's bars, and what lies over them. */
function rowMarks(
  frame: Frame,
  view: View,
  index: number,
  operations: Operation[],
  top: number,
  height: number,
) {
  const styles = markStyles(frame);
  const { due, release = 0 } = view.item(index);
  const stretch = (from: number, to: number, y: number, thickness: number) =>
    to > from && frame.shows(from, to) ? box(frame.x(from), frame.x(to), y, thickness) : '';
  const last = operations.at(-1);
  let under = '';
  if (showsWaiting(view) && !frame.isOverview) {
    const lines = waits(release, operations).map(([from, to]) =>
      stretch(from, to, top + height / 2 - 0.5, 1),
    );
    under += path(lines.join(''), styles.waiting);
  }
  if (view.has.normalTimes && (view.has.batches || !frame.isOverview)) {
    const shapes = normalStretches(operations).map(([start, length]) =>
      stretch(start, start + length, top, height),
    );
    under += path(shapes.join(''), styles.normal);
  }
  if (last && due !== undefined && view.isLate(last)) {
    under += path(stretch(due, last.end, top + height - 1.5, 1.5), { fill: frame.theme.late });
  }
  const reach = Math.min(3, height / 5);
  const span = [top - reach, height + 2 * reach] as const;
  let over = '';
  if (release && frame.shows(release)) over += path(releaseLine(frame.x(release), ...span), styles.release);
  if (due !== undefined && view.commonDue === undefined && frame.shows(due))
    over += path(dueLine(frame.x(due), ...span), styles.due);
  const faded = (markup: string) => markup && element('g', { opacity: fade(frame, index) }, markup);
  return { under: faded(under), over: faded(over) };
}

/** A line marks the time for which a job waits, unless that is simply all the time before its one bar. */
export function showsWaiting({ has, result }: View): boolean {
  return has.itemRows && (has.release || result.machines.length > 1);
}

/** A row for each job or batch, where its dates, waits and normal times have room. */
export function itemRows(frame: Frame, view: View): Band {
  const { items, result } = view;
  const { pitch, barHeight } = itemSpacing(view);
  const inset = (pitch - barHeight) / 2;
  const before = (row: number) => (row === 0 ? inset : 0);
  const names = placeRows(
    frame,
    items.map((index) => view.item(index).name),
    'muted',
    { pitch, barHeight, before },
  );
  const rowOfItem = new Int32Array(result.items.length);
  for (const [row, index] of items.entries()) rowOfItem[index] = row;
  const rows: BarRows = {
    tops: names.tops,
    barHeight,
    rowOf: ({ item }) => rowOfItem[item] as number,
    barClass: 'job-bar',
    texts: ({ machine }) =>
      result.machines.length > 1 ? [result.machines[machine] as string, machineTag(view, machine)] : ['', ''],
  };
  const byRow = items.map((): Operation[] => []);
  for (const operation of view.operations) byRow[rows.rowOf(operation)]?.push(operation);
  let [under, over] = ['', ''];
  for (const [row, index] of items.entries()) {
    const top = rows.tops[row] as number;
    const marks = rowMarks(
      frame,
      view,
      index,
      (byRow[row] as Operation[]).sort((a, b) => a.start - b.start),
      top,
      barHeight,
    );
    under += lane(frame, top - inset, pitch, { 'data-item': index, fill: 'transparent' }) + marks.under;
    over += marks.over;
  }
  return { markup: names.markup + under + work(frame, view, rows) + over, height: names.height };
}
