import type { Limits } from '../../../types/catalog.js';
import { refusal, tooMany } from '../../refusal.js';
import { type Cell, isBlank, mostCells, NO_VALUE, type Row } from '../../table/cells.js';
import { attribute, eachTag, unescaped } from './xml.js';

/** What the sheets of a workbook share. */
export interface Book {
  strings: string[];
  /** What each style makes of a number. */
  styles: ('date' | 'duration' | undefined)[];
  countsFrom1904: boolean;
}

const DAY = 86_400_000;
const MOST_COLUMNS = 2 ** 14;

/** The row from 1 and the column from 0 of an address such as B3. */
function placeOf(address: string): [row: number, column: number] {
  let [at, column] = [0, 0];
  for (; address.charCodeAt(at) > 64; at++) column = 26 * column + (address.charCodeAt(at) & 31);
  return [Number(address.slice(at)), column - 1];
}

/** Dates and durations are spelled as they would be in CSV, so that one reader serves both. */
function styled(value: number, kind: Book['styles'][number], { countsFrom1904 }: Book): Cell {
  if (!kind || !(value >= 0 && value < 3e6)) return value;
  const time = Math.round(value * DAY);
  if (kind === 'date') {
    const date = new Date(time + (countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)));
    return date.toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
  }
  const [, rest = ''] = /T..(:.*)Z/.exec(new Date(time).toISOString()) ?? [];
  return `${Math.floor(time / 3_600_000)}${rest.replace(/(:00)?\.000$/, '')}`;
}

function cellOf(
  attributes: string,
  value: string | undefined,
  formula: string | undefined,
  book: Book,
): Cell {
  if (value && Number(value) >= 0 && !/[ts]\s?=/.test(attributes)) return Number(value);
  const type = attribute(attributes, 't');
  if (formula !== undefined && (value === undefined || (value === '' && type !== 'str')))
    return `${NO_VALUE}${formula}`;
  if (!value) return '';
  if (type === 's') return book.strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if ((type !== undefined && type !== 'n') || Number.isNaN(Number(value))) return value;
  return styled(Number(value), book.styles[Number(attribute(attributes, 's') ?? 0)], book);
}

/** The rows that are not blank. */
export function rowsOfWorksheet(xml: string, book: Book, limits: Limits): Row[] {
  if (!xml.includes('sheetData')) throw refusal((w) => w.badWorkbook);
  const rows = new Map<number, Cell[]>();
  let room = mostCells(limits);
  const spend = (count: number) => {
    room -= count;
    if (room < 0) throw tooMany(mostCells(limits), 'cells');
  };
  const put = (line: number, column: number, cell: Cell) => {
    if (!(line >= 1 && column >= 0 && column < MOST_COLUMNS)) throw refusal((w) => w.badWorkbook);
    // The path tells a stray cell on an otherwise empty sheet from a table that is too wide.
    if (column > limits.items + 1000)
      throw tooMany(limits.items, 'columns', xml.length < 4000 && rows.size < 2 ? { path: 'sheet' } : {});
    const cells = rows.get(line) ?? [];
    if (cells.length === 0) rows.set(line, cells);
    spend(Math.max(1, column + 1 - cells.length));
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  };
  const merges: string[] = [];
  let [line, column, opening, isPhonetic] = [0, -1, '', false];
  let value: string | undefined;
  let formula: string | undefined;
  eachTag(xml, (name, attributes, text) => {
    if (name === 'c') {
      const address = attribute(attributes, 'r');
      [line, column] = address ? placeOf(address) : [line, column + 1];
      [opening, value, formula] = [attributes, undefined, undefined];
    } else if (name === 'v' || (name === 't' && !isPhonetic)) value = (value ?? '') + unescaped(text);
    else if (name === '/c') {
      const cell = cellOf(opening, value, formula, book);
      if (cell !== '') put(line, column, cell);
    } else if (name === 'row') [line, column] = [Number(attribute(attributes, 'r') ?? line + 1), -1];
    else if (name === 'f') formula = unescaped(text);
    else if (name === 'rPh' || name === '/rPh') isPhonetic = name === 'rPh';
    else if (name === 'mergeCell') merges.push(attribute(attributes, 'ref') ?? '');
  });
  for (const range of merges) {
    const [from = '', to = from] = range.split(':');
    const [[top, left], [bottom, right]] = [placeOf(from), placeOf(to)];
    const cells = rows.get(top);
    const cell = cells?.[left];
    if (!cells || cell === undefined) continue;
    spend(cells.length);
    // A title that is merged across the table stays one cell.
    const isTitle = typeof cell === 'string' && cells.every((other, at) => at === left || isBlank(other));
    if (isTitle && right > left) continue;
    spend(Math.max(0, bottom - top));
    for (let row = top; row <= bottom; row++)
      for (let at = left; at <= right && rows.has(row); at++) put(row, at, cell);
  }
  return [...rows]
    .map(([number, cells]) => ({ line: number, cells, isPadded: true }))
    .filter(({ cells }) => !cells.every(isBlank))
    .sort((a, b) => a.line - b.line);
}
