import { scaleLinear } from 'd3-scale';
import type { Band, Frame } from './frame.js';
import { element, label, path, pixels, textWidth } from './markup.js';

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

export function timeAxis(frame: Frame): Band {
  const marks = ticks(frame);
  const line = `M${pixels(frame.left)} 0H${frame.right}${marks.map(({ x }) => `M${pixels(x)} 0v4`).join('')}`;
  const labels = marks.map(({ x, text }) =>
    label(text, Math.min(x, frame.width - 4 - textWidth(text) / 2), 15),
  );
  const markup = path(line, { stroke: frame.theme.muted }) + labels.join('');
  return {
    markup: element('g', { class: 'axis', fill: frame.theme.muted, 'text-anchor': 'middle' }, markup),
    height: 24,
  };
}
