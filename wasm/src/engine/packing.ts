import { itemsOf, optionsOf } from '../instance/items.js';
import type { Feature, Field, ModelShape } from '../types/catalog.js';
import type { Instance } from '../types/instance.js';
import type { RouteStep, SetupTable } from '../types/shop.js';
import type { Packed, PackedRoutes, PackedRows, Values } from './native.js';

type Fields = Record<string, unknown>;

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

function packedRoutes(routes: RouteStep[][]): PackedRoutes {
  const lengths = routes.map((route) => route.length);
  const steps = lengths.reduce((sum, length) => sum + length, 0);
  const families = new Float64Array(steps);
  const optionCounts = new Int32Array(steps);
  let [step, count] = [0, 0];
  for (const route of routes) {
    for (const operation of route) {
      const listed = (operation as { options?: unknown[] }).options?.length;
      families[step] = packedNumber(operation.family);
      optionCounts[step++] = listed ?? -1;
      count += listed ?? 1;
    }
  }
  const options = new Float64Array(2 * count);
  let at = 0;
  for (const route of routes) {
    for (const operation of route) {
      for (const { machine, time } of optionsOf(operation)) {
        options[at++] = machine;
        options[at++] = time;
      }
    }
  }
  return { lengths, families, optionCounts, options };
}

function packedColumns(items: Fields[], fields: (Field | Feature)[]): Packed['columns'] {
  const columns: Packed['columns'] = {};
  for (const { name, type } of fields) {
    if (type === 'list' || type === 'indices') continue;
    const cells = items.map((item) => item[name] as number | undefined);
    const gaps = cells.flatMap((cell, item) => (cell === undefined ? [item] : []));
    if (gaps.length < cells.length)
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
    after: packedRows(listsAt('after')),
    routes: packedRoutes(model.work === 'operations' ? listsAt('operations') : []),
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
  return rows.reduce((sum, { numbers }) => sum + numbers.length, routes.options.length / 2);
}
