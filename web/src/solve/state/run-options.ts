import type { FormField } from '../../common/field-form.js';
import { phrases } from '../../text/phrases.js';

/** Up to this size most instances are solved in a moment. */
export const SMALL_ITEMS = 10;

const CORES = navigator.hardwareConcurrency || 2;

/** For separate runs. Each has its own memory, so a machine with many cores does not get them all. */
export const DEFAULT_WORKERS = Math.min(CORES, 4);
/** For one run, whose workers share its memory limit. Past four cores, one is left for the page. */
export const TEAM_WORKERS = Math.max(DEFAULT_WORKERS, Math.min(CORES - 1, 12));

/** The defaults only fill the placeholders: a blank option is left to the package. */
export const TIME_LIMIT = {
  name: 'timeLimit',
  label: phrases.solve.timeLimit,
  default: 10,
} satisfies FormField;
export const SEED = { name: 'seed', label: phrases.solve.seed, default: 1 } satisfies FormField;

export const ADVANCED_OPTIONS: FormField[] = [
  SEED,
  { name: 'workers', label: phrases.solve.workers, default: TEAM_WORKERS },
  { name: 'iterationLimit', label: phrases.solve.iterationLimit },
  { name: 'memoryLimit', label: phrases.solve.memoryLimit, default: 1024 },
];

export const RUN_OPTIONS = [TIME_LIMIT, ...ADVANCED_OPTIONS];
