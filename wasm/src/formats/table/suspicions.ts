import type { ParseOptions, Role } from '../../types/parse.js';
import type { Attempt } from '../attempt.js';
import { excerpt, question } from '../refusal.js';
import { isPermutation } from '../routes.js';
import { filled } from './cells.js';
import type { Table } from './layout.js';
import { type Column, roleDoubt, withRole } from './roles.js';
import { pairIn } from './route-cells.js';
import { areRoutes } from './route-roles.js';
import { dateOfNumber } from './values.js';
import { machineNumberOf } from './vocabulary.js';

// Tables that look like a flow shop's times, and by their numbers are something else.

const numbersOf = ({ sample }: Column) => sample.map((cell) => (cell === '' ? Number.NaN : Number(cell)));
const meanOf = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

const LISTS: Role[][][] = [
  [['time']],
  [
    ['time', 'due'],
    ['time', 'weight'],
    ['release', 'time'],
    ['time', 'release'],
    ['due', 'time'],
    ['weight', 'time'],
  ],
  [
    ['time', 'weight', 'due'],
    ['time', 'due', 'weight'],
    ['release', 'time', 'tail'],
    ['release', 'time', 'due'],
    ['time', 'release', 'due'],
    ['weight', 'time', 'due'],
    ['time', 'due', 'release'],
  ],
  [
    ['time', 'release', 'due', 'weight'],
    ['release', 'time', 'due', 'weight'],
    ['time', 'weight', 'release', 'due'],
    ['time', 'weight', 'due', 'release'],
    ['release', 'time', 'weight', 'due'],
  ],
];

/** The roles that bare lists for one machine may have, the most plausible first. */
function listRoles(lists: number[][]): Role[][] {
  const misfitsOf = (roles: Role[]) => {
    const list = (role: Role) => lists[roles.indexOf(role)];
    const [times = [], dues, weights, releases] = (['time', 'due', 'weight', 'release'] as const).map(list);
    const isMet = (due: number, job: number) => due >= (times[job] ?? 0) + (releases?.[job] ?? 0);
    return [
      times.includes(0),
      dues && meanOf(dues) <= meanOf(times),
      dues && 2 * dues.filter(isMet).length < dues.length,
      weights && meanOf(weights) > Math.max(10, meanOf(times)),
      releases && Math.min(...releases) > meanOf(times),
    ].filter(Boolean).length;
  };
  return (LISTS[lists.length - 1] ?? []).toSorted((a, b) => misfitsOf(a) - misfitsOf(b)).slice(0, 3);
}

/** Options that read a table without headings as one machine's lists. */
export function asLists(columns: Column[]): ParseOptions[] {
  const times = columns.filter(({ role }) => role === 'time');
  return listRoles(times.map(numbersOf)).map((roles) => ({
    columns: columns.map((column) => roles[times.indexOf(column)] ?? column.role),
    ...(roles.length === 1 && { model: 'single-machine' }),
  }));
}

/** Job numbers that come in runs: 1, 1, 1, 2, 2, 2. */
function isGrouping({ sample }: Column): boolean {
  const starts = sample.filter((cell, at) => cell !== sample[at - 1]);
  const isCounted = starts.every(
    (cell, at) => Number.isNaN(Number(cell)) || Number(cell) === Number(starts[0]) + at,
  );
  return (
    starts.length > 1 &&
    sample.length >= Math.max(6, 2 * starts.length) &&
    new Set(starts).size === starts.length &&
    isCounted &&
    !starts.includes('')
  );
}

