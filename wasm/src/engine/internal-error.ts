import { SchedlabError } from '../errors.js';

/** A fault of the solver or of its worker, not of the input. */
export function internalError(cause: unknown): SchedlabError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new SchedlabError(
    'internal',
    {
      en: `The solver stopped unexpectedly (${reason}). Try again, with a lower memory limit if memory is short.`,
      zh: `求解器意外停止（${reason}）。请重试；如果内存不足，请调低内存上限。`,
    },
    {},
    { cause },
  );
}
