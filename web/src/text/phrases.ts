import type { Language, Text } from 'schedlab';
import * as en from './en.js';
import * as zh from './zh.js';

/** The type checker finds a missing translation. */
const WORDS: Record<Language, typeof en> = { en, zh };

/** Where a phrase takes any string, it also takes another phrase. */
type Fillings<A> = { [I in keyof A]: string extends A[I] ? A[I] | Text : A[I] };

type InEveryLanguage<T> = T extends string
  ? Text
  : T extends (...fillings: infer A) => string
    ? (...fillings: Fillings<A>) => Text
    : { [K in keyof T]: InEveryLanguage<T[K]> };

type Wording = string | ((...fillings: unknown[]) => string) | { [key: string]: Wording };
type Forms = [Language, Wording][];

function formOf(filling: unknown, language: Language): unknown {
  const isPhrase = typeof filling === 'object' && filling !== null && language in filling;
  return isPhrase ? (filling as Text)[language] : filling;
}

function joined(forms: Forms): unknown {
  const sample = forms[0]?.[1];
  if (typeof sample === 'string') return Object.fromEntries(forms);
  if (typeof sample === 'function') {
    return (...fillings: unknown[]) =>
      Object.fromEntries(
        forms.map(([language, build]) => [
          language,
          (build as typeof sample)(...fillings.map((filling) => formOf(filling, language))),
        ]),
      );
  }
  const under = (key: string) =>
    forms.map(([language, table]) => [language, Reflect.get(table as object, key)]);
  const entries = Object.keys(sample ?? {}).map((key) => [key, joined(under(key) as Forms)]);
  return Array.isArray(sample) ? entries.map(([, entry]) => entry) : Object.fromEntries(entries);
}

/** What reads the same in every language, such as a formula or an id. */
export const verbatim = (text: string) =>
  joined(Object.keys(WORDS).map((language) => [language as Language, text])) as Text;

/** Everything that the page says, by topic. Each phrase is in every language, so it can be kept and shown later. */
export const phrases = joined(Object.entries(WORDS) as unknown as Forms) as InEveryLanguage<typeof en>;