export function checkSuspicions(columns: Column[], table: Table, attempt: Attempt): void {
  const { options } = attempt;
  const times = columns.filter(({ role }) => role === 'time');
  const lists = times.map(numbersOf);
  const rows = (lists[0] ?? []).map((_, row) => lists.map((list) => list[row] as number));
  const last = times.at(-1);
  const isSum = (row: number[]) => Math.abs(2 * (row.at(-1) as number) - row.length * meanOf(row)) < 1e-9;
  if (
    last &&
    !last.isGiven &&
    times.length > 2 &&
    rows.length > (last.heading ? 2 : 3) &&
    new Set(lists.at(-1)).size > 2 &&
    rows.every(isSum) &&
    !table.words.isMachineLabel(last.heading)
  ) {
    throw roleDoubt(columns, columns.indexOf(last), table, (w) => w.sumColumn, ['ignore', 'time']);
  }
  const twin = times.find(
    (column, at) =>
      !column.isGiven &&
      machineNumberOf(column.heading) === 1 &&
      times.slice(0, at).some(({ heading }) => heading === column.heading),
  );
  if (twin)
    throw roleDoubt(columns, columns.indexOf(twin), table, (w) => w.twoColumns(excerpt(twin.heading)), [
      'time',
    ]);
  const total = (row: number[]) => row.length * meanOf(row);
  for (const [at, column] of times.entries()) {
    // No job could be done by then if it were less than the job's other times.
    const isDue = (row: number[]) => 2 * (row[at] as number) > total(row);
    const isOpen = column.heading && !column.isGiven && !table.words.isMachineLabel(column.heading);
    if (
      isOpen &&
      at > 0 &&
      rows.length > 1 &&
      !columns.some(({ role }) => role === 'due') &&
      rows.every(isDue)
    )
      attempt.offer(withRole(columns, columns.indexOf(column), 'due'), true);
  }
  const pairs = times.map(({ sample }) => sample.map((cell) => pairIn(cell)));
  const isPaired = (side: number) =>
    rows.every((_, row) => isPermutation(pairs.map((list) => Number(list[row]?.[side]))));
  if (!options.columns && times.length > 1 && rows.length > 1 && (isPaired(0) || isPaired(1))) {
    const answers = (['route', 'time'] as const).map((role) => ({
      columns: columns.map((column) => (column.role === 'time' ? role : column.role)),
    }));
    throw question((w) => w.maybePairs(excerpt(times[0]?.sample[0])), { path: 'columns' }, answers);
  }
  const halves = [times.slice(0, times.length / 2), times.slice(times.length / 2)];
  const routes =
    times.length % 2 === 0 && times.length * rows.length >= 18 && times.length > 4
      ? halves.filter(areRoutes)
      : [];
  if (routes.length === 1 && !options.columns) {
    const answers = [routes[0] ?? [], []].map((half) => ({
      columns: columns.map((column) => (half.includes(column) ? 'machine' : column.role)),
    }));
    throw question((w) => w.halfRoutes, { path: 'columns' }, answers);
  }
  if (options.columns || times.some(({ heading }) => machineNumberOf(heading) !== undefined)) return;
  if (!options.format && times.length > 2 && rows.length > 2 && rows.every(isPermutation)) {
    throw question((w) => w.machinesAlone, { path: 'format' }, [{ format: 'csv' }]);
  }
  const [first] = columns;
  if (
    first &&
    (columns.length === 3 || columns.length === 4) &&
    times.length >= columns.length - 1 &&
    isGrouping(first)
  ) {
    const long: Role[] =
      columns.length === 3 ? ['name', 'machine', 'time'] : ['name', 'step', 'machine', 'time'];
    const answers = [{ columns: long }, { columns: columns.map(({ role }) => role) }];
    throw question((w) => w.maybeLong, { ...table.grid.placeOf(0, 0), path: 'columns' }, answers);
  }
}

/** Dates that a spreadsheet or a database left as numbers, such as 45352 and 20240301, would never be missed. */
export function checkNumberedDates(columns: Column[], table: Table): void {
  const at = columns.findIndex(
    ({ role, isGiven, sample }) =>
      role === 'due' && !isGiven && filled(sample).length > 0 && filled(sample).every(dateOfNumber),
  );
  if (at < 0 || table.grid.height > 300) return;
  const work = columns
    .filter(({ role }) => role === 'time')
    .flatMap(numbersOf)
    .reduce((sum, time) => sum + (time || 0), 0);
  const cells = columns.flatMap(({ role, sample }) => (role === 'due' || role === 'release' ? sample : []));
  const [first = ''] = filled(columns[at]?.sample ?? []);
  if (work === 0 || 4 * work > Number(first)) return;
  const [start] = cells.flatMap((cell) => dateOfNumber(cell) ?? []).sort();
  const place = { ...table.grid.placeOf(1, at), path: 'start' };
  throw question((w) => w.maybeDate(excerpt(first), dateOfNumber(first) ?? ''), place, [
    { start },
    withRole(columns, at, 'due'),
  ]);
}
