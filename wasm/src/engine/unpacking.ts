import type { Feature, Field, ModelShape } from '../types/catalog.js';
import type { Instance } from '../types/instance.js';
import type { RouteStep } from '../types/shop.js';
import type { NativeInstance } from './native.js';

type Fields = Record<string, unknown>;

function keysIn(data: NativeInstance, fields: (Field | Feature)[], prefix = ''): Fields {
  const valueAt = (field: Field | Feature) => {
    const value = data.parameters[prefix + field.name];
    if (field.type === 'list') return data.lists[field.name];
    if (field.type === 'tables') return data.setups.length > 0 ? data.setups : undefined;
    if (field.type !== 'group')
      return field.type === 'choice' && value !== undefined ? field.choices[value]?.value : value;
    const group = keysIn(data, field.fields, `${field.name}.`);
    return Object.keys(group).length > 0 ? group : undefined;
  };
  return Object.fromEntries(
    fields.map((field) => [field.name, valueAt(field)]).filter(([, value]) => value !== undefined),
  );
}

function routesIn({ routes, options }: NativeInstance): RouteStep[][] {
  let at = 0;
  const nextOption = () => ({ machine: options[at++] as number, time: options[at++] as number });
  return routes.map((counts) =>
    Array.from(counts, (length) =>
      length === 1 ? nextOption() : { options: Array.from({ length }, nextOption) },
    ),
  );
}

/** The instance that the core's generator made. */
export function unpack(data: NativeInstance, model: ModelShape): Instance {
  const columns: Record<string, unknown[]> = { ...data.columns, operations: routesIn(data) };
  const names = [...model.itemFields, ...model.itemFeatures].map(({ name }) => name);
  const isGiven = (cell: unknown) => (Array.isArray(cell) ? cell.length > 0 : typeof cell === 'number');
  const items = Array.from({ length: data.count }, (_, item) =>
    Object.fromEntries(
      names.map((name) => [name, columns[name]?.[item]]).filter(([, cell]) => isGiven(cell)),
    ),
  );
  const keys = keysIn(data, [...model.parameters, ...model.features]);
  return { model: model.id, ...keys, [model.itemKey]: items } as unknown as Instance;
}
