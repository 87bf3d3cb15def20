import { SchedlabError } from '../errors.js';
import { itemsOf, machineCountOf } from '../instance/items.js';
import { checkSize } from '../instance/limits.js';
import { LIMITS, modelShape } from '../instance/models.js';
import { checkShape } from '../instance/shape.js';
import { phrase } from '../text/phrase.js';
import type { ModelShape } from '../types/catalog.js';
import type { Instance } from '../types/instance.js';
import type { Packed } from './native.js';
import { pack } from './packing.js';

/** An instance of the right shape, ready for the core. */
export interface Prepared {
  /** A copy, but its long lists are still the caller's: only `packed` has their numbers safe. */
  instance: Instance;
  model: ModelShape;
  packed: Packed;
  stationCount: number;
}

/** Needs no WebAssembly, so it runs before a call's first `await`, and later edits cannot reach the run. */
export function prepare(value: unknown): Prepared {
  checkSize(value, LIMITS);
  const instance = checkShape(value);
  const model = modelShape(instance.model);
  return { instance, model, packed: pack(instance, model), stationCount: machineCountOf(instance) };
}

/** The core knows no names, and speaks of `jobs[2]`. Where it means the job itself, the job's name is added. */
export function withJobNames<T>(error: T, { instance }: Prepared): T | SchedlabError {
  if (!(error instanceof SchedlabError)) return error;
  const text = phrase(({ input }, language) =>
    error.text[language].replace(/jobs\[(\d+)\](?!\.\w)/g, (job, index) => {
      const name = itemsOf(instance)[Number(index)]?.name;
      return name ? input.named(job, name.slice(0, 60)) : job;
    }),
  );
  return text.en === error.message ? error : new SchedlabError(error.code, text, { path: error.path ?? '' });
}
