import Papa from 'papaparse';
import { SchedlabError } from '../../errors.js';
import type { Limits } from '../../types/catalog.js';
import { refusal, tooMany } from '../refusal.js';
import { filled, isBlank, mostCells, type Row } from '../table/cells.js';
import { CURRENT } from '../table/vocabulary.js';

/** In order of precedence: a comma may be a decimal mark, and a space may be part of a name. */
const DELIMITERS = ['\t', ';', '；', '|', ',', '，', ' '];
/** Room for titles, settings and the header. */
const SPARE_ROWS = 1000;
const SAMPLE_LENGTH = 2 ** 17;

const DECLARATION = /^"?sep=([^\n"])"?[^\S\n]*(?=\n)/i;

export function delimiterOf(text: string): string {
  const sample = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, '0')
    .replace(/([,;])\t+/g, '$1');
  const declared = DECLARATION.exec(text)?.[1] ?? /^model *([\t;,])/i.exec(sample)?.[1];
  if (declared) return declared;
  const all = sample.split('\n', 200).map((line) => line.slice(0, 2000).trim().replaceAll('，', ','));
  const lines = all.filter((line) => /\d/.test(line) && !/^(# |\/\/)/.test(line));
  // Cells may hold lists with another separator, which the header then lacks.
  const [header = ''] = all;
  const count = (line: string, delimiter: string) => line.split(delimiter).length;
  const parted = DELIMITERS.slice(0, 5).filter((delimiter) => header.includes(delimiter));
  const [only = ''] = parted;
  const isEven = lines.length > 0 && lines.every((line) => count(line, only) === count(header, only));
  if (parted.length === 1 && isEven && header.split(only).some(CURRENT.isCorner)) return only;
  const share = (test: (line: string) => boolean) => lines.filter(test).length / lines.length;
  const shares = DELIMITERS.map((delimiter) => share((line) => line.includes(delimiter)));
  const common = DELIMITERS.find((_, at) => (shares[at] as number) > 0.5);
  const hasDecimalCommas = share((line) => /\d +\d/.test(line) && !/\D,|,\D|,\d+,/.test(line)) > 0.5;
  const hasIndices = share((line) => /^\p{L}\S*\p{L}( +[\d.]+){2,}$/u.test(line)) > 0.5;
  if (common === ',' && (hasDecimalCommas || hasIndices)) return ' ';
  return common ?? DELIMITERS.find((_, at) => (shares[at] as number) > 0) ?? ',';
}

/** Makes each run of spaces one delimiter, or each full-width comma a plain one. Quoted text stays as it is. */
function regular(text: string, delimiter: string): string {
  if (delimiter === ' ') {
    // A no-break space that groups thousands is part of its number.
    return text
      .replace(/(?<=\d)[\u00a0\u202f\u2009](?=\d{3}(?!\d))/g, '’')
      .replace(
        /("[^"]*")|(?<=^|\n)[^\S\n]+|([^\S\n]{2,}|[^\S\n ])/g,
        (_, quoted, gap) => quoted ?? (gap ? ' ' : ''),
      );
  }
  const hasWideCommas = delimiter === ',' && /[\d"]\s?，|，\s?[-\d"]/.test(text.slice(0, SAMPLE_LENGTH));
  // A name in a comma-separated file may hold a full-width comma, but then no number stands beside it.
  const plain = hasWideCommas ? text.replace(/("[^"]*")|，/g, (_, quoted) => quoted ?? ',') : text;
  return plain.includes(`${delimiter} "`) ? plain.replace(/("[^"]*")|(?<=[,;\t|]) +(?=")/g, '$1') : plain;
}

function countOf(text: string, character: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= most; at = text.indexOf(character, at + 1))
    count++;
  return count;
}

/** Only a table with a row for each operation or setup may have more rows than there may be items. */
function mayBeLong(rows: Row[]): boolean {
  return rows.slice(0, SPARE_ROWS).some(({ cells }) => {
    const meanings = cells.slice(0, 20).map(CURRENT.meaningOf);
    const has = (...wanted: string[]) => meanings.some((meaning) => wanted.includes(meaning ?? ''));
    return has('step', 'version') || (has('time') && has('learningIndex', 'machine'));
  });
}

