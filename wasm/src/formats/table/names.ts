import type { Cell } from './cells.js';
import { isNumber } from './numbers.js';
import { isValue } from './values.js';
import { CURRENT, keyOf, machineNumberOf, RELEASED, type Vocabulary, wordsOf } from './vocabulary.js';

// As in a spreadsheet, a leading apostrophe marks a cell as plain text. It counts only where the text needs it.

export const STARTS_FORMULA = /^(?:[\t\r]|\s*[-=+@＝＋－＠])/;

function isFragile(text: string): boolean {
  return text === '' || text !== text.trim() || STARTS_FORMULA.test(text) || /^(#|\/\/)/.test(text);
}

/** Words that may be a job's own value or a machine, by what stands around them. */
export const FIELD_WORDS = [
  'release',
  'arrival',
  'weight',
  'weights',
  'deadline',
  'priority',
  'duedate',
  'releasedate',
];

function hasMeaning(text: string, words: Vocabulary): boolean {
  if (words.meaningOf(text) || words.isCorner(text) || words.isMachineLabel(text) || words.isJobLabel(text))
    return true;
  if (words === RELEASED) return isNumber(text);
  return (
    isValue(text) ||
    /^[jinptwdrq]$/.test(keyOf(text)) ||
    wordsOf(text).some((word) => FIELD_WORDS.includes(word))
  );
}

function isMarked(text: string, words: Vocabulary): boolean {
  if (!text.startsWith("'")) return false;
  const rest = text.replace(/^'+/, '');
  return isFragile(rest) || hasMeaning(rest, words);
}

/** What is left of a label without the differences that a slip of the hand makes. */
export function looseForm(label: string): string {
  return label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s|\.$/g, '');
}

/** The name in a cell, or nothing if it is blank. */
export function nameIn(cell: Cell, words = CURRENT): string | undefined {
  const text = String(cell).trimStart();
  return isMarked(text, words) ? text.slice(1) : text.trimEnd() || undefined;
}

/** The cell that `nameIn` reads back as this name. `isAtHome` passes labels that cannot mislead in their place. */
export function nameCell(
  name: string | undefined,
  words: Vocabulary,
  isAtHome = (_: string) => false,
): string {
  if (name === undefined) return '';
  const needsMark = isFragile(name) || isMarked(name, words) || (!isAtHome(name) && hasMeaning(name, words));
  return needsMark ? `'${name}` : name;
}

/** M1, M2 and so on only count the machines, so they are not kept as names. */
export function machineNamesIn(headings: Cell[], words = CURRENT): string[] | undefined {
  const counts = (heading: Cell, at: number) => (machineNumberOf(heading) ?? Number(heading)) === at + 1;
  return headings.every(counts) ? undefined : headings.map((heading) => nameIn(heading, words) ?? '');
}
