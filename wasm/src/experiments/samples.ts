import type { Engine } from '../engine/engine.js';
import { errorOf, type Outcome, type Reply } from '../engine/native.js';
import { prepare } from '../engine/prepare.js';
import type { SchedlabError } from '../errors.js';
import type { Task } from '../pool/messages.js';
import { startRun } from '../pool/run.js';
import type { Case, Plan } from './plan.js';
import { isOutcome, type Sample, sampleOf } from './rows.js';

/** A solver that does not apply gives its reason. Any other fault ends the experiment. */
function attemptOf(reply: Reply<Outcome>): Outcome | SchedlabError {
  if ('value' in reply) return reply.value;
  if (reply.error.code === 'unsupported') return errorOf(reply.error);
  throw errorOf(reply.error);
}

async function attemptAll(tasks: Task[], signal: AbortSignal): Promise<(Outcome | SchedlabError)[]> {
  signal.throwIfAborted();
  if (tasks.length === 0) return [];
  let onAbort = () => {};
  const replies = new Promise<Reply<Outcome>[]>((resolve, reject) => {
    const { cancel } = startRun({ tasks }, { onReport() {}, onOutcome: resolve, onError: reject });
    onAbort = () => {
      cancel();
      reject(signal.reason);
    };
    signal.addEventListener('abort', onAbort);
  });
  return (await replies.finally(() => signal.removeEventListener('abort', onAbort))).map(attemptOf);
}

/** Runs a range of the samples of one case on one worker. */
export async function runSamples(
  engine: Engine,
  plan: Plan,
  [from, to]: [number, number],
  signal: AbortSignal,
): Promise<Sample[]> {
  const { model, solvers, reference } = plan;
  const { size, parameters } = plan.cases[Math.floor(from / plan.samples)] as Case;
  const instances = Array.from({ length: to - from }, (_, at) => {
    const seed = plan.firstSeed + from + at;
    return { seed, packed: prepare(engine.generate(model, { ...parameters, size, seed })).packed };
  });
  const listed = await attemptAll(
    instances.flatMap(({ packed }) => solvers.map(({ settings }) => ({ packed, settings }))),
    signal,
  );
  const samples = instances.map((instance) => ({ ...instance, attempts: listed.splice(0, solvers.length) }));
  if (reference && !solvers.some(({ settings }) => settings.solver === reference.solver)) {
    const unproven = samples.filter(
      ({ attempts }) => attempts.some(isOutcome) && !attempts.filter(isOutcome).some(({ proof }) => proof),
    );
    const checks = await attemptAll(
      unproven.map(({ packed }) => ({ packed, settings: reference })),
      signal,
    );
    for (const [at, check] of checks.entries()) unproven[at]?.attempts.push(check);
  }
  return samples.map(({ seed, attempts }) => sampleOf(seed, attempts));
}
