import type { Format, ParseOptions } from '../types/parse.js';
import { isNumbers, linesOf, wordsOf } from './number-lines.js';
import { TARDINESS_INSTANCES } from './orlib.js';
import { refusal } from './refusal.js';

/** Two formats where the text fits both. */
type Candidates = [Format] | [Format, Format];

/** OR-Library's generator draws times from 1 to 100 and weights from 1 to 10. */
function isTardinessSet(text: string): boolean {
  if (text.length > 2 ** 20) return false;
  const values = wordsOf(text).map(Number);
  const size = values.length / (3 * TARDINESS_INSTANCES);
  const ceilings = [100, 10, Number.POSITIVE_INFINITY];
  const fits = (value: number, at: number) => value <= (ceilings[Math.floor(at / size) % 3] as number);
  return Number.isInteger(size) && size >= 10 && values.every(fits) && values.some((value) => value > 100);
}

/** Whether every other number is a machine, in any order. */
function isPairs(row: number[], machines: number): boolean {
  const named = new Set(row.filter((_, at) => at % 2 === 0));
  const span = Math.max(...[...named].slice(0, 2000)) - (named.has(0) ? 0 : 1);
  return row.length === 2 * machines && named.size === machines && span === machines - 1;
}

/** The format of the rows under a line that may be the header `n m`. */
function formatUnder([jobs = 0, machines = 0]: number[], rows: number[][]): Candidates {
  if (rows.length === 0 || ![jobs, machines].every((count) => Number.isInteger(count) && count > 0))
    return ['csv'];
  const hasPairs = rows.slice(0, Math.min(jobs, 3)).every((row) => isPairs(row, machines));
  const isTaillard = rows.length === machines && rows.every((row) => row.length === jobs);
  if (rows.every((row) => row.length === 2)) {
    const isByJob = machines === 2 && rows.length === jobs;
    if (hasPairs && rows.length === jobs) return ['orlib-flow-shop', 'csv'];
    return isTaillard || isByJob ? ['taillard', 'csv'] : ['csv'];
  }
  if (hasPairs) return isTaillard ? ['taillard', 'orlib-flow-shop'] : ['orlib-flow-shop'];
  return [rows[0]?.length === 2 * machines && jobs !== 2 * machines ? 'orlib-flow-shop' : 'taillard'];
}

/** The lines of numbers at the top, after any title. None if a line of labelled numbers comes first. */
function leadingNumbers(text: string): { rows: number[][]; titles: string[] } {
  const rows: number[][] = [];
  const titles: string[] = [];
  let length = 0;
  for (const line of linesOf(text)) {
    length += line.text.length;
    if (rows.length > 1 && length > 2 ** 18) break;
    if (isNumbers(line.text)) rows.push(wordsOf(line.text.slice(0, 2 ** 18)).map(Number));
    else if (rows.length > 0 || titles.push(line.text) > 20) break;
  }
  return { rows, titles };
}

export function candidatesFor(text: string, options: ParseOptions = {}): Candidates {
  const head = text.trimStart().slice(0, 2 ** 14);
  if (/^(\/[/*].*\s+)?(\{|\[\s*([{[\]]|$))/.test(head)) return ['json'];
  if (/^ *(number|nb) of jobs, *(number|nb) of machines.*\r?\n\s*\d+ +\d/im.test(head)) return ['taillard'];
  if (/^ *\+{5}/m.test(head) && /^ *instance +\S+ *$/im.test(head)) return ['orlib-flow-shop'];
  const { rows, titles } = leadingNumbers(text);
  const [first, ...others] = rows;
  if (!first) return ['csv'];
  const wantsTardiness = options.size !== undefined || options.model === 'batch-tardiness';
  if (titles.length === 0 && (wantsTardiness || isTardinessSet(text))) return ['orlib-tardiness'];
  if (first.length !== 2) return ['csv'];
  const candidates = formatUnder(first, others);
  return titles.length > 0 && candidates[1] === 'csv' ? ['csv'] : candidates;
}

export function detect(text: string, options: ParseOptions): Format {
  const [format, other] = candidatesFor(text, options);
  if (!other) return format;
  const cause = {
    en: `The numbers fit two formats, since the first line may or may not count the jobs and machines of these rows. Set format to "${format}" or "${other}".`,
    zh: `这些数同时符合两种格式：第一行可能是、也可能不是下面各行的工件数和机器数。请把 format 设为“${format}”或“${other}”。`,
  };
  throw refusal(cause, { path: 'format' });
}
