import { type Instance, type ModelId, type Result, solve } from 'schedlab';
import { sameValue } from '../solve/state/entries.js';
import { drawnFor, optionsForExercise } from './exercises.js';

const MOST_TRIES = 40;

export const isBelow = (a: Result, b: Result) =>
  a.objective < b.objective && !sameValue(a.objective, b.objective);

/** An exercise on which the method misses the optimum, if one turns up. */
export async function beatableExercise(
  model: ModelId,
  solver: string,
  first: number,
): Promise<Instance | undefined> {
  const size = Number(optionsForExercise(model, solver).size) + 1;
  for (let seed = first; seed < first + MOST_TRIES; seed++) {
    const instance = await drawnFor(model, solver, { seed, size });
    const own = await solve(instance, { solver, timeLimit: 0.1 });
    if (own.status === 'optimal') continue;
    if (isBelow(await solve(instance, { timeLimit: 0.1 }), own)) return instance;
  }
  return undefined;
}
