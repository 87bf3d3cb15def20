import { settingsOf, solveOptions } from './engine/arguments.js';
import { unwrap } from './engine/native.js';
import { progressOf } from './engine/result.js';
import { withEngine } from './engine/shared.js';
import { conform } from './instance/conform.js';
import { snapshot } from './instance/snapshot.js';
import { runTeam } from './pool/team.js';
import type { Instance } from './types/instance.js';
import type { SolveOptions } from './types/options.js';
import type { Result } from './types/result.js';

/** Solves in a worker, so that the calling thread stays free. Calls may overlap. */
export async function solve<I extends Instance>(
  instance: I,
  options: SolveOptions = {},
): Promise<Result<I['model']>> {
  const copy = snapshot(instance);
  const given = conform(solveOptions, options, 'options') as SolveOptions;
  given.parameters = snapshot(given.parameters);
  return withEngine(async (engine) => {
    const prepared = engine.prepare(copy);
    const settings = settingsOf(given, prepared.model, engine.catalog);
    const outcome = await runTeam(
      { packed: prepared.packed, settings },
      {
        workers: settings.solver === 'auto' || settings.solver === 'search' ? (given.workers ?? 1) : 1,
        signal: given.signal,
        boundProof: () => unwrap(engine.runtime.native.boundProof()),
        onReport: (report) => given.onProgress?.(progressOf(report)),
      },
    );
    const result = engine.resultOf(prepared, outcome);
    given.onProgress?.(progressOf({ ...outcome, lowerBound: result.lowerBound }));
    return result;
  });
}
