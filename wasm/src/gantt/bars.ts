import type { Operation } from '../types/result.js';
import { Brush } from './brush.js';
import { ganttColor } from './colors.js';
import type { Frame } from './frame.js';
import { box, element, escapeText, path, timeText } from './markup.js';
import { fade, type Rows, topOf } from './rows.js';
import { markStyles } from './styles.js';
import { FONT_SIZE, fitted, LINE_HEIGHT, label } from './text.js';
import { BAR_INK } from './themes.js';
import type { View } from './view.js';

const PADDING = 4;
const THINNEST_BAR = 1.5;
/** In an overview, a chosen bar is drawn at least this wide. */
const THINNEST_CHOSEN = 6;

export interface BarRows extends Rows {
  barClass: string;
  /** What a bar says: a name if it has room for one, or else something short. */
  texts(operation: Operation): [name: string, short: string];
}

function labelSize({ barHeight }: Pick<Rows, 'barHeight'>): number {
  return barHeight < 2 * FONT_SIZE ? FONT_SIZE - 2 : FONT_SIZE;
}

/** The lines of a text inside a bar of this size, if all of it fits. */
export function inBar(text: string, width: number, barHeight: number): string[] | undefined {
  if (!text || barHeight < FONT_SIZE) return undefined;
  const room = ((width - PADDING) * FONT_SIZE) / labelSize({ barHeight });
  return fitted(text, room, Math.min(2, Math.floor(barHeight / LINE_HEIGHT)));
}

function tooltip({ words }: Frame, view: View, operation: Operation): string {
  const { item, job, machine, kind, start, end, normalTime, blockedUntil } = operation;
  const { name } = view.item(item);
  const parts = [
    job === undefined ? name : `${name}.${job + 1}`,
    view.result.machines[machine],
    `${timeText(start)} – ${timeText(end)}`,
  ];
  if (kind === 'setup') parts.push(words.setup);
  if (normalTime !== undefined) parts.push(`${words.normal} ${timeText(normalTime)}`);
  if (blockedUntil !== undefined) parts.push(`${words.blocked} ${timeText(end)} – ${timeText(blockedUntil)}`);
  return element('title', {}, escapeText(parts.join(' · ')));
}

function bar(frame: Frame, view: View, rows: BarRows, index: number): string {
  const operation = view.operations[index] as Operation;
  const { item, step, machine, kind } = operation;
  const { isOverview, theme } = frame;
  const x = frame.x(operation.start);
  const span = frame.x(operation.end) - x;
  const width = Math.max(span - (span > 4 ? 1 : 0), isOverview ? THINNEST_CHOSEN : THINNEST_BAR);
  const [y, height] = [topOf(rows, operation), rows.barHeight];
  const opacity = fade(frame, item);
  const look =
    kind === 'setup'
      ? markStyles(frame).setup
      : { class: rows.barClass, fill: ganttColor(item), stroke: isOverview ? theme.ink : undefined };
  const data = { 'data-item': item, 'data-step': step, 'data-machine': machine, 'data-operation': index };
  const shape = element(
    'rect',
    { ...look, ...data, x, y, width, height, rx: Math.min(3, width / 4), opacity },
    frame.options.tooltips === false ? '' : tooltip(frame, view, operation),
  );
  if (kind === 'setup') return shape;
  const [name, short] = rows.texts(operation);
  const lines = inBar(name, width, height) ?? inBar(short, width + PADDING - 1, height);
  // A faded bar takes on the paper's colour, so its label takes the paper's ink.
  const faded = opacity ? { fill: theme.ink, opacity: 0.75 } : {};
  return lines ? shape + label(lines, x + width / 2, y + height / 2, faded) : shape;
}

/** A bar for each operation in view. In an overview, only for those of the chosen job and the emphasised. */
export function bars(frame: Frame, view: View, rows: BarRows): string {
  const emphasised = new Set(view.emphasised);
  const isChosen = (one: Operation) =>
    one.kind === 'process' &&
    (one.item === frame.options.highlight || (emphasised.size > 0 && emphasised.has(one)));
  let markup = '';
  view.operations.forEach((operation, index) => {
    const { kind, start, end } = operation;
    if ((frame.isOverview && !isChosen(operation)) || (kind === 'setup' && start === end)) return;
    if (frame.shows(start, end)) markup += bar(frame, view, rows, index);
  });
  const labels = { fill: BAR_INK, 'text-anchor': 'middle', 'font-weight': 500, 'font-size': labelSize(rows) };
  return element('g', labels, markup);
}

/** The time for which a finished job holds its machine, in a pale shade of its colour. */
export function blockedMarks(frame: Frame, view: View, rows: Rows): string {
  if (!view.has.blocking) return '';
  const brush = new Brush(frame, rows);
  let tints = '';
  for (const operation of view.operations) {
    const { item, end, blockedUntil = end } = operation;
    brush.add(rows.rowOf(operation), end, blockedUntil);
    if (frame.isOverview || blockedUntil <= end || !frame.shows(end, blockedUntil)) continue;
    const shape = box(frame.x(end), frame.x(blockedUntil), topOf(rows, operation), rows.barHeight);
    tints += path(shape, { fill: ganttColor(item), opacity: 0.3 * (fade(frame, item) ?? 1) });
  }
  return (
    tints + path(brush.all(), { ...markStyles(frame).blocked, opacity: frame.isOverview ? undefined : 0.6 })
  );
}

/** An overview's work and setups, in one colour each. What is left of a row is idle. */
export function busyTime(frame: Frame, view: View, rows: Rows): string {
  const styles = markStyles(frame);
  const [work, setups] = [new Brush(frame, rows), new Brush(frame, rows)];
  for (const operation of view.operations) {
    (operation.kind === 'setup' ? setups : work).add(rows.rowOf(operation), operation.start, operation.end);
  }
  return (
    work
      .byRow()
      .map((data) => path(data, styles.busy))
      .join('') + path(setups.all(), styles.setup)
  );
}
