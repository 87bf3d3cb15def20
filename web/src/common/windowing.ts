import { printing } from './theme.js';
import { textScale } from './use-width.js';

/** Every row of a long table has this height, in rem, as `--row` has in the style sheet. */
export const ROW_REMS = 2;
const SPARE = 6;
export const MOST_PRINTED = 1000;

export interface Slice {
  indices: number[];
  /** The room, in rem, that stands in for what is left out on each side. */
  before: number;
  after: number;
}

export function remsToPixels(rems: number): number {
  return rems * 16 * textScale();
}

/** The rows or columns worth drawing, of `count` that are each `size` rem, when scrolled by `offset` pixels. */
export function visibleSlice(count: number, size: number, offset: number, visible: number): Slice {
  const length = Math.min(count, printing.value ? MOST_PRINTED : visible + 2 * SPARE);
  // Reading the text size makes the browser work out styles, which is wasted at the top of a table.
  const wanted = printing.value || offset === 0 ? 0 : Math.floor(offset / remsToPixels(size)) - SPARE;
  const first = Math.max(0, Math.min(wanted, count - length));
  return {
    indices: Array.from({ length }, (_, at) => first + at),
    before: first * size,
    after: printing.value ? 0 : (count - first - length) * size,
  };
}

/** Scrolls just enough to show a row below the table's sticky header. */
export function revealRow(scroller: HTMLElement, row: number): void {
  const height = remsToPixels(ROW_REMS);
  const lowest = (row + 2) * height - scroller.clientHeight;
  scroller.scrollTop = Math.min(row * height, Math.max(scroller.scrollTop, lowest));
}
