import type { Place } from '../../errors.js';
import type { Limits } from '../../types/catalog.js';
import { notANumber, tooMany } from '../refusal.js';
import { filled, isBlank, mostCells, type Row } from '../table/cells.js';
import { PLAIN_NUMBER } from '../table/numbers.js';

export interface Line {
  line: number;
  text: string;
  /** If the line holds plain numbers and at most a comment. */
  values?: number[];
  /** It may be a row of a table whose last cells are blank. */
  isPadded: boolean;
}

const NONE: number[] = [];

export const isComment = (text: string) => /^(#|\/\/|\/\*|%|!|--\s)/.test(text);

function valuesIn(text: string, delimiter: string | undefined, most: number): number[] | undefined {
  if (!/^[-+.\d,;]/.test(text)) return undefined;
  const end = text.search(/[^-+.\deE\s,;]/);
  if (end >= 0 && !/^(#|\/\/|\/\*)/.test(text.slice(end, end + 2))) return undefined;
  const bare = end < 0 ? text : text.slice(0, end);
  const hasMarks = /[,;]/.test(bare);
  // A blank cell, or a number such as 1,250 that could mean two things, is for the reader of tables.
  if (hasMarks && /[,;] ?[,;] ?[-+.\d]/.test(bare)) return undefined;
  if (hasMarks && delimiter !== ',' && /\d[.,]\d{3}(?!\d)/.test(bare)) return undefined;
  const plain = hasMarks && delimiter !== ',' ? bare.replace(/,(?=\d)/g, '.') : bare;
  const values: number[] = [];
  for (const word of plain.split(/[\s,;]+/, most + 2)) {
    if (word === '') continue;
    const value = Number(word);
    if (Number.isNaN(value)) return undefined;
    values.push(value);
  }
  return values.length > 0 ? values : undefined;
}

export function* linesOfText(text: string, delimiter: string | undefined, limits: Limits): Generator<Line> {
  const most = mostCells(limits) / 2;
  const nextFilled = /\S/g;
  let count = 0;
  for (let line = 1, start = 0; start < text.length; line++) {
    if (line > 2 * limits.operations) throw tooMany(2 * limits.operations, 'lines');
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const whole = text.slice(start, end);
    start = end + 1;
    nextFilled.lastIndex = 0;
    if (!nextFilled.test(whole)) continue;
    const content = whole.trim();
    const values = valuesIn(content, delimiter, most);
    count += (values ?? NONE).length;
    if (count > most) throw tooMany(most, 'numbers');
    yield { line, text: content, values, isPadded: /[,;\t]\r?$/.test(whole.slice(-2)) };
  }
}

export function* linesOfRows(rows: Row[]): Generator<Line> {
  for (const { line, cells } of rows) {
    const run = cells.slice(
      cells.findIndex((cell) => !isBlank(cell)),
      cells.findLastIndex((cell) => !isBlank(cell)) + 1,
    );
    const isPlain = run.every((cell) => typeof cell === 'number' || PLAIN_NUMBER.test(cell));
    yield {
      line,
      text: filled(run).join(' '),
      values: isPlain ? run.map(Number) : undefined,
      isPadded: true,
    };
  }
}

/** The lines that are not blank. They are split only when asked for, so a header past the limits is refused at once. */
export class Lines {
  private readonly known: Line[] = [];
  private fault: unknown;

  constructor(private readonly rest: Iterator<Line>) {}

  at(index: number): Line | undefined {
    while (this.known.length <= index) {
      if (this.fault) throw this.fault;
      try {
        const { value, done } = this.rest.next();
        if (done) break;
        this.known.push(value);
      } catch (error) {
        this.fault = error;
      }
    }
    return this.known[index];
  }

  /** The first lines, or all if there are fewer. */
  first(count: number): Line[] {
    this.at(count - 1);
    return this.known.slice(0, count);
  }
}

/** The line's numbers, or the refusal of its first word that is none. */
export function numbersOf({ line, text, values }: Line): number[] {
  if (values) return values;
  const words = text.split(/\s*[\s,;]\s*/, 100_000);
  const stray = Math.max(
    words.findIndex((word) => !PLAIN_NUMBER.test(word)),
    0,
  );
  throw notANumber(words[stray], { line, column: stray + 1 });
}

/** Numbers that belong together, which may be wrapped over several lines. */
export class NumberRow {
  readonly values: number[] = [];
  private readonly starts: { line: number; at: number }[] = [];

  add(line: Line): this {
    this.starts.push({ line: line.line, at: this.values.length });
    for (const value of numbersOf(line)) this.values.push(value);
    return this;
  }

  placeOf(index: number): Place {
    const start = this.starts.findLast(({ at }) => at <= index);
    return start ? { line: start.line, column: index - start.at + 1 } : {};
  }
}
