import { Engine } from './engine.js';
import { internalError } from './internal-error.js';

let shared: Promise<Engine> | undefined;

/** Calls the engine of the calling thread. One that grew large or trapped is replaced on the next call. */
export async function withEngine<T>(use: (engine: Engine) => T | Promise<T>): Promise<T> {
  shared ??= Engine.load();
  let engine: Engine | undefined;
  try {
    engine = await shared;
    return await use(engine);
  } catch (error) {
    if (!engine || !(error instanceof WebAssembly.RuntimeError)) throw error;
    engine = undefined;
    throw internalError(error);
  } finally {
    if (!engine || engine.runtime.hasGrownLarge()) shared = undefined;
  }
}
