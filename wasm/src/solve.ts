import { settingsOf, solveOptions, startOf } from './engine/arguments.js';
import { unwrap } from './engine/native.js';
import { prepare, withJobNames } from './engine/prepare.js';
import { progressOf } from './engine/result.js';
import { withEngine } from './engine/shared.js';
import { conform } from './instance/conform.js';
import { snapshot } from './instance/snapshot.js';
import { runTeam } from './pool/team.js';
import type { Instance } from './types/instance.js';
import type { SolveOptions } from './types/options.js';
import type { Result } from './types/result.js';

/** Preparing a small instance is not charged, so that a very short limit still leaves the solver some time. */
const FREE_SECONDS = 0.02;

/** What is left of a valid time limit after the instance has been copied and checked. */
function shortened(timeLimit: number | undefined, seconds: number): number | undefined {
  if (timeLimit === undefined || !(timeLimit > 0) || seconds < FREE_SECONDS) return timeLimit;
  return Math.max(0, timeLimit - (seconds - FREE_SECONDS));
}

/** Solves in a worker, so that the calling thread stays free. Calls may overlap. */
export async function solve<I extends Instance>(
  instance: I,
  options: SolveOptions = {},
): Promise<Result<I['model']>> {
  const calledAt = performance.now();
  const given = conform(solveOptions, options, 'options') as SolveOptions;
  given.parameters = snapshot(given.parameters);
  const prepared = prepare(instance);
  const start = startOf(given, prepared);
  const timeLimit = shortened(given.timeLimit, (performance.now() - calledAt) / 1000);
  return withEngine(async (engine) => {
    const model = engine.model(prepared.model.id);
    const settings = settingsOf({ ...given, timeLimit }, model, engine.catalog);
    const outcome = await runTeam(
      { packed: prepared.packed, settings: { ...settings, ...start } },
      {
        workers: given.workers ?? 1,
        cooperates: (solver) => model.solvers.some(({ id, cooperates }) => id === solver && cooperates),
        signal: given.signal,
        proof: (bySearch) => unwrap(engine.runtime.native.proof(bySearch)),
        onReport: (report) => given.onProgress?.(progressOf(report, prepared)),
      },
    ).catch((error) => Promise.reject(withJobNames(error, prepared)));
    const result = engine.resultOf(prepared, outcome);
    given.onProgress?.(progressOf({ ...outcome, lowerBound: result.lowerBound }, prepared));
    return result;
  });
}
