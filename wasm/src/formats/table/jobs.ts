import type { Place } from '../../errors.js';
import type { Role } from '../../types/parse.js';
import type { Attempt } from '../attempt.js';
import { excerpt, refusal } from '../refusal.js';
import { type Job, optionsOf } from '../sketch.js';
import { type Amounts, checkSaved } from './amounts.js';
import { type Cell, filled, isBlank } from './cells.js';
import type { Table } from './layout.js';
import { looseForm, nameIn } from './names.js';
import type { Column } from './roles.js';
import { listIn } from './route-cells.js';
import { jobOfStep } from './route-roles.js';
import { isDash, isGap, type Unit } from './values.js';

/** The rows of values, from `top` to before `end`. */
export interface Body extends Table {
  top: number;
  end: number;
  columns: Column[];
  /** The unit that each column's heading names. */
  units: (Unit | undefined)[];
  amounts: Amounts;
  attempt: Attempt;
  /** Whether `serialize` may have written it. */
  isOwn: boolean;
}

export const columnsWith = ({ columns }: Body, role: Role) =>
  columns.flatMap((column, at) => (column.role === role ? [at] : []));

export function nameAt({ grid, words }: Body, row: number, column: number | undefined): { name?: string } {
  if (column === undefined) return {};
  checkSaved(grid.at(row, column), () => grid.placeOf(row, column));
  const name = nameIn(grid.at(row, column), words);
  return name === undefined ? {} : { name };
}

/** The rows of each job or batch, by its label. A blank label continues the one above, as merged cells do. */
export function groupsOf({ grid, top, end }: Body, column: number): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  let [previous, rows]: [Cell, number[] | undefined] = ['', undefined];
  for (let row = top; row < end; row++) {
    const cell = grid.at(row, column);
    if (cell !== previous && !isBlank(cell)) {
      const label = String(cell).startsWith("'") ? String(cell) : String(cell).trim().normalize();
      rows = groups.get(label) ?? [];
      groups.set(label, rows);
      previous = cell;
    }
    if (!rows) throw refusal((w) => w.noLabel, grid.placeOf(row, column));
    rows.push(row);
  }
  checkTwins([...groups.keys()], (label) => grid.placeOf(groups.get(label)?.[0] ?? 0, column));
  return groups;
}

/** Without a column of jobs, each row is one, unless labels such as O21 number the job and its step. */
export function groupsOfSteps(body: Body): [string, number[]][] {
  const { grid, top, end } = body;
  const [steps] = columnsWith(body, 'step');
  const groups = new Map<string, number[]>();
  for (let row = top; row < end; row++) {
    const label = (steps === undefined ? undefined : jobOfStep(grid.at(row, steps))) ?? `row ${row}`;
    if (!groups.get(label)?.push(row)) groups.set(label, [row]);
  }
  return [...groups];
}

export function checkTwins(labels: string[], placeOf: (label: string) => Place): void {
  const seen = new Map<string, string>();
  for (const label of labels.slice(0, 20_000)) {
    const twin = seen.get(looseForm(label));
    if (twin !== undefined) throw refusal((w) => w.nearTwins(excerpt(label), excerpt(twin)), placeOf(label));
    seen.set(looseForm(label), label);
  }
}

/** The row that holds a value which the rows of one job or batch may repeat or leave blank. */
export function sharedRow(body: Body, rows: number[], column: number): number {
  const { grid, columns, amounts } = body;
  if (rows.length === 1) return rows[0] as number;
  const [row = rows[0] as number, ...others] = rows.filter((at) => !isBlank(grid.at(at, column)));
  const cell = grid.at(row, column);
  const isLabel = ['family', 'after', 'label'].includes(columns[column]?.role ?? '');
  const valueAt = (at: number) =>
    isLabel
      ? String(grid.at(at, column)).trim()
      : amounts.moment(grid.at(at, column), () => grid.placeOf(at, column));
  const stray = others.find((at) => grid.at(at, column) !== cell && valueAt(at) !== valueAt(row));
  if (stray === undefined) return row;
  const [heading, found] = [excerpt(columns[column]?.heading), excerpt(grid.at(stray, column))];
  throw refusal((w) => w.twoValues(heading, found, excerpt(cell)), grid.placeOf(stray, column));
}

/** The key of a job that a role fills. */
export const KEYS: Partial<Record<Role, string>> = {
  size: 'size',
  release: 'release',
  due: 'due',
  tail: 'due',
  weight: 'weight',
  rank: 'weight',
  penalty: 'penalty',
  award: 'award',
  learningIndex: 'learningIndex',
  batchLearningIndex: 'batchLearningIndex',
  setup: 'setup',
  family: 'family',
  after: 'after',
};

