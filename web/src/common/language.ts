import { signal } from '@preact/signals';
import type { Language, Text } from 'schedlab';

function browserLanguage(): Language {
  const known = navigator.languages.find((tag) => /^(en|zh)\b/i.test(tag));
  return known?.toLowerCase().startsWith('zh') ? 'zh' : 'en';
}

export const language = signal(browserLanguage());

/** The phrase in the current language. A component that calls it follows the language switch. */
export function say(text: Text): string {
  return text[language.value];
}
