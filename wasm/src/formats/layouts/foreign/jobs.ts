import { isRecord } from '../../../instance/conform.js';
import type { Attempt } from '../../attempt.js';
import { isMachinesCaption } from '../../captions.js';
import { excerpt, refusal, tooMany } from '../../refusal.js';
import { withMachinesFirst } from '../../routes.js';
import type { Cell } from '../../table/cells.js';
import { CURRENT, keyOf, wordsOf } from '../../table/vocabulary.js';
import { LETTERS } from '../../table/words.js';
import { areTimesByMachine } from '../times-and-machines.js';

/** A job as another program wrote it, with the key that it stood under. */
export interface Entry {
  name?: string;
  fields: Record<string, unknown>;
}

type Cells = Map<string, Cell>;
/** One way to do an operation, with whatever else was said of it. */
type Task = [machine: Cell, time: Cell, others?: Cells];

export const isScalar = (value: unknown) => typeof value !== 'object' || value === null;
export const isList = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isScalar);
export const isMatrix = (value: unknown): value is unknown[][] =>
  Array.isArray(value) && value.length > 0 && value.every(isList);

const MEANINGS = new Map<string, ReturnType<typeof CURRENT.meaningOf>>();

/** Every job repeats the same few keys. */
export function meaningOfKey(key: string) {
  if (MEANINGS.size > 500) MEANINGS.clear();
  if (!MEANINGS.has(key))
    MEANINGS.set(
      key,
      key === 'm'
        ? 'machine'
        : (CURRENT.meaningOf(key) ?? (key.length === 1 ? LETTERS[key.toLowerCase()] : undefined)),
    );
  return MEANINGS.get(key);
}

export function cellOf(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  return isList(value)
    ? value.join('; ')
    : value === null || value === undefined
      ? ''
      : JSON.stringify(value);
}

const isOptionsKey = (key: string) => /option|alternative|mode|choice|candidate|eligible/i.test(key);
const keyWith = (fields: object, test: (key: string) => boolean) => Object.keys(fields).find(test);
const isMachineKey = (key: string) => meaningOfKey(key) === 'machine';
const isTimeKey = (key: string) => meaningOfKey(key) === 'time';

function notATask(value: unknown) {
  return refusal((w) => w.notAnOperation(excerpt(JSON.stringify(value))));
}

/** The alternatives of one operation. */
function tasksIn(step: unknown): Task[] {
  if (isList(step) && step.length === 2) return [[cellOf(step[0]), cellOf(step[1])]];
  if (Array.isArray(step) && !isList(step)) return step.flatMap(tasksIn);
  if (!isRecord(step)) throw notATask(step);
  const nested = keyWith(
    step,
    (key) =>
      !isScalar(step[key]) &&
      !isList(step[key]) &&
      (isOptionsKey(key) || isMachineKey(key) || isTimeKey(key)),
  );
  const timeKey = keyWith(step, isTimeKey);
  const machineKey =
    keyWith(step, isMachineKey) ??
    keyWith(step, (key) => key !== timeKey && typeof step[key] === 'string' && !/id$/i.test(key));
  // Only the jobs have predecessors here, so the mark keeps an operation's from passing for theirs.
  const others: Cells = new Map(
    Object.entries(step)
      .filter(
        ([key]) =>
          ![nested, timeKey, machineKey].includes(key) &&
          !['name', 'step', 'machine'].includes(meaningOfKey(key) ?? ''),
      )
      .map(([key, value]) => [meaningOfKey(key) === 'after' ? `'${key}` : key, cellOf(value)]),
  );
  if (nested)
    return tasksIn(step[nested]).map(([machine, time, own = []]) => [
      machine,
      time,
      new Map([...others, ...own]),
    ]);
  if (!timeKey || !machineKey) {
    // Times under the names of their machines.
    if (timeKey || machineKey || !Object.values(step).every(isScalar)) throw notATask(step);
    return Object.entries(step).map(([machine, time]) => [machine, cellOf(time)]);
  }
  const [machines, times] = [[step[machineKey]].flat(), step[timeKey]];
  if (Array.isArray(times) && times.length !== machines.length) throw notATask(step);
  return machines.map((machine, at) => [
    cellOf(machine),
    cellOf(Array.isArray(times) ? times[at] : times),
    others,
  ]);
}

/** Operations in the order of their own numbers, if they have any. */
function inOrder(steps: unknown[]): unknown[] {
  const [first] = steps;
  const key =
    isRecord(first) &&
    keyWith(
      first,
      (own) =>
        wordsOf(own).some((word) => /^(step|seq|sequence|order|position)$/.test(word)) &&
        typeof first[own] === 'number',
    );
  return key
    ? steps.toSorted((a, b) => Number(Reflect.get(Object(a), key)) - Number(Reflect.get(Object(b), key)))
    : steps;
}

/** The keys that hold a job's route: one for its operations, or one for its machines and one for its times. */
function routeKeysOf(fields: Entry['fields']): string[] {
  const machines = keyWith(fields, (key) => isMachinesCaption(key) && isList(fields[key]));
  const times = keyWith(fields, (key) => isTimeKey(key) && isList(fields[key]));
  if (machines && times) return [machines, times];
  const steps = keyWith(fields, (key) => Array.isArray(fields[key]) && !isList(fields[key]));
  return steps ? [steps] : [];
}

