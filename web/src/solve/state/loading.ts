import { batch } from '@preact/signals';
import type { Instance, ModelId } from 'schedlab';
import { notify } from '../../common/notices.js';
import { showView } from '../../common/view.js';
import { phrases } from '../../text/phrases.js';
import { presetDraft, solversOf } from '../instance/presets.js';
import { LOOKS } from '../model/looks/index.js';
import { bookmarkedKeys } from './bookmarks.js';
import { checkNow } from './check.js';
import type { Draft } from './draft.js';
import { finishEdit } from './editing.js';
import { resetChoices } from './entries.js';
import { twinOf } from './library.js';
import { keyOf, latestWork, saveOpenWork } from './shelf.js';
import { solveTicked } from './solving.js';
import { draftOf } from './to-draft.js';
import { type GivenSchedule, newWork, type Order, type Settings, type Work, work } from './work.js';

/** The work that was in view is saved first, so nothing is ever replaced. */
async function show(next: Work): Promise<void> {
  saveOpenWork();
  finishEdit();
  batch(() => {
    resetChoices();
    work.value = next;
  });
  await checkNow();
}

async function lastWorkOn(model: ModelId, except?: string): Promise<Work | undefined> {
  saveOpenWork();
  for (const key of bookmarkedKeys(model)) {
    const found = key === except ? undefined : await latestWork(key);
    if (found) return found;
  }
  return undefined;
}

/** An example is solved within this time, and waiting for it saves drawing the page twice. */
const EXAMPLE_MILLISECONDS = 400;

/** Shows the last work on a model, other than that under the key `except`, or else the model's example. */
export async function openModel(model: ModelId, except?: string): Promise<void> {
  const known = await lastWorkOn(model, except);
  if (known) return show(known);
  const [preset] = LOOKS[model].presets;
  await show(newWork(await presetDraft(preset), solversOf(preset)));
  await Promise.race([solveTicked(), new Promise((resolve) => setTimeout(resolve, EXAMPLE_MILLISECONDS))]);
}

export async function openListed(key: string): Promise<void> {
  saveOpenWork();
  const found = key === keyOf(work.peek()) ? undefined : await latestWork(key);
  if (found) await show(found);
}

export interface LoadOptions extends Partial<Settings> {
  /** Becomes the person's own order. */
  order?: Order | null;
  /** Named schedules that join the comparison. */
  given?: GivenSchedule[];
  /** Press Solve at once. */
  solve?: boolean;
  /** List it at once, as a file or a link, which the page could not make again. The rest is listed when changed. */
  keep?: boolean;
}

/** Opens a draft in the Solve view, with the settings last used on its model. */
export async function loadDraft(
  draft: Draft,
  { order = null, given = [], solve, keep = false, ...chosen }: LoadOptions = {},
): Promise<void> {
  const fresh = newWork(draft, solversOf(LOOKS[draft.model].presets[0]));
  const { settings } = (await lastWorkOn(draft.model)) ?? fresh;
  const next = { ...fresh, kept: keep, order, given, settings: { ...settings, ...chosen } };
  const twin = keep ? twinOf(next) : undefined;
  const before = work.peek();
  if (before.past.length > 0 && twin !== keyOf(before))
    notify(phrases.library.stillThere(before.draft.name || phrases.instance.unnamed));
  const shown = show((twin && (await latestWork(twin))) || next);
  showView('solve');
  await shown;
  if (solve) solveTicked();
}

/** Opens a valid instance in the Solve view. What the person had typed stays in their list. */
export function loadInstance(instance: Instance, options?: LoadOptions): Promise<void> {
  return loadDraft(draftOf(instance), options);
}
