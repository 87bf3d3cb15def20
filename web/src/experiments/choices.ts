import { signal } from '@preact/signals';
import * as v from 'valibot';
import { fieldValues } from '../common/field-form.js';
import { linkView } from '../common/linked-views.js';
import { storedSignal } from '../common/storage.js';
import { SEED } from '../solve/state/run-options.js';
import { Texts } from '../solve/state/schemas.js';
import type { Spec } from './experiment.js';
import { SETUPS, setupOf } from './list.js';
import { restoreRuns, runs, start } from './runs.js';

export const CUSTOM = 'custom';

/** The id of the setup in view, or `CUSTOM`. */
export const current = storedSignal('last-experiment', v.string(), 'tang-table-2', { shared: false });

/** As typed. The listed experiments share it. */
export const seed = storedSignal('experiment-seed', v.string(), '');

export const seeded = (spec: Spec): Spec => ({ ...spec, ...fieldValues([SEED], { seed: seed.peek() }) });

/** The form of "Design an experiment", as typed. Options and solvers are kept by model. */
const Design = v.object({
  fields: Texts,
  options: v.record(v.string(), Texts),
  solvers: v.record(v.string(), v.array(v.string())),
});
export type Design = v.InferOutput<typeof Design>;

const own = {
  fields: storedSignal('own-experiment.fields', Design.entries.fields, {}),
  options: storedSignal('own-experiment.options', Design.entries.options, {}),
  solvers: storedSignal('own-experiment.solvers', Design.entries.solvers, {}),
};

/** A design from a link stands in front of one's own, which stays as it was. */
export const linkedDesign = signal<Design | null>(null);

export const design = (): Design =>
  linkedDesign.value ?? { fields: own.fields.value, options: own.options.value, solvers: own.solvers.value };

export function redesign<Part extends keyof Design>(part: Part, value: Design[Part]): void {
  if (linkedDesign.value) linkedDesign.value = { ...linkedDesign.value, [part]: value };
  else own[part].value = value;
}

const Linked = v.object({
  id: v.picklist([CUSTOM, ...SETUPS.map(({ id }) => id)]),
  seed: v.optional(v.string(), ''),
  /** The sender saw results of the usual size, which end within a minute. Nothing longer starts by itself. */
  run: v.optional(v.boolean(), false),
  design: v.optional(Design),
});

/** Whether the results in hand are those that Run would give with this seed. */
function hasUsualRun(id: string, seed: number): boolean {
  const spec = runs.peek()[id]?.spec;
  return spec !== undefined && spec.samples === setupOf(id)?.spec.samples && (spec.seed ?? 1) === seed;
}

linkView('experiments', {
  schema: Linked,
  read() {
    const setup = setupOf(current.value);
    if (!setup) return { id: CUSTOM, seed: '', run: false, design: design() };
    const shown = runs.value[setup.id];
    // The seed of the figures on screen counts, not one that was typed since.
    const used = shown?.rows.length ? (shown.spec.seed ?? 1) : undefined;
    return {
      id: setup.id,
      seed: String(used ?? seed.value),
      run: used !== undefined && hasUsualRun(setup.id, used),
    };
  },
  async open(state) {
    const setup = setupOf(state.id);
    current.value = state.id;
    if (!setup) linkedDesign.value = state.design ?? null;
    else seed.value = state.seed;
    if (!setup || !state.run) return;
    await restoreRuns();
    const spec = seeded(setup.spec);
    const isThere = hasUsualRun(setup.id, spec.seed ?? 1) && runs.peek()[setup.id]?.state !== 'stopped';
    if (!isThere) start(setup.id, spec);
  },
});
