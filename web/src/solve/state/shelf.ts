import { signal } from '@preact/signals';
import type { ModelId } from 'schedlab';
import { say } from '../../common/language.js';
import { notify } from '../../common/notices.js';
import { readStored, writeStored } from '../../common/storage.js';
import { phrases } from '../../text/phrases.js';
import { pastWith } from './editing.js';
import { recordOf, WorkRecord, workOf } from './saved-work.js';
import { newId, snapshotOf, type Work, work } from './work.js';

// Each instance is a record of its own and there is no index, so tabs meet only on an instance that both have open.
export const KEPT = 'instance.';

/** One record for each model holds the untouched example that was last in view. */
export const exampleKey = (model: ModelId) => `example.${model}`;

export const keyOf = ({ kept, id, draft }: Work) => (kept ? KEPT + id : exampleKey(draft.model));

/** What this tab has had in view, with its undo history. If storage is full or blocked, this is the only copy. */
export const shelf = new Map<string, Work>();

/** Counts the changes to the list of instances. */
export const listChanges = signal(0);

export function noteListChange(): void {
  listChanges.value = listChanges.peek() + 1;
}

export function hasUnsavedTyping({ saved, draft, order, given, settings }: Work): boolean {
  return (
    saved?.draft !== draft || saved.order !== order || saved.given !== given || saved.settings !== settings
  );
}

export function copyOf(original: Work): Work {
  const name = say(phrases.library.copyOf(original.draft.name || phrases.instance.unnamed));
  return { ...original, id: newId(), kept: true, saved: undefined, draft: { ...original.draft, name } };
}

function written(current: Work): Work {
  const typed = hasUnsavedTyping(current);
  if (!typed && current.saved?.runs === current.runs) return current;
  const stored = current.kept ? readStored(keyOf(current), WorkRecord) : undefined;
  if (stored && stored.revision !== current.saved?.revision) {
    // Another tab has changed it. Mere results give way; typing is kept beside the other tab's.
    if (!typed) return current;
    shelf.delete(keyOf(current));
    notify(phrases.library.keptBoth, 'problem');
    return written(copyOf(current));
  }
  const record = recordOf(current, typed || !current.saved ? newId() : current.saved.revision);
  return writeStored(keyOf(current), record)
    ? { ...current, saved: { ...record, runs: current.runs } }
    : current;
}

/** Stores what has changed, and gives the work as it then stands. It never writes over another tab's typing. */
export function save(current: Work): Work {
  const next = written(current);
  const isRunning = next.runs.some(({ state }) => state !== 'done');
  shelf.set(keyOf(next), isRunning ? { ...next, ...snapshotOf(next) } : next);
  noteListChange();
  return next;
}

export function saveOpenWork(): void {
  if (work.peek().draft.rows.length > 0) work.value = save(work.peek());
}

/** The newest state of the work under this key, whichever tab made it. */
export async function latestWork(key: string): Promise<Work | undefined> {
  const mine = shelf.get(key);
  if (mine && (!mine.kept || hasUnsavedTyping(mine))) return mine;
  const record = readStored(key, WorkRecord);
  if (!record) return undefined;
  const sameTyping = record.revision === mine?.saved?.revision;
  if (sameTyping && record.savedAt === mine?.saved?.savedAt) return mine;
  // With the very same draft, a solver that runs in this tab goes on.
  const sameDraft = mine && (sameTyping || JSON.stringify(record.draft) === JSON.stringify(mine.draft));
  const id = key.startsWith(KEPT) ? key.slice(KEPT.length) : undefined;
  const theirs = await workOf(sameDraft ? { ...record, draft: mine.draft } : record, id);
  return mine ? { ...theirs, past: sameDraft ? mine.past : pastWith(mine) } : theirs;
}
