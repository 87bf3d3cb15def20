import type { Cells, CellsOptions } from '../types/parse.js';
import { checkBytes, unlessRefused } from './refusal.js';
import { byteLengthOf, tidied } from './sources/decode.js';
import { delimiterOf, splitCells } from './sources/delimited.js';
import { isBlank } from './table/cells.js';
import { nameIn } from './table/names.js';
import { numberReader } from './table/numbers.js';
import { isDash, isNumeric, minutesIn } from './table/values.js';
import { CURRENT } from './table/vocabulary.js';

const { isCorner, isMachineLabel, meaningOf, meaningsOf } = CURRENT;

/** A copied column has no tabs, and its commas are decimal marks. */
function isOneColumn(text: string): boolean {
  const [first = '', ...others] = text.split('\n', 200);
  const isOneNumber = (line: string) => isBlank(line) || (isNumeric(line) && !/\d \d/.test(line));
  return others.every(isOneNumber) && (others.length > 0 || isOneNumber(first));
}

const isText = (cell: string) => !isBlank(cell) && !isNumeric(cell) && !isDash(cell);

function hasHeader([first = [], ...body]: string[][]): boolean {
  const isHeading = (cell: string) => isCorner(cell) || isMachineLabel(cell) || meaningOf(cell) !== undefined;
  if (body.length === 0) return false;
  if (isCorner(first[0] ?? '')) return true;
  if (first.some(isNumeric) || !first.some(isText)) return false;
  const headsNumbers = (cell: string, at: number) => isText(cell) && isNumeric(body[0]?.[at] ?? '');
  return first.some(headsNumbers) || (first.length > 1 && first.filter(isText).every(isHeading));
}

/** The cells of pasted text, split and read as those of a file are. Needs no WebAssembly. */
export function readCells(
  text: string,
  { tabsOnly = false, decimal, keepText = false }: CellsOptions = {},
): Cells {
  checkBytes(byteLengthOf(text));
  const plain = tidied(text).replace(/[\r\n]+$/, '');
  const delimiter = tabsOnly || plain.includes('\t') || isOneColumn(plain) ? '\t' : delimiterOf(plain);
  const all = splitCells(plain, delimiter);
  const headings = hasHeader(all) ? all.shift() : undefined;
  const firsts = all.map(([first = '']) => first).filter((cell) => !isBlank(cell));
  const hasNames =
    (headings !== undefined && (isCorner(headings[0] ?? '') || isBlank(headings[0]))) ||
    (firsts.length > 0 && firsts.every(isText));
  const numberIn = numberReader(
    all.map((cells) => ({ line: 0, cells })),
    delimiter,
    decimal,
  );
  const spelled = (cell: string, column: number) => {
    if (keepText || (hasNames && column === 0) || !isNumeric(cell) || /[%％]/.test(cell))
      return nameIn(cell) ?? '';
    return String(minutesIn(cell) ?? unlessRefused(() => numberIn(cell, () => ({}))) ?? cell.trim());
  };
  const meanings = meaningsOf(headings ?? []);
  return {
    rows: all.map((cells) => cells.map(spelled)),
    headings: headings?.map((cell, at) => ({ text: nameIn(cell) ?? '', meaning: meanings[at] })),
    hasNames,
  };
}
