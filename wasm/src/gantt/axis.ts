import { scaleLinear } from 'd3-scale';
import type { Band, Frame } from './frame.js';
import { element, path, pixels, timeText } from './markup.js';
import { BOLD, label, textWidth } from './text.js';

function ticks(frame: Frame): { x: number; text: string }[] {
  const room = Math.max(64, textWidth(String(Math.round(frame.to))) + 44);
  return scaleLinear([frame.from, frame.to], [0, 1])
    .ticks(Math.max(2, (frame.right - frame.left) / room))
    .map((time) => ({ x: frame.x(time), text: String(time) }));
}

export function gridLines(frame: Frame, height: number): string {
  const data = ticks(frame).map(({ x }) => `M${pixels(x)} 0V${height}`);
  return path(data.join(''), { stroke: frame.theme.grid });
}

/** The clock's line and the reading at its foot, if it is in view. */
function clockOf(frame: Frame) {
  const { clock } = frame.options;
  if (clock === undefined || !frame.shows(clock)) return undefined;
  const text = `t = ${timeText(clock)}`;
  const width = BOLD * textWidth(text) + 10;
  const x = frame.x(clock);
  return { x, text, width, middle: Math.min(x, frame.width - 2 - width / 2) };
}

export function clockLine(frame: Frame, height: number): string {
  const clock = clockOf(frame);
  if (!clock) return '';
  return path(`M${pixels(clock.x)} 0V${height + 6}`, {
    class: 'clock',
    stroke: frame.theme.accent,
    'stroke-width': 2,
    'stroke-dasharray': '6 3',
  });
}

export function timeAxis(frame: Frame): Band {
  const { theme } = frame;
  const marks = ticks(frame);
  const clock = clockOf(frame);
  const line = `M${pixels(frame.left)} 0H${pixels(frame.right)}${marks.map(({ x }) => `M${pixels(x)} 0v4`).join('')}`;
  const labels = marks
    .map(({ x, text }) => ({ text, x: Math.min(x, frame.width - 4 - textWidth(text) / 2) }))
    .filter(({ x, text }) => !clock || Math.abs(x - clock.middle) > (clock.width + textWidth(text)) / 2 + 2)
    .map(({ x, text }) => label(text, x, 15));
  let markup = path(line, { stroke: theme.muted }) + labels.join('');
  if (clock) {
    const { text, width, middle } = clock;
    markup += element('rect', { x: middle - width / 2, y: 6, width, height: 18, rx: 4, fill: theme.accent });
    markup += label(text, middle, 15, { fill: theme.paper, 'font-weight': 600 });
  }
  return {
    markup: element('g', { class: 'axis', fill: theme.muted, 'text-anchor': 'middle' }, markup),
    height: 24,
  };
}
