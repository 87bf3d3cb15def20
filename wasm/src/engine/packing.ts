import { itemsOf } from '../instance/items.js';
import type { Feature, Field, ModelShape } from '../types/catalog.js';
import type { Instance } from '../types/instance.js';
import type { MachineOption, SetupTable } from '../types/shop.js';
import type { Packed, PackedRoutes, PackedRows, Values } from './native.js';

type Fields = Record<string, unknown>;
type Operation = Partial<MachineOption> & { options?: MachineOption[]; family?: number };

/** As `kNoValue` in the core. A user's own minus infinity travels as NaN, which is refused in the same words. */
const NO_VALUE = Number.NEGATIVE_INFINITY;
const packedNumber = (value: number | null | undefined) =>
  value === NO_VALUE ? Number.NaN : (value ?? NO_VALUE);

/** The single numbers that the object has, with each choice as its index. A group's keys go under their paths. */
export function valuesOf(object: object, fields: (Field | Feature)[], prefix = ''): Values {
  const values: Values = {};
  for (const field of fields) {
    const value = (object as Fields)[field.name];
    if (value === undefined || Array.isArray(value)) continue;
    if (field.type === 'group')
      Object.assign(values, valuesOf(value as object, field.fields, `${field.name}.`));
    else if (field.type === 'choice')
      values[prefix + field.name] = field.choices.findIndex((choice) => choice.value === value);
    else values[prefix + field.name] = Number(value);
  }
  return values;
}

function packedRows(rows: (number | null)[][], withNulls = false): PackedRows {
  const lengths = rows.map((row) => row.length);
  const numbers = new Float64Array(lengths.reduce((sum, length) => sum + length, 0));
  let at = 0;
  for (const row of rows) {
    if (withNulls)
      for (let entry = 0; entry < row.length; entry++) numbers[at + entry] = packedNumber(row[entry]);
    else numbers.set(row as number[], at);
    at += row.length;
  }
  return { numbers, lengths };
}

/** Plain loops that allocate nothing, since there can be a million operations. */
function packedRoutes(routes: Operation[][]): PackedRoutes {
  const lengths = routes.map((route) => route.length);
  const steps = lengths.reduce((sum, length) => sum + length, 0);
  const families = new Float64Array(steps).fill(NO_VALUE);
  const optionCounts = new Int32Array(steps).fill(-1);
  let count = 0;
  for (const route of routes)
    for (let at = 0; at < route.length; at++) count += route[at]?.options?.length ?? 1;
  const options = new Float64Array(2 * count);
  let [step, next] = [0, 0];
  const add = (option: MachineOption) => {
    options[next++] = option.machine;
    options[next++] = option.time;
  };
  const addStep = (operation: Operation) => {
    if (operation.family !== undefined) families[step] = packedNumber(operation.family);
    if (operation.options) {
      optionCounts[step] = operation.options.length;
      operation.options.forEach(add);
    } else add(operation as MachineOption);
    step++;
  };
  for (const route of routes) route.forEach(addStep);
  return { lengths, families, optionCounts, options };
}

function packedColumns(items: Fields[], fields: (Field | Feature)[]): Packed['columns'] {
  const columns: Packed['columns'] = {};
  for (const { name, type } of fields) {
    if (type === 'list' || type === 'indices' || items.every((item) => item[name] === undefined)) continue;
    const cells = items.map((item) => item[name] as number | undefined);
    const gaps = cells.flatMap((cell, item) => (cell === undefined ? [item] : []));
    columns[name] = { values: Float64Array.from(cells, (cell) => cell ?? 0), gaps };
  }
  return columns;
}

/** A copy of all the instance's numbers. */
export function pack(instance: Instance, model: ModelShape): Packed {
  const items = itemsOf(instance) as unknown as Fields[];
  const keys = instance as unknown as Fields;
  const listsAt = <T>(key: string) => items.map((item) => (item[key] ?? []) as T[]);
  const byStation = model.features.filter(({ name, type }) => type === 'list' && keys[name]);
  return {
    model: model.id,
    count: items.length,
    parameters: valuesOf(instance, [...model.parameters, ...model.features]),
    columns: packedColumns(items, [...model.itemFields, ...model.itemFeatures]),
    lists: Object.fromEntries(byStation.map(({ name }) => [name, keys[name] as number[]])),
    namedStations: instance.machines?.length,
    times: packedRows(listsAt('times'), model.nullTime !== null),
    after: items.some(({ after }) => after) ? packedRows(listsAt('after')) : undefined,
    routes: model.work === 'operations' ? packedRoutes(listsAt('operations')) : undefined,
    setups: ((keys.setups ?? []) as SetupTable[]).map(({ machine, times, first }) => ({
      machine: packedNumber(machine),
      times: packedRows(times),
      first: first?.slice(),
    })),
  };
}

/** How many numbers the core must read before it can say anything about the instance. */
export function bulkOf({ times, after, routes, setups }: Packed): number {
  const rows = [times, after, ...setups.map((table) => table.times)];
  return rows.reduce((sum, list) => sum + (list?.numbers.length ?? 0), (routes?.options.length ?? 0) / 2);
}
