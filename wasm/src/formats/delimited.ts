import Papa from 'papaparse';
import { SchedlabError } from '../errors.js';
import type { Limits } from '../types/catalog.js';
import { refusal, tooMany } from './refusal.js';
import { filled, isBlank, mostCells, type Row } from './table/cells.js';
import { meaningOf } from './table/vocabulary.js';

/** In order of precedence: a comma may be a decimal mark, and a space may be part of a name. */
const DELIMITERS = ['\t', ';', '；', '|', ',', '，', ' '];
/** Room for titles, settings and the header. */
const SPARE_ROWS = 1000;
const SAMPLE_LENGTH = 2 ** 17;

export function delimiterOf(text: string): string {
  const sample = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, 'x')
    .replace(/([,;])\t+/g, '$1');
  const declared = /^model *([\t;,])/i.exec(sample)?.[1];
  if (declared) return declared;
  const lines = sample
    .split('\n', 200)
    .map((line) => line.trim().replaceAll('，', ','))
    .filter((line) => /\d/.test(line));
  const share = (test: (line: string) => boolean) => lines.filter(test).length / lines.length;
  const shares = DELIMITERS.map((delimiter) => share((line) => line.includes(delimiter)));
  const common = DELIMITERS.find((_, at) => (shares[at] as number) > 0.5);
  const hasDecimalCommas = share((line) => /\d +\d/.test(line) && !/\D,|,\D|,\d+,/.test(line)) > 0.5;
  if (common === ',' && hasDecimalCommas) return ' ';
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

/** Only a table with a row for each job of each batch may have more rows than there may be items. */
function listsJobsOfBatches(rows: Row[]): boolean {
  return rows.slice(0, SPARE_ROWS).some(({ cells }) => {
    const meanings = cells.slice(0, 20).map(meaningOf);
    return meanings.includes('time') && meanings.includes('learningIndex');
  });
}

function rowsOf(text: string, delimiter: string, limits: Limits): Row[] {
  const rows: Row[] = [];
  const mostRows = limits.items + SPARE_ROWS;
  let [line, cellCount] = [1, 0];
  let isLong: boolean | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data: cells, errors }) {
      if (errors.length > 0) {
        const cause = {
          en: 'A double quote is not closed, or text follows it. Close it at the end of the cell, and write "" for a quote inside.',
          zh: '双引号没有闭合，或其后还有文字。请在单元格末尾闭合引号；单元格内的引号写作 ""。',
        };
        throw refusal(cause, { line });
      }
      if (cells.length > mostRows && filled(cells).length > mostRows) {
        throw tooMany(limits.items, { en: 'columns', zh: '列' });
      }
      if (!cells.every(isBlank)) rows.push({ line, cells });
      line++;
      for (const cell of cells) line += countOf(cell, '\n', cell.length);
      cellCount += cells.length;
      if (rows.length <= mostRows && cellCount <= 2 * limits.operations) return;
      isLong ??= listsJobsOfBatches(rows);
      if (isLong) return;
      throw cellCount > 2 * limits.operations
        ? tooMany(limits.operations, { en: 'cells', zh: '单元格' })
        : tooMany(limits.items, { en: 'rows', zh: '行' });
    },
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
  if (lines > 2 * operations) throw tooMany(2 * operations, { en: 'lines', zh: '行' });
  if (lines <= operations) return;
  const lineWithNumber = /\d.*/g;
  for (let count = 0; lineWithNumber.test(text); count++) {
    if (count > operations + SPARE_ROWS) throw tooMany(operations, { en: 'rows', zh: '行' });
  }
}

/** The rows that are not blank, and the delimiter, which hints at the decimal mark. */
export function readDelimited(whole: string, limits: Limits): { rows: Row[]; delimiter: string } {
  const [declaration = '', declared] = /^"?sep=([^\n"])"?[^\S\n]*(?=\n)/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const delimiter = declared ?? delimiterOf(text);
  checkBeginning(text, delimiter, limits);
  checkLineCount(text, limits);
  const plain = regular(text, delimiter);
  if (countOf(plain, delimiter, mostCells(limits)) > mostCells(limits)) {
    throw tooMany(mostCells(limits), { en: 'cells', zh: '单元格' });
  }
  return { rows: rowsOf(plain, delimiter, limits), delimiter };
}

/** Every line's cells, blank ones too. Text whose quotes do not pair up is taken as it stands. */
export function splitCells(text: string, delimiter: string): string[][] {
  const plain = delimiter === ' ' ? regular(text, ' ').replace(/ $/gm, '') : regular(text, delimiter);
  const split = (fastMode: boolean) => Papa.parse<string[]>(plain, { delimiter, newline: '\n', fastMode });
  const { data, errors } = split(false);
  return errors.length > 0 ? split(true).data : data;
}
