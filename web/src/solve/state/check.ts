import { computed, effect, signal } from '@preact/signals';
import {
  type CurvePoint,
  type Instance,
  learningCurve,
  refusals,
  type SchedlabError,
  validate,
} from 'schedlab';
import { asSchedlabError } from '../../common/notices.js';
import { type Draft, instanceOf } from './draft.js';
import { draft } from './work.js';

/** A draft with more cells than this is checked only after a pause in the typing. */
const LARGE_CELLS = 5000;
const PAUSE_MILLISECONDS = 250;

export interface Check {
  draft: Draft;
  /** Null if there are errors. */
  instance: Instance | null;
  errors: SchedlabError[];
  refusals: Record<string, SchedlabError>;
  curve: CurvePoint[];
}

const latest = signal<Check | null>(null);

/** The last check of this model's draft. It may lag behind the typing. */
export const lastCheck = computed(() =>
  latest.value?.draft.model === draft.value.model ? latest.value : null,
);

/** The instance that the draft spells out right now, or null while it is wrong or not yet checked. */
export const instance = computed(() => (latest.value?.draft === draft.value ? latest.value.instance : null));

export const errors = computed(() => lastCheck.value?.errors ?? []);

async function check(draft: Draft): Promise<Check> {
  // While the draft is wrong, the solver list and the curve stay as they were.
  const failed = { refusals: {}, curve: [], ...lastCheck.peek(), draft, instance: null };
  try {
    const instance = instanceOf(draft);
    const errors = await validate(instance);
    if (errors.length > 0) return { ...failed, errors };
    return {
      draft,
      instance,
      errors,
      refusals: await refusals(instance),
      curve: await learningCurve(instance),
    };
  } catch (error) {
    return { ...failed, errors: [asSchedlabError(error)] };
  }
}

const checks = new WeakMap<Draft, Promise<Check>>();

/** Checks the current draft without waiting for a pause. */
export async function checkNow(): Promise<Check> {
  const checked = draft.peek();
  const pending = checks.get(checked) ?? check(checked);
  checks.set(checked, pending);
  const outcome = await pending;
  if (checked === draft.peek()) latest.value = outcome;
  else checks.delete(checked);
  return outcome;
}

export function startChecking(): void {
  effect(() => {
    const current = draft.value;
    const large = current.rows.length * current.machines.length > LARGE_CELLS;
    const timer = large ? setTimeout(checkNow, PAUSE_MILLISECONDS) : void checkNow();
    return () => {
      clearTimeout(timer);
      checks.delete(current);
    };
  });
}