/** The indices of the jobs that a cell names: by name, by number, or as `#3` by position. */
function predecessorReader(jobs: Job[], ids: Cell[][], isOwn: boolean) {
  const byName = new Map<string, number>();
  const add = (key: string, at: number) =>
    byName.set(key, byName.has(key) && byName.get(key) !== at ? -1 : at);
  for (const [at, { name }] of jobs.entries()) {
    for (const id of filled(ids[at] ?? [])) add(looseForm(String(id)), at);
    if (name !== undefined) add(looseForm(name), at);
    else if (!filled(ids[at] ?? []).length) add(String(at + 1), at);
  }
  const byDigits = new Map(
    jobs.map(({ name = '' }, at) => [String(Number(/^\D*(\d+)$/.exec(name)?.[1])), at]),
  );
  const isNumbered = byDigits.size === jobs.length && !byDigits.has('NaN');
  const hasNumbers = [...byName.keys()].some((key) => /^\d+$/.test(key));
  const indexOf = (entry: string) => {
    if (/^#\d+$/.test(entry) && (isOwn || !byName.has(entry))) return Number(entry.slice(1)) - 1;
    const found = byName.get(looseForm(entry));
    if (found !== undefined || !/^\d+$/.test(entry)) return found;
    return isNumbered ? byDigits.get(entry) : hasNumbers ? undefined : Number(entry) - 1;
  };
  const isJob = (index: number | undefined): index is number =>
    index !== undefined && index >= 0 && index < jobs.length;
  return (cell: Cell, place: () => Place): number[] => {
    const text = String(cell).trim();
    if (isDash(cell) || (!isJob(indexOf(text)) && (isGap(cell) || text === '0'))) return [];
    const entries =
      isJob(indexOf(text)) && !(isOwn && text.startsWith('#'))
        ? [text]
        : listIn(text).flatMap((entry) =>
            isJob(indexOf(entry)) && !entry.startsWith('#') ? entry : entry.split(/\s+/),
          );
    return entries.map((entry) => {
      const index = indexOf(entry);
      if (isJob(index)) return index;
      throw refusal((w) => w.noSuchJob(excerpt(entry)), place());
    });
  };
}

/** Adds each job's own values. `rowsOf` gives its rows. Blank cells are left out, except in `needed` columns. */
export function addFields(
  body: Body,
  jobs: Job[],
  rowsOf: (job: number) => number[],
  needed: string[],
  skipped?: Role,
): void {
  const { grid, columns, units, amounts, isOwn } = body;
  for (const [column, { role }] of columns.entries()) {
    const key = KEYS[role];
    if (!key || role === skipped) continue;
    const idsOf = (_: Job, at: number) =>
      isOwn ? [] : columnsWith(body, 'name').map((names) => grid.at(rowsOf(at)[0] ?? 0, names));
    const predecessorsIn = role === 'after' ? predecessorReader(jobs, jobs.map(idsOf), isOwn) : undefined;
    const isOfMachine = role === 'setup' && columnsWith(body, role).length > 1;
    for (const [at, job] of jobs.entries()) {
      const row = sharedRow(body, rowsOf(at), column);
      const cell = grid.at(row, column);
      const place = () => grid.placeOf(row, column);
      checkSaved(cell, place);
      if (isOfMachine) {
        const setup = isBlank(cell) || isDash(cell) ? 0 : amounts.duration(cell, place, units[column]);
        job.setup = [...((job.setup as number[] | undefined) ?? []), setup];
        continue;
      }
      if (!needed.includes(key) && (isBlank(cell) || (isDash(cell) && !(isOwn && predecessorsIn)))) continue;
      if (predecessorsIn) {
        const after = predecessorsIn(cell, place);
        if (after.length > 0 || isOwn) job.after = after;
      } else if (role === 'family') job.family = String(cell).trim();
      else if (role === 'release' || role === 'due') job[key] = amounts.moment(cell, place, units[column]);
      else if (role === 'tail') job.due = 0 - amounts.duration(cell, place, units[column]);
      else
        job[key] =
          role === 'setup' ? amounts.duration(cell, place, units[column]) : amounts.number(cell, place);
    }
    if (role !== 'rank') continue;
    const ranks = jobs.flatMap(({ weight }) => (weight as number | undefined) ?? []);
    const span = Math.max(...ranks) + Math.max(1, Math.min(...ranks));
    for (const job of jobs) if (job.weight !== undefined) job.weight = span - (job.weight as number);
  }
}

/** Turns the times of one unit into those of the job's whole quantity. */
export function multiplyBySizes(body: Body, jobs: Job[]): void {
  const [column] = columnsWith(body, 'size');
  if (column === undefined) return;
  const heading = excerpt(body.columns[column]?.heading);
  body.attempt.note((w) => w.timesPerUnit(heading));
  for (const job of jobs) {
    const size = (job.size as number | undefined) ?? 1;
    const whole = (time: number) => Number((time * size).toPrecision(15));
    delete job.size;
    if (job.time !== undefined) job.time = whole(job.time);
    job.times &&= job.times.map((time) => time && whole(time));
    for (const option of job.operations?.flatMap(optionsOf) ?? []) option.time = whole(option.time);
  }
}
