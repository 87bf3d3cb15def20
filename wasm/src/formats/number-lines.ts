import type { Place } from '../errors.js';
import type { Limits } from '../types/catalog.js';
import { checkShopSize } from './draft.js';
import { notANumber, refusal } from './refusal.js';
import { PLAIN_NUMBER } from './table/numbers.js';

export interface Line {
  line: number;
  text: string;
}

export const wordsOf = (text: string) => text.trim().split(/\s+/);
export const startsWithNumber = (text: string) => /^[-+.]?\d/.test(text);
export const isNumbers = (text: string) => !/[^-+.\deE\s]/.test(text) && /\d/.test(text);

/** The lines that are not blank, one at a time, so that a header past the limits is refused at once. */
export function* linesOf(text: string): Generator<Line, undefined> {
  for (let line = 1, start = 0; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end).trim();
    if (content) yield { line, text: content };
    start = end + 1;
  }
}

export function numbersOf({ line, text }: Line): number[] {
  return wordsOf(text).map((word, at) => {
    if (!PLAIN_NUMBER.test(word)) throw notANumber(word, { line, column: at + 1 });
    return Number(word);
  });
}

/** The `n m` that starts a benchmark instance, with at most `longest` numbers on its line. */
export function shopSizeOf(header: Line, longest: number, limits: Limits): [number, number] {
  const numbers = numbersOf(header);
  const [jobs = 0, machines = 0] = numbers;
  if (numbers.length > longest || ![jobs, machines].every((count) => Number.isInteger(count) && count > 0)) {
    const text = {
      en: 'Expected the numbers of jobs and machines, such as "20 5". If this line holds times, correct the numbers above it.',
      zh: '此处应为工件数和机器数，如“20 5”。如果这一行是加工时间，请改正上方的工件数和机器数。',
    };
    throw refusal(text, { line: header.line });
  }
  checkShopSize(jobs, machines, limits);
  return [jobs, machines];
}

/** Numbers that belong together, which may be wrapped over several lines. */
export class NumberRow {
  readonly values: number[] = [];
  private readonly starts: { line: number; at: number }[] = [];

  add(line: Line): void {
    this.starts.push({ line: line.line, at: this.values.length });
    for (const value of numbersOf(line)) this.values.push(value);
  }

  placeOf(index: number): Place | undefined {
    const start = this.starts.findLast(({ at }) => at <= index);
    return start && { line: start.line, column: index - start.at + 1 };
  }
}

/** Reads the rows that a header announces. Each must end where a line ends. */
export function readRows(lines: Iterator<Line, undefined>, header: Line, count: number, width: number) {
  return Array.from({ length: count }, (_, done) => {
    const row = new NumberRow();
    while (row.values.length < width) {
      const line = lines.next().value;
      if (!line || !(startsWithNumber(line.text) || /\d$/.test(line.text))) break;
      row.add(line);
    }
    if (row.values.length === width) return row;
    const text = {
      en: `Line ${header.line} announces ${count} rows of ${width} numbers, but row ${done + 1} is missing or has another length. Complete it, or correct that line.`,
      zh: `第 ${header.line} 行表明应有 ${count} 行、每行 ${width} 个数，但其中第 ${done + 1} 行缺失或长度不符。请补全，或改正工件数和机器数。`,
    };
    throw refusal(text, { line: row.placeOf(0)?.line ?? header.line });
  });
}
