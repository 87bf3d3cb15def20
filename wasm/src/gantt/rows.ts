import type { Operation } from '../types/result.js';
import { type Band, type Frame, NAME_GAP } from './frame.js';
import { type Attributes, element } from './markup.js';
import { BOLD, balanced, LINE_HEIGHT, label } from './text.js';

/** Where the bars of a block of rows go. */
export interface Rows {
  /** The top of each row's bars. */
  tops: number[];
  barHeight: number;
  rowOf(operation: Operation): number;
}

export function topOf(rows: Rows, operation: Operation): number {
  return rows.tops[rows.rowOf(operation)] as number;
}

/** Puts bands one below the other. */
export function stack(bands: Band[]): Band {
  let markup = '';
  let height = 0;
  for (const band of bands) {
    if (band.markup) markup += element('g', { transform: `translate(0 ${height})` }, band.markup);
    height += band.height;
  }
  return { markup, height };
}

export function gap(height: number): Band {
  return { markup: '', height };
}

/** The strip behind a row's bars. Its data attributes tell a page what lies under the pointer. */
export function lane(frame: Frame, y: number, height: number, attributes: Attributes): string {
  return element('rect', {
    class: 'lane',
    x: frame.left,
    y,
    width: frame.right - frame.left,
    height,
    ...attributes,
  });
}

type NameStyle = 'bold' | 'muted';

function nameLines(frame: Frame, name: string, style: NameStyle): string[] {
  return balanced(name, frame.nameWidth / (style === 'bold' ? BOLD : 1));
}

function rowName(frame: Frame, lines: string[], middle: number, style: NameStyle): string {
  const look = style === 'bold' ? { 'font-weight': 600 } : { fill: frame.theme.muted };
  return label(lines, frame.left - NAME_GAP, middle, { 'text-anchor': 'end', ...look });
}

/** One row that is not a machine's or a job's, under a name. `draw` gets the top of its content. */
export function namedRow(frame: Frame, name: string, height: number, draw: (top: number) => string): Band {
  const lines = nameLines(frame, name, 'muted');
  const whole = Math.max(height, lines.length * LINE_HEIGHT);
  return { markup: rowName(frame, lines, whole / 2, 'muted') + draw((whole - height) / 2), height: whole };
}

interface Spacing {
  pitch: number;
  barHeight: number;
  /** Further room above a row. */
  before?(row: number): number;
}

/** Places rows and writes their names. A row grows to hold a long name, and thin rows are named at intervals. */
export function placeRows(
  frame: Frame,
  names: string[],
  style: NameStyle,
  { pitch, barHeight, before }: Spacing,
) {
  const namedEvery = Math.ceil(LINE_HEIGHT / pitch);
  let markup = '';
  let height = 0;
  const tops = names.map((name, row) => {
    const lines = row % namedEvery || !name ? [] : nameLines(frame, name, style);
    const extra =
      lines.length > 1 ? Math.max(0, lines.length * LINE_HEIGHT + 6 - Math.min(pitch, barHeight + 6)) : 0;
    const top = height + (before?.(row) ?? 0) + extra / 2;
    height = top + pitch + extra / 2;
    if (lines.length > 0) markup += rowName(frame, lines, top + barHeight / 2, style);
    return top;
  });
  return { tops, markup, height };
}

/** An item's opacity, which is less than full while another is highlighted. */
export function fade(frame: Frame, item: number): number | undefined {
  const { highlight } = frame.options;
  return highlight === undefined || highlight === item ? undefined : 0.4;
}
