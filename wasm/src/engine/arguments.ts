import * as v from 'valibot';
import { SchedlabError } from '../errors.js';
import { conform, listOf, number, objectOf, string } from '../instance/conform.js';
import { unknownName } from '../instance/nearest.js';
import { entriesOf } from '../instance/schemas.js';
import { phrase } from '../text/phrase.js';
import type { Field, ModelInfo } from '../types/catalog.js';
import type { SolveOptions } from '../types/options.js';
import type { NativeOrder, NativeSettings, Values } from './native.js';
import { indices, packedOrder } from './orders.js';
import { valuesOf } from './packing.js';
import { type Prepared, prepare } from './prepare.js';

const RUN_OPTIONS = ['timeLimit', 'iterationLimit', 'seed', 'memoryLimit'] as const;
const numbers = (names: readonly string[]) =>
  Object.fromEntries(names.map((name) => [name, v.optional(number)]));

const coreEntries = {
  solver: v.optional(string),
  ...numbers(RUN_OPTIONS),
  parameters: v.optional(v.unknown()),
  start: v.optional(v.unknown()),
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

const evaluateOptions = objectOf({ jobOrder: v.optional(listOf(v.nullish(indices))) });

/** Copies of the arguments of `evaluate`, with their shapes checked. */
export interface Evaluation {
  prepared: Prepared;
  order: NativeOrder;
  jobOrder: (number[] | null | undefined)[];
}

export function evaluationOf(instance: unknown, given: unknown, options: unknown = {}): Evaluation {
  const prepared = prepare(instance);
  const order = packedOrder(given, prepared);
  const { jobOrder = [] } = conform(evaluateOptions, options, 'options');
  const batchesHoldJobs = prepared.model.itemKey === 'batches' && prepared.model.work === 'times';
  if (jobOrder.length > 0 && !batchesHoldJobs) {
    throw new SchedlabError(
      'invalid-input',
      phrase(({ input }) => input.strayJobOrder),
      { path: 'jobOrder' },
    );
  }
  return { prepared, order, jobOrder };
}

/** A copy of the option `start`, if it is set. */
export function startOf({ start }: SolveOptions, prepared: Prepared): Pick<NativeSettings, 'start'> {
  return start === undefined ? {} : { start: packedOrder(start, prepared, 'start') };
}

const optionsOf = (fields: Field[]) => entriesOf(fields, number, () => true);

export function generatorValues(options: unknown, model: ModelInfo): Values {
  const schema = objectOf({ ...optionsOf(model.generatorOptions), seed: v.optional(number) });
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
      ? valuesOf(conform(objectOf(optionsOf(fields)), options.parameters, 'parameters', 'parameters'), fields)
      : {};
  const values: Values = {};
  for (const name of RUN_OPTIONS) {
    const value = options[name];
    if (value !== undefined) values[name] = value;
  }
  return { solver, options: values, parameters, trace };
}
