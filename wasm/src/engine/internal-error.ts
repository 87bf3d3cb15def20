import { SchedlabError } from '../errors.js';
import { phrase } from '../text/phrase.js';

/** A fault of the solver or of its worker, not of the input. */
export function internalError(cause: unknown): SchedlabError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const text = phrase(({ runtime }) => runtime.crashed(reason));
  return new SchedlabError('internal', text, {}, { cause });
}
