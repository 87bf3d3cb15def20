import type { FormField } from '../../common/field-form.js';
import { phrases } from '../../text/phrases.js';

/** Up to this size every model is solved sooner than a second worker would start. */
export const SMALL_ITEMS = 10;

/** Each worker has its own memory, so a machine with many cores does not get them all by default. */
export const DEFAULT_WORKERS = Math.min(navigator.hardwareConcurrency || 2, 4);

/** The defaults only fill the placeholders: a blank option is left to the package. */
export const TIME_LIMIT = {
  name: 'timeLimit',
  label: phrases.solve.timeLimit,
  default: 10,
} satisfies FormField;
export const SEED = { name: 'seed', label: phrases.solve.seed, default: 1 } satisfies FormField;

export const ADVANCED_OPTIONS: FormField[] = [
  SEED,
  { name: 'workers', label: phrases.solve.workers, default: DEFAULT_WORKERS },
  { name: 'iterationLimit', label: phrases.solve.iterationLimit },
  { name: 'memoryLimit', label: phrases.solve.memoryLimit, default: 1024 },
];

export const RUN_OPTIONS = [TIME_LIMIT, ...ADVANCED_OPTIONS];
