import { type Cells, readCells, type Text } from 'schedlab';
import type { Draft } from '../state/draft.js';
import { type Cell, HEADER_ROW } from './cells.js';
import { type Sheet, widthOf } from './sheet.js';

export interface Pasted extends Cells {
  /** The rows as they are written, for the columns that do not hold one number. */
  texts: string[][];
}

/** Past the last column, a sheet grows by more of its first kind. */
const holdsText = ({ columns }: Sheet, column: number) => (columns[column] ?? columns[1])?.holdsText;

/** The reader of files splits the text. Spaces split only what is pasted on a number. */
export function pastedCells(sheet: Sheet, { row, column }: Cell, text: string): Pasted {
  const tabsOnly = holdsText(sheet, column) || row === HEADER_ROW;
  return { ...readCells(text, { tabsOnly }), texts: readCells(text, { tabsOnly, keepText: true }).rows };
}

/** Each cell goes where it falls, from `at` on. */
export function withCellsInPlace(sheet: Sheet, at: Cell, { rows, texts }: Pasted): Draft | Text {
  const isText = (row: number, source: number) =>
    at.row + row === HEADER_ROW || holdsText(sheet, at.column + source);
  const block = rows.map((cells, row) =>
    cells.map((cell, source) => (isText(row, source) && texts[row]?.[source]) || cell),
  );
  return sheet.write(at, block);
}

/** The draft with the cells pasted in, or why they do not go in. */
export function withPasted(sheet: Sheet, at: Cell, pasted: Pasted): Draft | Text {
  const { headings, hasNames, rows } = pasted;
  const below = headings ? { ...at, row: Math.max(0, at.row) } : at;
  if (headings && sheet.writeHeaded) return sheet.writeHeaded(below, pasted);
  // A table that begins with names is meant from the names on, though the cursor starts on the first number.
  const fromNames =
    hasNames && below.column === 1 && below.row >= 0 && !holdsText(sheet, 1) && widthOf(rows) > 1;
  return withCellsInPlace(sheet, fromNames ? { ...below, column: 0 } : below, pasted);
}

/** As a spreadsheet copies cells. */
export function clipboardText(block: string[][]): string {
  const quoted = (text: string) => (/["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return block.map((row) => row.map(quoted).join('\t')).join('\n');
}
