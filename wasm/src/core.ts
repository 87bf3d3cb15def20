import { coreSolveOptions, evaluationOf, settingsOf, startOf } from './engine/arguments.js';
import { answerOf, Engine } from './engine/engine.js';
import type { Report } from './engine/native.js';
import { prepare } from './engine/prepare.js';
import { progressOf } from './engine/result.js';
import { conform } from './instance/conform.js';
import type { Instance, InstanceOf, ModelId } from './types/instance.js';
import type { CoreSolveOptions, EvaluateOptions, GenerateOptions } from './types/options.js';
import type { Result } from './types/result.js';
import type { Order } from './types/shop.js';

export { type ErrorCode, SchedlabError } from './errors.js';
export type * from './types/index.js';

/** The solvers on the calling thread, which they block while they run. */
export interface Core {
  solve<I extends Instance>(instance: I, options?: CoreSolveOptions): Result<I['model']>;
  evaluate<I extends Instance>(instance: I, order: Order, options?: EvaluateOptions): Result<I['model']>;
  generate<M extends ModelId>(model: M, options?: GenerateOptions): InstanceOf<M>;
}

function solveOn(engine: Engine, instance: Instance, options: CoreSolveOptions = {}): Result {
  const given = conform(coreSolveOptions, options, 'options') as CoreSolveOptions;
  const prepared = prepare(instance);
  const settings = {
    ...settingsOf(given, engine.model(prepared.model.id), engine.catalog),
    ...startOf(given, prepared),
  };
  // A listener's exception is held back, since it must not unwind the solver's stack.
  const thrown: unknown[] = [];
  const tell = (report: Report) => {
    try {
      if (thrown.length === 0) given.onProgress?.(progressOf(report, prepared));
    } catch (error) {
      thrown.push(error);
    }
  };
  const { trace, ...outcome } = answerOf(
    engine.runtime.native.solve(prepared.packed, settings, tell),
    prepared,
  );
  tell(outcome);
  if (thrown.length > 0) throw thrown[0];
  return engine.resultOf(prepared, settings.trace ? { ...outcome, trace } : outcome);
}

/** Loads a private copy of the solvers, for people who run their own workers. */
export async function load(): Promise<Core> {
  const engine = await Engine.load();
  return {
    solve: (instance, options) => solveOn(engine, instance, options),
    evaluate: (instance, order, options) => engine.evaluate(evaluationOf(instance, order, options)),
    generate: <M extends ModelId>(model: M, options?: GenerateOptions) =>
      engine.generate(model, options) as InstanceOf<M>,
  };
}
