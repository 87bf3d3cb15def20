import type { SchedlabError, Text } from 'schedlab';
import type { Draft } from '../state/draft.js';
import type { Cell } from './cells.js';
import type { Pasted } from './paste.js';

export interface SheetColumn {
  heading: string;
  symbol?: string;
  rems: number;
  /** True if its heading is a name that can be typed, in row -1. `heading` is then the default. */
  isNamed?: boolean;
  /** True unless its cells hold one number. */
  holdsText?: boolean;
}

/** A part of the draft, seen as a table. Every editor is a `Grid` over one of these. */
export interface Sheet {
  id: string;
  label: string;
  rowCount: number;
  /** Column 0 heads the rows. */
  columns: SheetColumn[];
  /** True if column 0 cannot be typed in. Its placeholders are then shown as plain headings. */
  hasFixedHeads?: boolean;
  /** True if the rows are jobs or batches, which have colours. */
  isOfItems?: boolean;
  text(cell: Cell): string;
  placeholder(cell: Cell): string;
  labelOf(cell: Cell): string;
  /** The draft with these cells from `at` on, grown as needed, or why they do not fit. */
  write(at: Cell, block: string[][]): Draft | Text;
  /** For a sheet that makes sense of a pasted table's headings. */
  writeHeaded?(at: Cell, pasted: Pasted): Draft | Text;
  /** The cell that an error's path points to, if it is here. */
  cellOf(error: SchedlabError): Cell | undefined;
}

export const isDraft = (outcome: Draft | Text): outcome is Draft => 'rows' in outcome;

export const widthOf = (block: string[][]) => block.reduce((most, line) => Math.max(most, line.length), 0);

/** Looks a cell up in a block that starts at `at`. */
export function placed(at: Cell, block: string[][]): (row: number, column: number) => string | undefined {
  return (row, column) => block[row - at.row]?.[column - at.column];
}

const SAMPLED = 60;

/** Room for the longest of the first texts, within bounds. */
export function remsFor(texts: (string | undefined)[], least: number, most: number, padding = 1.25): number {
  const lengths = texts
    .slice(0, SAMPLED)
    .map((text = '') => text.length + (text.match(/[\u2e80-\uffff]/g)?.length ?? 0));
  return Math.max(least, Math.min(most, padding + 0.47 * Math.max(0, ...lengths)));
}
