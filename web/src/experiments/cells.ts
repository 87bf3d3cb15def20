import { formatNumber } from '../common/numbers.js';
import type { Column, Estimate, Panel } from './experiment.js';
import type { Line } from './lines.js';

/** Where a printed value lies, seen from our interval. */
export type Side = 'above' | 'below' | 'inside';

export interface Cell {
  column: Column;
  ours: Estimate | null | undefined;
  printed: number | undefined;
  /** Absent without both a printed value and an interval. */
  side?: Side;
}

export function written(value: number, { digits }: Column): string {
  return digits === undefined ? formatNumber(value) : value.toFixed(digits).replace('-', '−');
}

/** By the ends as they are shown, so that a mark never contradicts the figures beside it. */
function sideOf({ column, ours, printed }: Cell, { printedIs }: Panel): Side | undefined {
  if (printed === undefined || !ours?.interval) return undefined;
  const [low = 0, high = 0] = ours.interval.map((end) => Number(written(end, column).replace('−', '-')));
  if (printed < low) return printedIs === 'least' ? 'inside' : 'below';
  // Runs that were cut short would have gone on, so their interval has no upper end.
  return printed > high && !ours.isCutShort ? 'above' : 'inside';
}

export function cellsOf(panel: Panel, { which, rows }: Line): Cell[] {
  return panel.columns.map((column) => {
    const cell = { column, ours: column.ours(rows), printed: column.printed?.(which) };
    return { ...cell, side: sideOf(cell, panel) };
  });
}
