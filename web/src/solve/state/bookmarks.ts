import type { ModelId } from 'schedlab';
import * as v from 'valibot';
import { readStored, writeStored } from '../../common/storage.js';
import { StoredModel } from './schemas.js';
import { exampleKey, keyOf } from './shelf.js';
import type { Work } from './work.js';

const LAST_MODEL = 'last-model';
const THIS_TAB = 'schedlab.tab';

/** For each model, the person's own instance that this tab last showed. */
const ownKeys = new Map<ModelId, string>();

/** Notes the work in view, so that a reload, a new tab and a change of model come back to it. */
export function bookmark(current: Work): void {
  const { model } = current.draft;
  const key = keyOf(current);
  if (current.kept) ownKeys.set(model, key);
  else ownKeys.delete(model);
  writeStored(LAST_MODEL, { model });
  writeStored(`last-open.${model}`, { key });
  try {
    sessionStorage.setItem(THIS_TAB, JSON.stringify({ version: 1, model, key: ownKeys.get(model) }));
  } catch {
    // A reload then shows what any tab showed last.
  }
}

/** Where to look for a model's work, best first. */
export function bookmarkedKeys(model: ModelId): string[] {
  const last = readStored(`last-open.${model}`, v.object({ key: v.string() }));
  return [ownKeys.get(model), last?.key, exampleKey(model)].filter((key) => key !== undefined);
}

export function openingModel(): ModelId {
  try {
    const Tab = v.object({ version: v.literal(1), model: StoredModel, key: v.optional(v.string()) });
    const { model, key } = v.parse(Tab, JSON.parse(sessionStorage.getItem(THIS_TAB) ?? ''));
    if (key) ownKeys.set(model, key);
    return model;
  } catch {
    return readStored(LAST_MODEL, v.object({ model: StoredModel }))?.model ?? 'flow-shop';
  }
}
