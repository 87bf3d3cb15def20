import { computed, effect, signal } from '@preact/signals';
import {
  type Classification,
  type CurvePoint,
  classify,
  type Feature,
  type Instance,
  learningCurve,
  refusals,
  type SchedlabError,
  validate,
} from 'schedlab';
import { settingsOf } from '../../common/models.js';
import { asSchedlabError } from '../../common/notices.js';
import type { Draft } from './draft.js';
import { readDraft } from './from-draft.js';
import { draft, model } from './work.js';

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
  problem?: Classification;
}

const latest = signal<Check | null>(null);

/** The last check of this model's draft. It may lag behind the typing. */
export const lastCheck = computed(() =>
  latest.value?.draft.model === draft.value.model ? latest.value : null,
);

/** The instance that the draft spells out right now, or null while it is wrong or not yet checked. */
export const instance = computed(() => (latest.value?.draft === draft.value ? latest.value.instance : null));

export const errors = computed(() => lastCheck.value?.errors ?? []);

type Place = 'items' | 'stations' | 'setups' | 'settings';

function placeOf({ path = '' }: SchedlabError): Place {
  if (settingsOf(model.value).some(({ name }) => name === path)) return 'settings';
  if (path.startsWith('setups[')) return 'setups';
  const isList = ({ name, type }: Feature) =>
    type === 'list' && path.startsWith(name) && name in draft.value.stations;
  return model.value.features.some(isList) ? 'stations' : 'items';
}

/** The errors that one editor shows. Those that belong nowhere else go under the jobs. */
export function errorsIn(place: Place): SchedlabError[] {
  return errors.value.filter((error) => placeOf(error) === place);
}

async function check(draft: Draft): Promise<Check> {
  // While the draft is wrong, the solver list and the curve stay as they were.
  const failed = { refusals: {}, curve: [], ...lastCheck.peek(), draft, instance: null };
  try {
    const { instance, faults } = readDraft(draft);
    const errors = faults.length > 0 ? faults : await validate(instance);
    if (errors.length > 0) return { ...failed, errors };
    return {
      draft,
      instance,
      errors,
      refusals: await refusals(instance),
      curve: await learningCurve(instance),
      problem: await classify(instance),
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
    const large =
      current.rows.length * (current.rows[0]?.length ?? 0) +
        current.setups.length * current.families.length ** 2 >
      LARGE_CELLS;
    const timer = large ? setTimeout(checkNow, PAUSE_MILLISECONDS) : void checkNow();
    return () => {
      clearTimeout(timer);
      checks.delete(current);
    };
  });
}
