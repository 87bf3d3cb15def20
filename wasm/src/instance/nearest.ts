import { SchedlabError } from '../errors.js';
import { phrase } from '../text/phrase.js';

export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const change = (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(change, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

/** The known name that a misspelt one most likely means, if any is much like it. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, 60).toLowerCase();
  const distance = (other: string) => editDistance(typed, other.toLowerCase());
  const isAlike = (other: string) =>
    distance(other) <= Math.max(2, typed.length / 3) ||
    typed.includes(other.toLowerCase()) ||
    other.toLowerCase().includes(typed);
  return known.filter(isAlike).sort((a, b) => distance(a) - distance(b))[0];
}

/** The refusal of a key or a value that is not among the known ones. */
export function unknownName(name: string, known: readonly string[], path: string): SchedlabError {
  const shown = name.length > 60 ? `${name.slice(0, 60)}…` : name;
  const guess = nearest(name, known);
  const place = path === name ? '' : `${path}: `;
  const text = phrase(
    ({ input }) =>
      place + (known.length === 0 ? input.nothingExpected(shown) : input.unknownName(shown, guess, known)),
  );
  return new SchedlabError('invalid-input', text, { path });
}
