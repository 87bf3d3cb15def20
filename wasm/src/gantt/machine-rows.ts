import type { Result } from '../types/result.js';
import { type BarLayout, bars } from './bars.js';
import { type Band, type Frame, hasItemRows, itemOf } from './frame.js';
import { criticalMarks, idleMarks, lateMarks, normalWhiskers, WHISKER_ROOM } from './marks.js';
import { FONT_SIZE, fitText, label, path, pixels } from './markup.js';
import { fade, lane, rowName } from './rows.js';

/** Rows share about this much height, within the bounds of what stays readable. */
const ROWS_HEIGHT = 400;

export function showsNormalTimes(frame: Frame, result: Result): boolean {
  return frame.options.normalTimes !== false && result.model !== 'flow-shop';
}

export function machineRows(frame: Frame, result: Result): Band {
  const { options } = frame;
  const count = result.machines.length;
  const tallest = options.compareWith || frame.width < 500 ? 36 : 52;
  const rowHeight = Math.min(tallest, Math.max(count > 100 ? 4 : 9, Math.floor(ROWS_HEIGHT / count)));
  const height = rowHeight - Math.ceil(rowHeight / 7);
  const whiskers = showsNormalTimes(frame, result) && !hasItemRows(result) && height >= FONT_SIZE;
  const pitch = rowHeight + (whiskers ? WHISKER_ROOM : 0);
  const layout: BarLayout = { top: (operation) => operation.machine * pitch, height };

  const namedEvery = Math.ceil((FONT_SIZE + 2) / pitch);
  const lanes = result.machines.map(
    (name, machine) =>
      lane(frame, machine * pitch, height, {
        'data-machine': machine,
        fill: frame.theme.muted,
        opacity: 0.07,
      }) +
      (machine % namedEvery
        ? ''
        : rowName(frame, name, machine * pitch + height / 2, { 'font-weight': 600 })),
  );
  const layers = [
    ...lanes,
    options.idleTime ? idleMarks(frame, result, layout) : '',
    bars(frame, result, layout),
    whiskers ? normalWhiskers(frame, result, layout) : '',
    lateMarks(frame, result, layout),
    options.criticalPath ? criticalMarks(frame, result, layout) : '',
  ];
  return { markup: layers.join(''), height: count * pitch };
}

/** A named bracket over the jobs of each batch. */
export function batchBrackets(frame: Frame, result: Result): Band {
  let markup = '';
  for (const index of result.sequence) {
    const { name, start, completion } = itemOf(result, index);
    const [left, right] = [frame.x(start) + 1, frame.x(completion) - 2];
    if (right - left < 6) continue;
    const opacity = fade(frame, index);
    const bracket = { class: 'batch', fill: 'none', stroke: frame.theme.muted, opacity };
    markup += path(`M${pixels(left)} 21v-5H${pixels(right)}v5`, bracket);
    markup += label(fitText(name, right - left), (left + right) / 2, 7, { 'text-anchor': 'middle', opacity });
  }
  return { markup, height: 24 };
}
