import type { Evidence } from '../attempt.js';
import { isTimesCaption } from '../captions.js';
import { isComment, type Line, type Lines } from '../sources/lines.js';
import type { Sheet } from '../sources/sheet.js';
import { countIn } from '../table/settings.js';

// The benchmark layouts all start with the numbers of jobs and machines, and go on with bare numbers.

export interface Sizes {
  jobs: number;
  machines: number;
  /** How many numbers stand on its line: 1 if it takes two lines, and 0 if words say which is which. */
  width: number;
  line: number;
  /** The index of the line after it. */
  next: number;
  name?: string;
}

/** How a sheet begins. */
export interface Opening {
  titles: string[];
  /** The index of the first line of numbers. */
  start: number;
  /** That line and the lines of numbers that follow it. */
  all: Line[];
  sizes?: Sizes;
  /** The lines of numbers below the sizes. */
  rows: Line[];
  /** Whether the sizes could as well be the first row of a table. */
  isEven: boolean;
  /** Whether it is written in cells, as tables are and benchmarks seldom. */
  hasCells: boolean;
}

const MOST_TITLES = 100;
const [MOST_LINES, MOST_NUMBERS] = [25_000, 2 ** 21];
const NAMED_SIZES = /^(\d+)(?:\s+|\s?[x×,;]\s?)(\d+)(?:[\s,;]+(\p{L}\D.{0,80}))?$/u;

export const isCount = (value = 0) => Number.isInteger(value) && value > 0;
export const valuesOf = (line: Line | undefined) => line?.values ?? [];

export const countOf = (lines: Line[]) => lines.reduce((sum, line) => sum + valuesOf(line).length, 0);

export function sizesAt(lines: Lines, at: number): Sizes | undefined {
  const line = lines.at(at);
  if (!line) return undefined;
  const [, first, second, name] = line.values ? [] : (NAMED_SIZES.exec(line.text.slice(0, 200)) ?? []);
  // A title such as "10x10 instance" stands above the sizes themselves.
  const next = line.values ? [] : valuesOf(lines.at(at + 1));
  if (next.length === 2 && next[0] === Number(first) && next[1] === Number(second)) return undefined;
  const values = line.values ?? [Number(first), Number(second)];
  const below = values.length === 1 ? valuesOf(lines.at(at + 1)) : [];
  const [jobs = 0, machines = 0] = below.length === 1 ? [...values, ...below] : values;
  if (values.length > 6 || !isCount(jobs) || !isCount(machines)) return undefined;
  return { jobs, machines, width: values.length, line: line.line, next: at + 1 + below.length, name };
}

/** `Jobs: 4` and `Machines: 3` right above the numbers. */
function labelledSizes(titles: Line[]): Sizes | undefined {
  const counts = titles.map(({ text }) => countIn(text));
  const [jobs, machines] = ['jobCount', 'machineCount'].map(
    (key) => counts.find((count) => count?.key === key)?.count,
  );
  const last = titles.at(-1);
  if (!jobs || !machines || !last || !(counts.at(-1) || isTimesCaption(last.text))) return undefined;
  return { jobs, machines, width: 0, line: last.line, next: titles.length };
}

/** Comments may stand anywhere among the numbers, and a caption such as "processing times :" above them. */
export const isPassedOver = ({ text, values }: Line, isFirst: boolean) =>
  !values && (isComment(text) || (isFirst && isTimesCaption(text)));

function runFrom(lines: Lines, start: number): Line[] {
  const run: Line[] = [];
  for (let at = start, count = 0; at < start + MOST_LINES && count < MOST_NUMBERS; at++) {
    const line = lines.at(at);
    if (line && isPassedOver(line, run.length === 0)) continue;
    if (!line?.values) break;
    run.push(line);
    count += line.values.length;
  }
  return run;
}

export function openingOf({ lines, text }: Sheet): Opening {
  const above: Line[] = [];
  for (
    let line = lines.at(0);
    line && !line.values && !sizesAt(lines, above.length);
    line = lines.at(above.length)
  ) {
    if (above.push(line) === MOST_TITLES) break;
  }
  const start = above.length;
  const [written, labelled] = [sizesAt(lines, start), labelledSizes(above)];
  const sizes = labelled && (written?.jobs !== labelled.jobs || written.width > 2) ? labelled : written;
  const all = runFrom(lines, start);
  const rows = sizes ? runFrom(lines, sizes.next) : [];
  return {
    titles: above.map((line) => line.text),
    start,
    all,
    sizes,
    rows,
    isEven: all.length > rows.length && rows.every((row) => valuesOf(row).length === sizes?.width),
    hasCells: text === undefined || /[,;]/.test(lines.at(start)?.text.slice(0, 200) ?? ''),
  };
}

/** Whether the first lines make so many rows of that width, each ending where a line ends, and no more. */
export function fillsRows(lines: Line[], count: number, width: number): boolean {
  let at = 0;
  for (let row = 0; row < count; row++) {
    let length = 0;
    while (length < width && at < lines.length) length += valuesOf(lines[at++]).length;
    if (length !== width) return false;
  }
  return endsAt(lines, at);
}

/** Whether the numbers end before this line, or go on after a blank line or with other sizes. */
export function endsAt(lines: Line[], at: number): boolean {
  const [last, next] = [lines[at - 1], lines[at]];
  if (!last || !next) return last !== undefined;
  const isNarrow = valuesOf(next).length <= 3 && valuesOf(last).length > 2;
  return (isNarrow && valuesOf(next).length !== valuesOf(last).length) || next.line > last.line + 1;
}

/** The evidence for a layout whose rows fit the sizes, or whose first row at least begins as it should. */
export function evidenceOf(
  { sizes, rows, titles, isEven, hasCells }: Opening,
  fits: boolean,
  isNear: boolean,
): Evidence {
  if (!sizes || rows.length === 0) return 'none';
  if (!isEven)
    return fits ? 'fits' : isNear && !hasCells && sizes.width <= 3 && sizes.width > 0 ? 'near' : 'none';
  if (!fits) return 'none';
  return sizes.width > 2 || hasCells || titles.length > 0 ? 'possible' : 'convention';
}
