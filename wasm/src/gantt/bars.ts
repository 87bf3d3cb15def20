import type { Operation, Result } from '../types/result.js';
import { type Frame, itemOf } from './frame.js';
import { box, element, escapeText, FONT_SIZE, fitText, label, path, timeText } from './markup.js';
import { BAR_INK, ganttColor } from './palette.js';
import { fade } from './rows.js';
import { markStyles } from './styles.js';

/** With more operations than this in view, the narrow ones are merged into one path for each colour. */
const MAX_SEPARATE_BARS = 1500;
const NARROW = 14;
/** About the most merged marks that a chart holds, however many operations it has. */
const MAX_MARKS = 20_000;

export interface BarLayout {
  top(operation: Operation): number;
  height: number;
}

/** Returns a test that lets a mark through unless it would only repaint what its machine already shows. */
export function thinning(frame: Frame, result: Result) {
  const grain = Math.max(1, (result.machines.length * frame.width) / MAX_MARKS);
  const painted = new Float64Array(result.machines.length);
  return (machine: number, start: number, end: number): [left: number, right: number] | null => {
    if (!frame.shows(start, end) || frame.x(end) <= (painted[machine] ?? 0)) return null;
    const left = frame.x(start);
    const right = Math.min(frame.right, Math.max(frame.x(end), left + grain));
    painted[machine] = right;
    return [left, right];
  };
}

function labelSize({ height }: BarLayout): number {
  return height < 2 * FONT_SIZE ? FONT_SIZE - 2 : FONT_SIZE;
}

function barName(result: Result, { item, job }: Operation): string {
  const { name } = itemOf(result, item);
  return job === undefined ? name : `${name}.${job + 1}`;
}

function tooltip(frame: Frame, result: Result, operation: Operation): string {
  const { machine, kind, start, end, normalTime } = operation;
  const parts = [
    barName(result, operation),
    result.machines[machine],
    `${timeText(start)} – ${timeText(end)}`,
  ];
  if (kind === 'setup') parts.push(frame.words.setup);
  if (normalTime !== undefined) parts.push(`${frame.words.normal} ${timeText(normalTime)}`);
  return element('title', {}, escapeText(parts.join(' · ')));
}

function separateBar(frame: Frame, result: Result, operation: Operation, layout: BarLayout): string {
  const { item, kind, job } = operation;
  const x = frame.x(operation.start);
  const span = frame.x(operation.end) - x;
  const width = Math.max(span - (span > 4 ? 1 : 0), 0.75);
  const y = layout.top(operation);
  const opacity = fade(frame, item);
  const look = kind === 'setup' ? markStyles(frame).setup : { class: 'bar', fill: ganttColor(item) };
  const bar = element(
    'rect',
    { ...look, 'data-item': item, x, y, width, height: layout.height, rx: Math.min(3, width / 4), opacity },
    frame.options.tooltips === false ? '' : tooltip(frame, result, operation),
  );
  if (kind === 'setup' || layout.height < FONT_SIZE) return bar;
  const room = ((width - 3) * FONT_SIZE) / labelSize(layout);
  // A bar too narrow for its name can still show its number.
  const name = job === undefined ? fitText(barName(result, operation), room) : '';
  const text = name || fitText(String((job ?? item) + 1), room);
  // A faded bar takes on the paper's colour, so its label takes the paper's ink.
  const faded = opacity ? { fill: frame.theme.ink, opacity: 0.75 } : {};
  return text ? bar + label(text, x + width / 2, y + layout.height / 2, faded) : bar;
}

export function bars(frame: Frame, result: Result, layout: BarLayout): string {
  const visible = result.operations.filter(({ start, end }) => frame.shows(start, end));
  const crowded = visible.length > MAX_SEPARATE_BARS;
  const thin = thinning(frame, result);
  const { setup } = markStyles(frame);
  const merged = new Map<string, string>();
  let separate = '';
  for (const operation of visible) {
    const { item, machine, kind, start, end } = operation;
    if (kind === 'setup' && start === end) continue;
    if (!crowded || item === frame.options.highlight || frame.x(end) - frame.x(start) >= NARROW) {
      separate += separateBar(frame, result, operation, layout);
      continue;
    }
    const span = thin(machine, start, end);
    if (!span) continue;
    const fill = kind === 'setup' ? setup.fill : ganttColor(item);
    merged.set(fill, (merged.get(fill) ?? '') + box(...span, layout.top(operation), layout.height));
  }
  const paths = [...merged].map(([fill, data]) =>
    path(data, { class: 'bars', fill, opacity: fade(frame, -1) }),
  );
  const labels = {
    fill: BAR_INK,
    'text-anchor': 'middle',
    'font-weight': 500,
    'font-size': labelSize(layout),
  };
  return element('g', labels, paths.join('') + separate);
}
