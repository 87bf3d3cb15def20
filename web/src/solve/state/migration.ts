import * as v from 'valibot';
import { readStored, removeStored, storedKeys, storedText, writeStored } from '../../common/storage.js';
import { isUntouchedPreset } from '../instance/presets.js';
import { WorkRecord, workOf } from './saved-work.js';
import { Texts } from './schemas.js';
import { exampleKey, KEPT, shelf } from './shelf.js';

const MIGRATED = 'migrated';

/** FNV-1a. Two tabs that migrate at once then make one instance, not two. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Tells whether the old record is dealt with. */
async function migrate(oldKey: string, text: string, id: string): Promise<boolean> {
  const old = readStored(oldKey, WorkRecord);
  if (!old) return true;
  const { model } = old.draft;
  const isExample = !old.order && (await isUntouchedPreset(old.draft));
  const key = isExample ? exampleKey(model) : KEPT + id;
  if (storedText(key)) return true;
  const record = { ...old, savedAt: Date.now() };
  if (!isExample) writeStored(`last-open.${model}`, { key });
  if (writeStored(key, record)) return true;
  // There is no room for two copies.
  removeStored(oldKey);
  if (writeStored(key, record)) return true;
  writeStored(oldKey, JSON.parse(text));
  const unsaved = { ...(await workOf(record, isExample ? undefined : id)), saved: undefined };
  shelf.set(key, unsaved);
  return false;
}

/**
 * The first release kept one record for each model. Each joins the list of instances, and stays where it is for any
 * older copy of the page. If such a copy changes it, it joins the list again.
 */
export async function migrateFirstRelease(): Promise<void> {
  const done = readStored(MIGRATED, v.object({ records: Texts }))?.records ?? {};
  for (const oldKey of storedKeys('work.')) {
    const text = storedText(oldKey) ?? '';
    const id = fingerprint(text);
    if (done[oldKey] === id || !(await migrate(oldKey, text, id))) continue;
    done[oldKey] = id;
    writeStored(MIGRATED, { records: done });
  }
}
