import { SchedlabError } from '../errors.js';
import { conform, number } from '../instance/conform.js';
import { LIMITS } from '../instance/models.js';
import { modelId } from '../instance/shape.js';
import type { Classification, CurvePoint, ModelInfo } from '../types/catalog.js';
import type { Instance } from '../types/instance.js';
import type { Result } from '../types/result.js';
import { type Evaluation, generatorValues } from './arguments.js';
import { compiledModule } from './compile.js';
import { detailsOf } from './details.js';
import { instantiate, type Runtime } from './instantiate.js';
import { errorOf, type Outcome, type Reply, unwrap } from './native.js';
import { bulkOf } from './packing.js';
import { type Prepared, prepare, withJobNames } from './prepare.js';
import { detailNames, MOST_EAGER_OPERATIONS, summaryOf, withDeferred } from './result.js';
import { unpack } from './unpacking.js';

/** The core's answer about an instance. */
export function answerOf<T>(reply: Reply<T>, prepared: Prepared): T {
  if ('error' in reply) throw withJobNames(errorOf(reply.error), prepared);
  return reply.value;
}

/** A refusal as a list of problems. */
export function asProblems(error: unknown): SchedlabError[] {
  if (error instanceof SchedlabError) return [error];
  throw error;
}

/** The core on this thread, behind checked arguments and plain data. */
export class Engine {
  readonly catalog: ModelInfo[];
  readonly limits = LIMITS;

  private constructor(readonly runtime: Runtime) {
    this.catalog = unwrap(runtime.native.catalog());
  }

  static async load(): Promise<Engine> {
    return new Engine(await instantiate(await compiledModule()));
  }

  model(id: unknown): ModelInfo {
    const known = conform(modelId, id, 'model', 'model');
    return this.catalog.find((model) => model.id === known) as ModelInfo;
  }

  problems(prepared: Prepared): SchedlabError[] {
    const reply = this.runtime.native.problems(prepared.packed);
    return ('error' in reply ? [reply.error] : reply.value).map((error) =>
      withJobNames(errorOf(error), prepared),
    );
  }

  validate(instance: unknown): SchedlabError[] {
    try {
      return this.problems(prepare(instance));
    } catch (error) {
      return asProblems(error);
    }
  }

  refusals(prepared: Prepared): Record<string, SchedlabError> {
    const refusals = answerOf(this.runtime.native.refusals(prepared.packed), prepared);
    return Object.fromEntries(refusals.map(({ solver, error }) => [solver, errorOf(error)]));
  }

  learningCurve(prepared: Prepared): CurvePoint[] {
    return answerOf(this.runtime.native.curve(prepared.packed), prepared);
  }

  classify(prepared: Prepared): Classification {
    return answerOf(this.runtime.native.classify(prepared.packed), prepared);
  }

  evaluate({ prepared, order, jobOrder }: Evaluation): Result {
    const schedule = answerOf(this.runtime.native.evaluate(prepared.packed, order, jobOrder), prepared);
    const sequence = prepared.model.schedule === 'plan' ? schedule.sequence : order.sequence;
    const summary = summaryOf(prepared, {
      solver: 'evaluate',
      stopReason: 'completed',
      proof: null,
      objective: schedule.objective,
      lowerBound: null,
      sequence,
      plan: order.plan,
      seconds: 0,
      nodes: 0,
      iterations: 0,
    });
    return Object.assign(summary, detailsOf(prepared.instance, sequence, schedule));
  }

  /** The result of a run. Its objective, like its schedule, is the evaluator's. */
  resultOf(prepared: Prepared, outcome: Outcome): Result {
    const { instance, model, packed } = prepared;
    const order = { sequence: [...outcome.sequence], plan: outcome.plan };
    const details = () =>
      detailsOf(instance, order.sequence, unwrap(this.runtime.native.evaluate(packed, order, [])));
    const solver = this.model(model.id).solvers.find(({ id }) => id === outcome.solver);
    const summary = summaryOf(prepared, outcome, solver?.name);
    return bulkOf(packed) > MOST_EAGER_OPERATIONS
      ? withDeferred(summary, detailNames(model), details)
      : Object.assign(summary, details());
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
