import * as v from 'valibot';
import { conform, listOf, number, objectOf, oneOf, string } from '../instance/conform.js';
import { unknownName } from '../instance/nearest.js';
import type { Field, ModelInfo } from '../types/catalog.js';
import type { SolveOptions } from '../types/options.js';
import type { NativeSettings, Values } from './native.js';
import { valuesOf } from './packing.js';

const RUN_OPTIONS = ['timeLimit', 'iterationLimit', 'seed', 'memoryLimit'] as const;
const numbers = (names: readonly string[]) =>
  Object.fromEntries(names.map((name) => [name, v.optional(number)]));

const coreEntries = {
  solver: v.optional(string),
  ...numbers(RUN_OPTIONS),
  parameters: v.optional(v.unknown()),
  trace: v.optional(v.boolean('boolean')),
  onProgress: v.optional(v.function('function')),
};
const isSignal = (value: unknown) => typeof (value as AbortSignal | null)?.addEventListener === 'function';
const isWorkerCount = (value: unknown) =>
  Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 64;

export const coreSolveOptions = objectOf(coreEntries);
export const poolEntries = {
  workers: v.optional(v.custom(isWorkerCount, 'count')),
  signal: v.optional(v.custom(isSignal, 'signal')),
};
export const solveOptions = objectOf({ ...coreEntries, ...poolEntries });

// Anything wider would wrap round on its way into the core.
const isIndex = (value: unknown) => typeof value === 'number' && (value | 0) === value;
export const indices = listOf(v.custom<number>(isIndex, 'index'));
export const evaluateOptions = objectOf({ jobOrder: v.optional(listOf(v.nullish(indices))) });

function entriesOf(fields: Field[]): v.ObjectEntries {
  const schemaOf = ({ type, choices }: Field) =>
    type === 'choice' ? oneOf(choices.map((choice) => choice.value)) : number;
  return Object.fromEntries(fields.map((field) => [field.name, v.optional(schemaOf(field))]));
}

export function generatorValues(options: unknown, model: ModelInfo): Values {
  const schema = objectOf({ ...entriesOf(model.generatorOptions), seed: v.optional(number) });
  const given = conform(schema, options, 'options');
  return { ...valuesOf(given, model.generatorOptions), seed: given.seed ?? 1 };
}

/** Takes options whose shape is already checked. */
export function settingsOf(options: SolveOptions, model: ModelInfo, catalog: ModelInfo[]): NativeSettings {
  const { solver = 'auto', trace = false } = options;
  const hasSolver = ({ id }: { id: string }) => id === solver;
  // Another model's solver is left for the core to refuse as unsupported.
  if (!catalog.some(({ solvers }) => solvers.some(hasSolver))) {
    throw unknownName(
      solver,
      model.solvers.map(({ id }) => id),
      'solver',
    );
  }
  const fields = model.solvers.find(hasSolver)?.options;
  const parameters =
    fields && options.parameters !== undefined
      ? valuesOf(conform(objectOf(entriesOf(fields)), options.parameters, 'parameters', 'parameters'), fields)
      : {};
  const values: Values = {};
  for (const name of RUN_OPTIONS) {
    const value = options[name];
    if (value !== undefined) values[name] = value;
  }
  return { solver, options: values, parameters, trace };
}
