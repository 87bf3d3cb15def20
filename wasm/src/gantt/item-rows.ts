import type { Operation, Result } from '../types/result.js';
import type { BarLayout } from './bars.js';
import { type Band, type Frame, itemOf } from './frame.js';
import { showsNormalTimes } from './machine-rows.js';
import { dueLine, lateMarks } from './marks.js';
import { box, element, path } from './markup.js';
import { ganttColor } from './palette.js';
import { fade, lane, rowName } from './rows.js';
import { markStyles } from './styles.js';

const PITCH = 24;
const HEIGHT = 16;
const INSET = (PITCH - HEIGHT) / 2;

function itemRow(frame: Frame, result: Result, index: number, top: number): string {
  const { name, start, completion, normalTime, due } = itemOf(result, index);
  const styles = markStyles(frame);
  const stretch = (from: number, to: number, trim = 0) =>
    frame.shows(from, to) && to > from
      ? box(frame.x(from), Math.max(frame.x(from) + 0.75, frame.x(to) - trim), top + INSET, HEIGHT)
      : '';
  const work = (kind: Operation['kind']) =>
    result.operations
      .filter((operation) => operation.item === index && operation.kind === kind)
      .map((operation) => stretch(operation.start, operation.end, 1))
      .join('');

  let markup = rowName(frame, name, top + PITCH / 2, { fill: frame.theme.muted });
  if (showsNormalTimes(frame, result)) markup += path(stretch(start, start + normalTime), styles.normal);
  markup += path(work('setup'), styles.setup) + path(work('process'), { fill: ganttColor(index) });
  if (due !== undefined && completion > due && frame.shows(due, completion)) {
    markup += path(box(frame.x(due), frame.x(completion), top + INSET + HEIGHT - 1.5, 1.5), {
      fill: frame.theme.late,
    });
  }
  if (due !== undefined && result.model !== 'common-due-date' && frame.shows(due)) {
    markup += path(dueLine(frame.x(due), top + 1, PITCH - 3), styles.due);
  }
  return (
    lane(frame, top, PITCH, { 'data-item': index, fill: 'transparent' }) +
    element('g', { opacity: fade(frame, index) }, markup)
  );
}

/** The same work again with a row for each job or batch, where due dates and normal times have room. */
export function itemRows(frame: Frame, result: Result): Band {
  const layout: BarLayout = {
    top: ({ item }) => result.sequence.indexOf(item) * PITCH + INSET,
    height: HEIGHT,
  };
  const rows = result.sequence.map((index, position) => itemRow(frame, result, index, position * PITCH));
  return { markup: rows.join('') + lateMarks(frame, result, layout), height: rows.length * PITCH + INSET };
}
