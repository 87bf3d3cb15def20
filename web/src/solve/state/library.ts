import { readStored, removeStored, storedKeys } from '../../common/storage.js';
import type { Draft } from './draft.js';
import { edit, renamedRuns } from './editing.js';
import { WorkRecord } from './saved-work.js';
import {
  copyOf,
  hasUnsavedTyping,
  KEPT,
  keyOf,
  latestWork,
  noteListChange,
  save,
  saveOpenWork,
  shelf,
} from './shelf.js';
import { type Work, work } from './work.js';

/** A line of the person's list of instances. */
export interface Listed {
  key: string;
  draft: Draft;
  /** Absent if storage has refused its latest changes. */
  savedAt?: number;
}

function unsaved(key: string): Work | undefined {
  const mine = shelf.get(key);
  return mine?.kept && hasUnsavedTyping(mine) ? mine : undefined;
}

export function keptKeys(): string[] {
  return [...new Set([...storedKeys(KEPT), ...[...shelf.keys()].filter(unsaved)])];
}

/** The newest first. */
export function listInstances(): Listed[] {
  const listed = keptKeys().flatMap((key): Listed[] => {
    const mine = unsaved(key);
    if (mine) return [{ key, draft: mine.draft }];
    const record = readStored(key, WorkRecord);
    return record ? [{ key, draft: record.draft, savedAt: record.savedAt }] : [];
  });
  const now = Date.now();
  return listed.sort((a, b) => (b.savedAt ?? now) - (a.savedAt ?? now));
}

/** The listed instance that has exactly this work's contents, if there is one. */
export function twinOf(next: Work): string | undefined {
  const contents = ({ draft, order, given, settings }: Work | WorkRecord) =>
    JSON.stringify([draft, order, given, settings]);
  const wanted = contents(next);
  return keptKeys().find((key) => {
    const other = unsaved(key) ?? readStored(key, WorkRecord);
    return other && contents(other) === wanted;
  });
}

export async function renameInstance(key: string, name: string): Promise<void> {
  if (key === keyOf(work.peek())) {
    edit({ name });
    return saveOpenWork();
  }
  const other = await latestWork(key);
  if (!other) return;
  const draft = { ...other.draft, name };
  save({ ...other, draft, runs: renamedRuns(other.runs, draft) });
}

export async function duplicateInstance(key: string): Promise<void> {
  saveOpenWork();
  const original = await latestWork(key);
  if (original) save({ ...copyOf(original), past: [], future: [] });
}

/** Takes an instance that is not in view off the list, and gives what brings it back. */
export async function deleteInstance(key: string): Promise<() => void> {
  const deleted = await latestWork(key);
  shelf.delete(key);
  removeStored(key);
  noteListChange();
  return () => deleted && save({ ...deleted, saved: undefined });
}
