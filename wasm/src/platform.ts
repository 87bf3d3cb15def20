import { SchedlabError } from './errors.js';
import { phrase, type Words } from './text/phrase.js';

/** Something that the browser or runtime lacks or forbids. */
export function unsupported(explain: (words: Words['runtime']) => string, cause?: unknown): SchedlabError {
  const text = phrase(({ runtime }) => explain(runtime));
  return new SchedlabError('unsupported', text, {}, cause === undefined ? undefined : { cause });
}

/** Refuses a platform that would otherwise fail later with a TypeError. These came last to each browser. */
export function checkPlatform(): void {
  const needed: Record<string, unknown> = {
    'Array.prototype.findLastIndex': Array.prototype.findLastIndex,
    'Array.prototype.toSorted': Array.prototype.toSorted,
    'Array.prototype.with': Array.prototype.with,
    structuredClone: globalThis.structuredClone,
    DecompressionStream: globalThis.DecompressionStream,
  };
  const missing = Object.keys(needed).find((name) => !needed[name]);
  if (missing) throw unsupported((words) => words.tooOld(missing, words.platforms));
}
