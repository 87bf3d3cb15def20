import { itemsOf } from '../instance/items.js';
import type { Field, ModelInfo } from '../types/catalog.js';
import type { Instance } from '../types/instance.js';
import type { NativeInstance, Packed, Values } from './native.js';

type Fields = Record<string, unknown>;

/** The fields that the object has, with each choice as its index. */
export function valuesOf(object: object, fields: Field[]): Values {
  const values: Values = {};
  for (const { name, type, choices } of fields) {
    const value = (object as Fields)[name];
    if (value === undefined) continue;
    values[name] =
      type === 'choice' ? choices.findIndex((choice) => choice.value === value) : (value as number);
  }
  return values;
}

export function pack(instance: Instance, model: ModelInfo): Packed {
  const items = itemsOf(instance);
  const lists = items.flatMap((item) => ('times' in item ? [item.times as number[]] : []));
  const lengths = lists.map((list) => list.length);
  const times = new Float64Array(lengths.reduce((sum, length) => sum + length, 0));
  let offset = 0;
  for (const list of lists) {
    times.set(list, offset);
    offset += list.length;
  }

  const columns: Packed['columns'] = {};
  for (const { name, type } of model.itemFields) {
    if (type === 'list') continue;
    const cells = items.map((item) => (item as unknown as Fields)[name] as number | undefined);
    columns[name] = {
      values: Float64Array.from(cells, (cell) => cell ?? 0),
      gaps: cells.flatMap((cell, item) => (cell === undefined ? [item] : [])),
    };
  }
  const parameters = valuesOf(instance, model.parameters);
  return { model: model.id, count: items.length, parameters, columns, times, lengths };
}

export function unpack({ count, parameters, columns }: NativeInstance, model: ModelInfo): Instance {
  const instance: Fields = { model: model.id };
  for (const { name, type, choices } of model.parameters) {
    instance[name] = type === 'choice' ? choices[parameters[name] ?? 0]?.value : parameters[name];
  }
  instance[model.itemKey] = Array.from({ length: count }, (_, item) => {
    const cells = model.itemFields.map(({ name }) => [name, columns[name]?.[item] ?? null]);
    return Object.fromEntries(cells.filter(([, cell]) => cell !== null));
  });
  return instance as unknown as Instance;
}
