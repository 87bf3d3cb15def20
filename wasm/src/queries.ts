import { evaluationOf } from './engine/arguments.js';
import { asProblems } from './engine/engine.js';
import { type Prepared, prepare } from './engine/prepare.js';
import { withEngine } from './engine/shared.js';
import type { SchedlabError } from './errors.js';
import { snapshot } from './instance/snapshot.js';
import type { Classification, CurvePoint, ModelInfo } from './types/catalog.js';
import type { FlowShop, Instance, InstanceOf, ModelId } from './types/instance.js';
import type { EvaluateOptions, GenerateOptions } from './types/options.js';
import type { Result } from './types/result.js';
import type { Order } from './types/shop.js';

// These take time in proportion to their input, so they run on the calling thread.

/** The result of a given sequence, or plan where the model has plans. */
export async function evaluate<I extends Instance>(
  instance: I,
  order: Order,
  options?: EvaluateOptions,
): Promise<Result<I['model']>> {
  const evaluation = evaluationOf(instance, order, options);
  return withEngine((engine) => engine.evaluate(evaluation));
}

/** A seeded random instance. */
export function generate<M extends ModelId>(model: M, options?: GenerateOptions): Promise<InstanceOf<M>> {
  const copy = snapshot(options);
  return withEngine((engine) => engine.generate(model, copy) as InstanceOf<M>);
}

/** Benchmark instance 1 to 120 of Taillard (1993), rebuilt from its seed. */
export function taillard(number: number): Promise<FlowShop> {
  return withEngine((engine) => engine.taillard(number) as FlowShop);
}

/** The models, with their parameters and solvers. */
export function catalog(): Promise<ModelInfo[]> {
  return withEngine((engine) => structuredClone(engine.catalog));
}

/** What is wrong with an instance: nothing, or up to 100 errors with their paths. */
export async function validate(instance: unknown): Promise<SchedlabError[]> {
  let prepared: Prepared;
  try {
    prepared = prepare(instance);
  } catch (error) {
    return asProblems(error);
  }
  return withEngine((engine) => engine.problems(prepared));
}

/** The solvers that do not apply to the instance, each with the error that `solve` would give. */
export async function refusals(instance: Instance): Promise<Record<string, SchedlabError>> {
  const prepared = prepare(instance);
  return withEngine((engine) => engine.refusals(prepared));
}

/** Points of the instance's learning curve, for a plot. */
export async function learningCurve(instance: Instance): Promise<CurvePoint[]> {
  const prepared = prepare(instance);
  return withEngine((engine) => engine.learningCurve(prepared));
}

/** The instance's three-field notation, and whether that problem is easy or hard. */
export async function classify(instance: Instance): Promise<Classification> {
  const prepared = prepare(instance);
  return withEngine((engine) => engine.classify(prepared));
}
