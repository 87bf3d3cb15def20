import * as v from 'valibot';
import type { Feature, Field, ModelShape } from '../types/catalog.js';
import { isRecord, listOf, number, objectOf, oneOf, string } from './conform.js';

// Only names and types. The ranges are the core's.

const anything = v.unknown();

/**
 * A list that is checked in one sweep where all is well, since there can be a million entries. It is then
 * not copied either. The entry's schema is needed only to say what is wrong.
 */
export function longListOf(entry: v.GenericSchema, isRight: (entry: unknown) => boolean): v.GenericSchema {
  const slow = listOf(entry);
  return v.lazy((value) =>
    Array.isArray(value) && value.findIndex((it) => !isRight(it)) < 0 ? anything : slow,
  );
}

const isNumber = (value: unknown) => typeof value === 'number';
const numbers = longListOf(number, isNumber);
const numbersOrNulls = longListOf(v.nullable(number), (value) => value === null || isNumber(value));

function keyCountOf(object: object): number {
  let count = 0;
  for (const _ in object) count++;
  return count;
}

function isOption(value: unknown, otherKeys = 0): boolean {
  return (
    isRecord(value) && isNumber(value.machine) && isNumber(value.time) && keyCountOf(value) === 2 + otherKeys
  );
}

function isStep(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const family = isNumber(value.family) ? 1 : 0;
  if (!Array.isArray(value.options)) return isOption(value, family);
  return keyCountOf(value) === 1 + family && value.options.findIndex((option) => !isOption(option)) < 0;
}

const option = { machine: number, time: number };
const plainStep = objectOf({ ...option, family: v.optional(number) });
const listedStep = objectOf({ options: listOf(objectOf(option)), family: v.optional(number) });
const isListed = (step: unknown) =>
  isRecord(step) && ('options' in step || !('machine' in step || 'time' in step));
const route = longListOf(
  v.lazy((step) => (isListed(step) ? listedStep : plainStep)),
  isStep,
);

const setupTables = listOf(
  objectOf({ machine: v.optional(number), times: listOf(numbers), first: v.optional(numbers) }),
);

function schemaOf(field: Field | Feature, list: v.GenericSchema): v.GenericSchema {
  switch (field.type) {
    case 'number':
    case 'integer':
      return number;
    case 'choice':
      return oneOf(field.choices.map(({ value }) => value));
    case 'list':
      return list;
    case 'flag':
      return v.boolean('boolean');
    case 'indices':
      return numbers;
    case 'group':
      return objectOf(entriesOf(field.fields));
    case 'tables':
      return setupTables;
  }
}

export function entriesOf(
  fields: (Field | Feature)[],
  list: v.GenericSchema = listOf(number),
  isOptional = (field: Field | Feature) => field.optional,
): v.ObjectEntries {
  return Object.fromEntries(
    fields.map((field) => [
      field.name,
      isOptional(field) ? v.optional(schemaOf(field, list)) : schemaOf(field, list),
    ]),
  );
}

export function instanceSchemaOf(model: ModelShape): v.GenericSchema {
  const name = v.optional(string);
  const work = model.work === 'operations' ? route : model.nullTime ? numbersOrNulls : numbers;
  return objectOf({
    version: v.optional(number),
    model: string,
    name,
    machines: v.optional(listOf(string)),
    ...entriesOf(model.parameters, numbers, () => false),
    ...entriesOf(model.features),
    [model.itemKey]: listOf(
      objectOf({ name, ...entriesOf([...model.itemFields, ...model.itemFeatures], work) }),
    ),
  });
}
