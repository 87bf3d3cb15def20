import { effect } from '@preact/signals';
import { dismissRefusals } from '../../common/notices.js';
import { translatedNames } from '../instance/presets.js';
import { openLinkInAddress } from '../sharing/link.js';
import { openingModel } from './bookmarks.js';
import { startChecking } from './check.js';
import { changed } from './editing.js';
import { startEvaluating } from './evaluating.js';
import { openModel } from './loading.js';
import { migrateFirstRelease } from './migration.js';
import { startSaving } from './saving.js';
import { hasUnsavedTyping } from './shelf.js';
import { solving } from './solving.js';
import { startWhatIf } from './what-if.js';
import { draft, update, work } from './work.js';

function startTranslatingPresets(): void {
  effect(() => {
    const names = solving.value ? undefined : translatedNames(draft.value);
    if (!names) return;
    const [before, next] = [work.peek(), changed(names)];
    // A translation is not worth saving: tabs in two languages would answer each other for ever.
    const saved = before.saved && !hasUnsavedTyping(before) ? { ...before.saved, ...next } : before.saved;
    update({ ...next, saved });
  });
}

/** An embedded page has no work of its own: it shows its link, and saves nothing. */
export async function startEmbedded(): Promise<void> {
  await openLinkInAddress();
  startEvaluating();
}

export async function startSolveView(): Promise<void> {
  await migrateFirstRelease();
  await openModel(openingModel());
  startChecking();
  startEvaluating();
  startWhatIf();
  startSaving();
  draft.subscribe(dismissRefusals);
  startTranslatingPresets();
  await openLinkInAddress();
  addEventListener('hashchange', openLinkInAddress);
}
