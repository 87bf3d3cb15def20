import { effect } from '@preact/signals';
import * as v from 'valibot';
import { models } from '../../common/models.js';
import { readStored, writeStored } from '../../common/storage.js';
import { translatedNames } from '../instance/presets.js';
import { openLinkInAddress } from '../sharing/link.js';
import { startChecking } from './check.js';
import { changed } from './editing.js';
import { startEvaluating } from './entries.js';
import { openModel } from './loading.js';
import { saveWork } from './saved-work.js';
import { solving } from './solving.js';
import { draft, model, update, work } from './work.js';

const SAVE_MILLISECONDS = 500;
const LAST_MODEL = 'last-model';

function startSaving(): void {
  let saved = work.peek();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function save() {
    clearTimeout(timer);
    // A tab in which nothing changed must not overwrite what another tab has saved.
    if (saved !== work.peek()) saveWork(work.peek());
    saved = work.peek();
  }
  work.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(save, SAVE_MILLISECONDS);
  });
  effect(() => {
    const { id } = model.value;
    queueMicrotask(() => writeStored(LAST_MODEL, { model: id }));
  });
  addEventListener('pagehide', save);
  document.addEventListener('visibilitychange', save);
}

function startTranslatingPresets(): void {
  effect(() => {
    const names = solving.value ? undefined : translatedNames(draft.value);
    if (names) update(changed(names));
  });
}

export async function startSolveView(): Promise<void> {
  const last = readStored(LAST_MODEL, v.object({ model: v.picklist(models.map(({ id }) => id)) }));
  await openModel(last?.model ?? 'flow-shop');
  startChecking();
  startEvaluating();
  startSaving();
  startTranslatingPresets();
  await openLinkInAddress();
  addEventListener('hashchange', openLinkInAddress);
}
