import type { Language, Text } from '../types/text.js';
import * as en from './en.js';
import * as zh from './zh.js';

export type Words = typeof en;

/** Everything that the package says, by language. The type checker finds a missing translation. */
export const WORDS: Record<Language, Words> = { en, zh };

/** One phrase in every language. `language` picks the matching form of a `Text` that goes inside it. */
export function phrase(build: (words: Words, language: Language) => string): Text {
  const forms = Object.entries(WORDS).map(([language, words]) => [
    language,
    build(words, language as Language),
  ]);
  return Object.fromEntries(forms);
}
