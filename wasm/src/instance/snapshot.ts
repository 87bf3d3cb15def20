import { isRecord } from './conform.js';

/** A list of items that is longer will be refused, and copying each item would only delay that. */
const MOST_COPIED_ITEMS = 100_000;

function copied(value: unknown, depth: number): unknown {
  if (Array.isArray(value)) {
    if (depth <= 1 || value.length > MOST_COPIED_ITEMS) return value.slice();
    return Array.from(value, (entry) => copied(entry, depth - 1));
  }
  if (depth <= 1 || !isRecord(value)) return value;
  const copy = { ...value };
  for (const key of Object.keys(copy)) copy[key] = copied(copy[key], depth - 1);
  return copy;
}

/** A copy down to the lists of times, taken before the first `await`, so that later edits cannot reach a run. */
export function snapshot<T>(value: T): T {
  return copied(value, 4) as T;
}
