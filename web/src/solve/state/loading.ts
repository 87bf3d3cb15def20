import { batch } from '@preact/signals';
import type { Instance, ModelId } from 'schedlab';
import { showView } from '../../common/view.js';
import { openingPreset } from '../instance/presets.js';
import { checkNow } from './check.js';
import { draftOf } from './draft.js';
import { edit, finishEdit } from './editing.js';
import { resetChoices } from './entries.js';
import { restoreWork, saveWork } from './saved-work.js';
import { solveTicked } from './solving.js';
import { newWork, type Settings, settings, snapshotOf, update, type Work, work } from './work.js';

/** The work on the models that are not in view. */
const shelf = new Map<ModelId, Work>();

function shelve(current: Work): void {
  if (current.draft.rows.length === 0) return;
  shelf.set(current.draft.model, { ...current, ...snapshotOf(current) });
  saveWork(current);
}

/** Brings a model's work into view, and tells whether it had none and so starts from its example. */
async function bringUp(model: ModelId): Promise<boolean> {
  if (work.peek().draft.model === model && work.peek().draft.rows.length > 0) return false;
  const known = shelf.get(model) ?? (await restoreWork(model));
  const preset = openingPreset(model);
  const next = known ?? newWork(draftOf(await preset.load()), preset.solvers);
  shelve(work.peek());
  finishEdit();
  batch(() => {
    resetChoices();
    work.value = next;
  });
  return !known;
}

/** An example is solved within this time, and waiting for it saves drawing the page twice. */
const EXAMPLE_MILLISECONDS = 400;

export async function openModel(model: ModelId): Promise<void> {
  const fresh = await bringUp(model);
  await checkNow();
  if (fresh)
    await Promise.race([solveTicked(), new Promise((resolve) => setTimeout(resolve, EXAMPLE_MILLISECONDS))]);
}

export interface LoadOptions extends Partial<Settings> {
  /** Becomes the person's own order. */
  order?: number[] | null;
  /** Press Solve at once. */
  solve?: boolean;
}

/** Puts a valid instance into the Solve view and shows it. Undo brings back the one before. */
export async function loadInstance(
  instance: Instance,
  { order = null, solve, ...chosen }: LoadOptions = {},
): Promise<void> {
  const next = draftOf(instance);
  await bringUp(instance.model);
  batch(() => {
    resetChoices();
    edit(next);
    update({ order, runs: [], settings: { ...settings.peek(), ...chosen } });
  });
  showView('solve');
  await checkNow();
  if (solve) solveTicked();
}