/** Shows each line's cells to `take`, with the number of lines that they span. */
function eachRow(text: string, delimiter: string, take: (cells: string[], span: number) => void): void {
  if (!text.includes('"')) {
    for (let start = 0, end = 0; start <= text.length; start = end + 1) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      take(text.slice(start, end).split(delimiter), 1);
    }
    return;
  }
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data: cells, errors }) {
      if (errors.length > 0) throw refusal((w) => w.openQuote, { line });
      const span = cells.reduce((sum, cell) => sum + countOf(cell, '\n', cell.length), 1);
      line += span;
      take(cells, span);
    },
  });
}

/** Markdown and the like draw lines between rows. */
const isRule = (cells: string[]) =>
  /^\s*[-=+:]{3}/.test(cells[0] || (cells[1] ?? '')) && !/[^-=+:\s]/.test(cells.join(''));

function rowsOf(text: string, delimiter: string, limits: Limits): Row[] {
  const rows: Row[] = [];
  const mostRows = limits.items + SPARE_ROWS;
  let [line, cellCount] = [1, 0];
  let isLong: boolean | undefined;
  eachRow(text, delimiter, (cells, span) => {
    if (cells.length > mostRows && filled(cells).length > mostRows) throw tooMany(limits.items, 'columns');
    if (!cells.every(isBlank) && !isRule(cells)) rows.push({ line, cells });
    line += span;
    cellCount += cells.length;
    if (rows.length <= mostRows && cellCount <= 2 * limits.operations) return;
    isLong ??= mayBeLong(rows);
    if (isLong) return;
    throw rows.length > mostRows ? tooMany(limits.items, 'rows') : tooMany(limits.operations, 'cells');
  });
  return rows;
}

/** Most tables past the limits show it early on, long before all of the text could be split. */
function checkBeginning(text: string, delimiter: string, limits: Limits): void {
  if (text.length <= 4 * SAMPLE_LENGTH) return;
  try {
    rowsOf(regular(text.slice(0, 4 * SAMPLE_LENGTH), delimiter), delimiter, limits);
  } catch (error) {
    // Any other fault may come from the cut.
    if (error instanceof SchedlabError && error.code === 'too-large') throw error;
  }
}

/** Splitting a million rows takes over a second, and counting them does not. */
function checkLineCount(text: string, { operations }: Limits): void {
  const lines = countOf(text, '\n', 2 * operations);
  if (lines > 2 * operations) throw tooMany(2 * operations, 'lines');
  if (lines <= operations) return;
  const lineWithNumber = /\d.*/g;
  for (let count = 0; lineWithNumber.test(text); count++) {
    if (count > operations + SPARE_ROWS) throw tooMany(operations, 'rows');
  }
}

/** The rows that are not blank. */
export function readDelimited(whole: string, delimiter: string, limits: Limits): Row[] {
  const text = whole.replace(DECLARATION, '');
  checkBeginning(text, delimiter, limits);
  checkLineCount(text, limits);
  // Unescaping millions of quotes takes seconds.
  if (countOf(text, '"""', limits.operations) > limits.operations) throw refusal((w) => w.openQuote);
  const plain = regular(text, delimiter);
  if (countOf(plain, delimiter, mostCells(limits)) > mostCells(limits)) {
    throw tooMany(mostCells(limits), 'cells');
  }
  return rowsOf(plain, delimiter, limits);
}

/** Every line's cells, blank ones too. Text whose quotes do not pair up is taken as it stands. */
export function splitCells(text: string, delimiter: string): string[][] {
  const plain = delimiter === ' ' ? regular(text, ' ').replace(/ $/gm, '') : regular(text, delimiter);
  const split = (fastMode: boolean) => Papa.parse<string[]>(plain, { delimiter, newline: '\n', fastMode });
  const { data, errors } = split(false);
  return errors.length > 0 ? split(true).data : data;
}
