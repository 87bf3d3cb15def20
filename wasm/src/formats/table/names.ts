import type { Cell } from './cells.js';
import { isNumeric } from './numbers.js';
import { isCorner, isJobLabel, isMachineLabel, meaningOf } from './vocabulary.js';

// As in a spreadsheet, a leading apostrophe marks a cell as plain text. It counts only where the text needs it.

export const STARTS_FORMULA = /^(?:[\t\r]|\s*[-=+@＝＋－＠])/;

function isFragile(text: string): boolean {
  return text === '' || text !== text.trim() || STARTS_FORMULA.test(text) || /^(#|\/\/)/.test(text);
}

function hasMeaning(text: string): boolean {
  return (
    meaningOf(text) !== undefined ||
    isCorner(text) ||
    isMachineLabel(text) ||
    isJobLabel(text) ||
    isNumeric(text)
  );
}

function isMarked(text: string): boolean {
  if (!text.startsWith("'")) return false;
  const rest = text.replace(/^'+/, '');
  return isFragile(rest) || hasMeaning(rest);
}

/** What is left of a label without the differences that a slip of the hand makes. */
export function looseForm(label: string): string {
  return label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s|\.$/g, '');
}

/** The name in a cell, or nothing if it is blank. */
export function nameIn(cell: Cell): string | undefined {
  const text = String(cell).trimStart();
  return isMarked(text) ? text.slice(1) : text.trimEnd() || undefined;
}

/** The cell that `nameIn` reads back as this name. `isAtHome` passes labels that cannot mislead in their place. */
export function nameCell(name: string | undefined, isAtHome = (_: string) => false): string {
  if (name === undefined) return '';
  return isFragile(name) || isMarked(name) || (hasMeaning(name) && !isAtHome(name)) ? `'${name}` : name;
}
