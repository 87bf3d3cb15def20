import { SchedlabError } from '../errors.js';
import { conform, number } from '../instance/conform.js';
import { checkSize } from '../instance/limits.js';
import { checkShape, modelId } from '../instance/shape.js';
import type { CurvePoint, Limits, ModelInfo } from '../types/catalog.js';
import type { Instance } from '../types/instance.js';
import type { Result } from '../types/result.js';
import { evaluateOptions, generatorValues, indices } from './arguments.js';
import { compiledModule } from './compile.js';
import { instantiate, type Runtime } from './instantiate.js';
import { errorOf, type Outcome, type Packed, unwrap } from './native.js';
import { pack, unpack } from './packing.js';
import { detailsOf, summaryOf, withDeferredDetails } from './result.js';

/** Building more than this would hold a result up past its time limit, or after an abort. */
const MOST_EAGER_OPERATIONS = 50_000;

/** An instance of the right shape, ready for the core. */
export interface Prepared {
  instance: Instance;
  model: ModelInfo;
  packed: Packed;
}

/** The core on this thread, behind checked arguments and plain data. */
export class Engine {
  readonly catalog: ModelInfo[];
  /** Every model has the same. */
  readonly limits: Limits;

  private constructor(readonly runtime: Runtime) {
    this.catalog = unwrap(runtime.native.catalog());
    this.limits = this.model('flow-shop').limits;
  }

  static async load(): Promise<Engine> {
    return new Engine(await instantiate(await compiledModule()));
  }

  model(id: unknown): ModelInfo {
    const known = conform(modelId, id, 'model', 'model');
    return this.catalog.find((model) => model.id === known) as ModelInfo;
  }

  prepare(value: unknown): Prepared {
    checkSize(value, this.limits);
    const instance = checkShape(value);
    const model = this.model(instance.model);
    return { instance, model, packed: pack(instance, model) };
  }

  validate(instance: unknown): SchedlabError[] {
    try {
      return unwrap(this.runtime.native.problems(this.prepare(instance).packed)).map(errorOf);
    } catch (error) {
      if (error instanceof SchedlabError) return [error];
      throw error;
    }
  }

  refusals(instance: unknown): Record<string, SchedlabError> {
    const refusals = unwrap(this.runtime.native.refusals(this.prepare(instance).packed));
    return Object.fromEntries(refusals.map(({ solver, error }) => [solver, errorOf(error)]));
  }

  learningCurve(instance: unknown): CurvePoint[] {
    return unwrap(this.runtime.native.curve(this.prepare(instance).packed));
  }

  evaluate(value: unknown, order: unknown, options: unknown = {}): Result {
    const { instance, packed } = this.prepare(value);
    const sequence = conform(indices, order, 'sequence', 'sequence');
    const { jobOrder = [] } = conform(evaluateOptions, options, 'options');
    if (jobOrder.length > 0 && instance.model !== 'batch-forgetting') {
      const text = {
        en: 'jobOrder is only for batch-forgetting. Remove it.',
        zh: 'jobOrder 只适用于 batch-forgetting，请删除。',
      };
      throw new SchedlabError('invalid-input', text, { path: 'jobOrder' });
    }
    const schedule = unwrap(this.runtime.native.evaluate(packed, sequence, jobOrder));
    const summary = summaryOf(instance, {
      solver: 'evaluate',
      stopReason: 'completed',
      proof: null,
      objective: schedule.objective,
      lowerBound: null,
      sequence,
      seconds: 0,
      nodes: 0,
      iterations: 0,
    });
    return { ...summary, ...detailsOf(instance, sequence, schedule) };
  }

  /** The result of a run. Its objective, like its schedule, is the evaluator's. */
  resultOf({ instance, packed }: Prepared, outcome: Outcome): Result {
    const sequence = [...outcome.sequence];
    const details = () =>
      detailsOf(instance, sequence, unwrap(this.runtime.native.evaluate(packed, sequence, [])));
    const summary = summaryOf(instance, outcome);
    return packed.times.length > MOST_EAGER_OPERATIONS
      ? withDeferredDetails(summary, details)
      : { ...summary, ...details() };
  }

  generate(id: unknown, options: unknown = {}): Instance {
    const model = this.model(id);
    return unpack(unwrap(this.runtime.native.generate(model.id, generatorValues(options, model))), model);
  }

  taillard(which: unknown): Instance {
    const data = unwrap(this.runtime.native.taillard(conform(number, which, 'number', 'number')));
    return { ...unpack(data, this.model('flow-shop')), name: `ta${String(which).padStart(3, '0')}` };
  }
}
