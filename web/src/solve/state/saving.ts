import { computed } from '@preact/signals';
import { onStoredElsewhere, storedText } from '../../common/storage.js';
import { bookmark } from './bookmarks.js';
import { finishEdit } from './editing.js';
import { hasUnsavedTyping, KEPT, keyOf, latestWork, noteListChange, saveOpenWork, shelf } from './shelf.js';
import { solving } from './solving.js';
import { update, work } from './work.js';

const SAVE_MILLISECONDS = 500;

/** Shows what another tab has done to the instance in view. Typing that is not yet saved here is never touched. */
async function catchUp(): Promise<void> {
  const before = work.peek();
  const key = keyOf(before);
  if (!before.kept || hasUnsavedTyping(before)) return;
  // Deleted there, it stays in view here like an example, and returns to the list if it is changed.
  if (!storedText(key)) return update({ kept: false, saved: undefined });
  shelf.set(key, before);
  const theirs = await latestWork(key);
  const now = work.peek();
  if (!theirs || theirs === before || now.id !== before.id || hasUnsavedTyping(now)) return;
  if ((now.saved?.savedAt ?? 0) > (theirs.saved?.savedAt ?? 0)) return;
  finishEdit();
  work.value = theirs.draft === now.draft && solving.peek() ? { ...theirs, runs: now.runs } : theirs;
}

export function startSaving(): void {
  let waiting = false;
  // The wait does not start again with each change, or a running solver would put saving off for ever.
  work.subscribe(() => {
    if (waiting) return;
    waiting = true;
    setTimeout(() => {
      saveOpenWork();
      waiting = false;
    }, SAVE_MILLISECONDS);
  });
  const typing = computed(() => `${keyOf(work.value)} ${work.value.kept && work.value.saved?.revision}`);
  typing.subscribe(() => bookmark(work.peek()));
  for (const type of ['pagehide', 'blur', 'visibilitychange']) addEventListener(type, saveOpenWork);
  addEventListener('pageshow', catchUp);
  onStoredElsewhere((key) => {
    if (key.startsWith(KEPT)) noteListChange();
    if (key === keyOf(work.peek())) catchUp();
  });
}
