import { withEngine } from './engine/shared.js';
import type { SchedlabError } from './errors.js';
import { snapshot } from './instance/snapshot.js';
import type { CurvePoint, ModelInfo } from './types/catalog.js';
import type { FlowShop, Instance, InstanceOf, ModelId } from './types/instance.js';
import type { EvaluateOptions, GenerateOptions } from './types/options.js';
import type { Result } from './types/result.js';

// These take time in proportion to their input, so they run on the calling thread.

/** The result of a given order. */
export function evaluate<I extends Instance>(
  instance: I,
  sequence: readonly number[],
  options?: EvaluateOptions,
): Promise<Result<I['model']>> {
  const copies = [snapshot(instance), snapshot(sequence), snapshot(options)] as const;
  return withEngine((engine) => engine.evaluate(...copies));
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
export function validate(instance: unknown): Promise<SchedlabError[]> {
  const copy = snapshot(instance);
  return withEngine((engine) => engine.validate(copy));
}

/** The solvers that do not apply to the instance, each with the error that `solve` would give. */
export function refusals(instance: Instance): Promise<Record<string, SchedlabError>> {
  const copy = snapshot(instance);
  return withEngine((engine) => engine.refusals(copy));
}

/** Points of the instance's learning curve, for a plot. */
export function learningCurve(instance: Instance): Promise<CurvePoint[]> {
  const copy = snapshot(instance);
  return withEngine((engine) => engine.learningCurve(copy));
}
