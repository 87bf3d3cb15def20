import { WORDS } from '../text/phrase.js';
import type { Language } from '../types/text.js';
import type { Trace } from '../types/trace.js';

export interface Names {
  item(index: number): string;
  machine(index: number): string;
  station(index: number): string;
}

/** As `core/common/blackboard.cpp` writes them: an item, a machine, a station or a list of items. */
const PLACEHOLDER = /\uE000([imsl])([\d,]+)\uE001/g;

function withNames(wording: string, language: Language, names: Names): string {
  return wording.replace(PLACEHOLDER, (_, kind: string, indices: string) => {
    const nameOf = kind === 'm' ? names.machine : kind === 's' ? names.station : names.item;
    return indices
      .split(',')
      .map((index) => nameOf(Number(index)))
      .join(WORDS[language].steps.listSeparator);
  });
}

/** The trace as plain JSON data, with the user's names in its sentences. */
export function namedTrace(trace: Trace, names: Names): Trace {
  const copy = (value: unknown, key: string): unknown => {
    if (typeof value === 'string') return key in WORDS ? withNames(value, key as Language, names) : value;
    if (typeof value === 'number') {
      return Number.isNaN(value) ? null : Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));
    }
    if (Array.isArray(value)) return value.map((entry) => copy(entry, ''));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, copy(entry, name)]));
  };
  return copy(trace, '') as Trace;
}
