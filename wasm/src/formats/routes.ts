import type { Place } from '../errors.js';
import type { Attempt } from './attempt.js';
import { excerpt, refusal, tooMany } from './refusal.js';
import type { Operation, Sketch } from './sketch.js';
import { type Cell, isBlank } from './table/cells.js';
import { checkTwins } from './table/jobs.js';
import { nameIn } from './table/names.js';
import { CURRENT, machineNumberOf } from './table/vocabulary.js';

/** A machine as the input labels it, with its time. */
export interface Option {
  machine: Cell;
  time: number;
  placeOf(key: string): Place;
}

export interface Step {
  options: Option[];
  /** It stays a list of options even if it has one. */
  isChoice?: boolean;
  family?: string;
}

export interface Numbering {
  /** The machines' names, where the input lists them. */
  listed?: string[];
  /** How many machines the input announces. */
  count?: number;
  /** Numbers count from 1 and may leave gaps, as `serialize` writes them. */
  isCounted?: boolean;
}

/** The number in a cell such as 2 or M2, or NaN. */
export const machineIn = (cell: Cell = '') =>
  isBlank(cell) ? Number.NaN : Number(cell) || (machineNumberOf(cell) ?? Number(cell));

/** Whether the numbers are 0 to n − 1 or 1 to n, in any order. */
export function isPermutation(numbers: number[]): boolean {
  const distinct = new Set(numbers);
  const first = distinct.has(0) ? 0 : 1;
  return (
    distinct.size === numbers.length &&
    numbers.every((number) => Number.isInteger(number) && number >= first && number < first + numbers.length)
  );
}

/** Whether these could number the machines: whole numbers from 0 or 1, with none left out. */
export const isNumbering = (numbers: number[]) => isPermutation([...new Set(numbers)]);

/** Each label's machine, and the names unless the labels only count. */
function stationsOf(options: Map<Cell, Option>, { listed, count, isCounted }: Numbering) {
  const labels = [...options.keys()];
  const placeOf = (label: Cell) => (options.get(label) as Option).placeOf('machine');
  const numberOf = (label: Cell) =>
    /^\s*\d+(\.0+)?\s*$/.test(String(label)) ? Number(label) : machineNumberOf(label);
  const numbers = labels.map(numberOf);
  const known = numbers.filter((number) => number !== undefined);
  const first = !isCounted && known.includes(0) ? 0 : 1;
  const highest = known.reduce((most, number) => Math.max(most, number), 0);
  const size = listed?.length ?? count;
  // Numbers with wide gaps, such as 101 and 205, are names.
  const areIndices = known.length === labels.length && (isCounted || highest - first < 2 * labels.length);
  if (size !== undefined || areIndices) {
    const indices = labels.map((label, at) => {
      const named =
        listed && (numbers[at] === undefined || !isCounted) ? listed.indexOf(nameIn(label) ?? '') : -1;
      const index = named >= 0 ? named : (numbers[at] ?? -1) - first;
      if (index >= 0 && index < (size ?? Number.POSITIVE_INFINITY)) return index;
      throw refusal((w) => w.noSuchMachine(excerpt(label), size ?? labels.length), placeOf(label));
    });
    return { indices, names: listed, size: size ?? highest - first + 1 };
  }
  const stray = labels.find((label) =>
    typeof label === 'number'
      ? !Number.isInteger(label) || label < 0
      : /^\s*(-\d+|\d+\.\d+|#.*[!?]|#N\/A)\s*$/.test(label),
  );
  if (stray !== undefined) throw refusal((w) => w.notAMachine(excerpt(stray)), placeOf(stray));
  const nameOf = (label: Cell) => nameIn(label)?.normalize() ?? '';
  const names = [...new Set(labels.map(nameOf))];
  const field = labels.find(
    (label) => ['due', 'time'].includes(CURRENT.meaningOf(label) ?? '') && !/ing$/i.test(String(label)),
  );
  if (labels.length > 1 && labels.every((label) => CURRENT.isJobLabel(label)))
    throw refusal((w) => w.fieldAsMachine(excerpt(labels[0])), placeOf(labels[0] as Cell));
  if (field !== undefined) throw refusal((w) => w.fieldAsMachine(excerpt(field)), placeOf(field));
  checkTwins(names, (name) => placeOf(labels.find((label) => nameOf(label) === name) as Cell));
  const isOneSeries = new Set(names.map((name) => name.replace(/\d+$/, ''))).size === 1;
  if (isOneSeries) names.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  return { indices: labels.map((label) => names.indexOf(nameOf(label))), names, size: names.length };
}

/** The sketch with a route for each of its jobs, and its machines numbered. */
export function routedSketch(
  sketch: Sketch,
  routes: Step[][],
  { limits }: Attempt,
  numbering: Numbering = {},
): Sketch {
  const firstUses = new Map<Cell, Option>();
  for (const route of routes) {
    for (const { options } of route)
      for (const option of options) if (!firstUses.has(option.machine)) firstUses.set(option.machine, option);
    if (firstUses.size > 2 * limits.machines) throw tooMany(limits.machines, 'machines');
  }
  const { indices, names, size } = stationsOf(firstUses, numbering);
  if (size > limits.machines) throw tooMany(limits.machines, 'machines');
  const stations = new Map([...firstUses.keys()].map((label, at) => [label, indices[at] as number]));
  const numbered = ({ machine, time }: Option) => ({ machine: stations.get(machine) as number, time });
  for (const [at, job] of sketch.jobs.entries()) {
    job.operations = routes[at]?.map(({ options, isChoice, family }): Operation => {
      const operation =
        options.length === 1 && !isChoice
          ? numbered(options[0] as Option)
          : { options: options.map(numbered) };
      return family === undefined ? operation : { ...operation, family };
    });
  }
  return {
    ...sketch,
    machines: names,
    stationCount: size,
    placeOf(job, keys) {
      const [field, step, key = 'time', option = 0, optionKey] = keys;
      const found =
        field === 'operations' || field === 'times'
          ? routes[job]?.[Number(step)]?.options[Number(option)]
          : undefined;
      return found?.placeOf(optionKey ?? key) ?? sketch.placeOf(job, keys);
    },
  };
}

/** Bare pairs have the machine first, unless only the second numbers can be machines. */
export function withMachinesFirst<Pair extends [Cell, Cell, ...unknown[]]>(
  routes: Pair[][][],
  attempt: Attempt,
): Pair[][][] {
  const [firsts = [], seconds = []] = [0, 1].map((at) => [
    ...new Set(routes.flat(2).map((pair) => Number(pair[at]))),
  ]);
  const isZeroBased = seconds.includes(0) && !firsts.includes(0) && seconds.length < firsts.length;
  const areMachines =
    isNumbering(seconds) && (isZeroBased || (!isNumbering(firsts) && seconds.length < firsts.length));
  if (firsts.some(Number.isNaN) || !(areMachines || seconds.every(Number.isNaN))) return routes;
  attempt.note((w) => w.timeFirst);
  return routes.map((route) =>
    route.map((step) => step.map(([time, machine]) => [machine, time] as unknown as Pair)),
  );
}