function routesOf(entries: Entry[], [key = '', timesKey]: string[], attempt: Attempt): Task[][][] {
  const listAt = (fields: Entry['fields'], at: string) => {
    const list = fields[at];
    if (Array.isArray(list)) return list;
    throw notATask(fields);
  };
  if (!timesKey) {
    const routes = entries.map(({ fields }) => inOrder(listAt(fields, key)).map(tasksIn));
    return routes.some((route) => route.some(([task]) => task?.[2]))
      ? routes
      : withMachinesFirst(routes, attempt);
  }
  const matrixAt = (at: string) => ({
    headings: [],
    rows: entries.map(({ fields }) => ({ line: 0, start: 0, cells: listAt(fields, at).map(cellOf) })),
  });
  const [machines, times] = [matrixAt(key), matrixAt(timesKey)];
  const isByMachine = areTimesByMachine({ times, machines }, false, attempt);
  const first = machines.rows.some(({ cells }) => cells.includes(0)) ? 0 : 1;
  return machines.rows.map(({ cells }, job) => {
    const own = times.rows[job]?.cells ?? [];
    if (own.length !== cells.length) throw refusal((w) => w.unevenList(job + 1, own.length, cells.length));
    return cells.map((machine, step) => [[machine, own[isByMachine ? Number(machine) - first : step] ?? '']]);
  });
}

/** A job's own values. A list of times is spread over a column for each machine. */
function cellsOf(
  { name, fields }: Entry,
  skipped: string[],
  machines: string[] | undefined,
  hasIds: boolean,
): Cells {
  const cells: Cells = new Map(name === undefined ? [] : [['name', name]]);
  for (const [key, value] of Object.entries(fields)) {
    if (skipped.includes(key)) continue;
    if (isTimeKey(key) && !isScalar(value)) {
      for (const [at, time] of Object.entries(value as object)) {
        const heading = Array.isArray(value)
          ? ((value.length === machines?.length ? machines[Number(at)] : undefined) ?? `M${Number(at) + 1}`)
          : at;
        cells.set(/^\d+$/.test(heading) ? `M${heading}` : heading, time === null ? '-' : cellOf(time));
      }
    } else if (meaningOfKey(key) === 'after' && !hasIds) {
      // Without ids, only our own key says where counting starts.
      if (key === 'after' && isList(value))
        cells.set(key, value.map((job) => `#${Number(job) + 1}`).join(' '));
      else cells.set(`'${key}`, cellOf(value));
    } else cells.set(key, cellOf(value));
  }
  return cells;
}

/** The jobs as a table with a header: a row for each job, or if they have routes for each way to do an operation. */
export function rowsOfJobs(
  entries: Entry[],
  machines: string[] | undefined,
  attempt: Attempt,
): { rows: Cell[][]; isLong: boolean } {
  const [{ name, fields } = { fields: {} }] = entries;
  const routeKeys = routeKeysOf(fields);
  const nameKeys = [
    ...(name === undefined ? [] : ['name']),
    ...Object.keys(fields).filter((key) => meaningOfKey(key) === 'name' && !routeKeys.includes(key)),
  ];
  const jobs = entries.map((entry) => cellsOf(entry, routeKeys, machines, nameKeys.length > 0));
  const isLong = routeKeys.length > 0;
  const isLinked = Object.keys(fields).some((key) => meaningOfKey(key) === 'after');
  const label =
    nameKeys.find((key) => (keyOf(key).includes('name') ? !isLinked : isLinked)) ?? nameKeys[0] ?? '';
  const rows = !isLong
    ? jobs
    : routesOf(entries, routeKeys, attempt).flatMap((route, job) => {
        const own = [...(jobs[job] ?? [])].filter(([key]) => !nameKeys.includes(key));
        if (route.length === 0) throw notATask(entries[job]?.fields);
        return route.flatMap((tasks, step) =>
          tasks.map(([machine, time, others = []]): Cells => {
            const cells: [string, Cell][] = [
              ['job', isLinked && label ? (jobs[job]?.get(label) ?? '') : job + 1],
              ['jobName', jobs[job]?.get(label) ?? ''],
              ['step', step + 1],
              ['machine', machine],
              ['time', time],
            ];
            return new Map([
              ...cells,
              ...own.map(([key, cell]): [string, Cell] => [
                cells.some(([used]) => used === key) ? `'${key}` : key,
                cell,
              ]),
              ...others,
            ]);
          }),
        );
      });
  const headings = new Set<string>();
  for (const row of rows) for (const key of row.keys()) headings.add(key);
  if (headings.size > attempt.limits.machines + 100) throw tooMany(attempt.limits.machines, 'machines');
  if (headings.size * rows.length > 6 * attempt.limits.operations)
    throw tooMany(attempt.limits.operations, 'operations');
  const keys = [...headings];
  return { rows: [keys, ...rows.map((row) => keys.map((key) => row.get(key) ?? ''))], isLong };
}
