import { effect } from '@preact/signals';
import type { Language } from 'schedlab';
import * as v from 'valibot';
import { addressOptions, isEmbedded } from '../common/embedding.js';
import { language } from '../common/language.js';
import { readStored, writeStored } from '../common/storage.js';
import { chosenTheme, theme } from '../common/theme.js';

const KEY = 'preferences';
const Preferences = v.object({
  language: v.optional(v.picklist(['en', 'zh'])),
  theme: v.optional(v.picklist(['light', 'dark'])),
});

export const LANGUAGE_TAGS: Record<Language, string> = { en: 'en', zh: 'zh-CN' };

let chosen: v.InferOutput<typeof Preferences> = {};

function apply(): void {
  language.value = chosen.language ?? language.value;
  chosenTheme.value = chosen.theme;
}

/** Only what the person chose is kept; the rest goes on following the browser. */
export function prefer(change: typeof chosen): void {
  chosen = { ...chosen, ...change };
  apply();
  // Another tab may have chosen something else since this one started.
  writeStored(KEY, { ...readStored(KEY, Preferences), ...change });
}

/** An embedded page has no switches, so its address chooses. */
function preferencesInAddress(): typeof chosen | undefined {
  const { lang, theme } = Object.fromEntries(addressOptions());
  const { success, output } = v.safeParse(Preferences, { language: lang, theme });
  return success ? output : undefined;
}

export function startPreferences(): void {
  chosen = (isEmbedded ? preferencesInAddress() : readStored(KEY, Preferences)) ?? {};
  apply();
  effect(() => {
    document.documentElement.lang = LANGUAGE_TAGS[language.value];
    document.documentElement.dataset.theme = theme.value;
  });
}
