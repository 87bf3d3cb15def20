import { isRecord } from './conform.js';

function copied(value: unknown, depth: number): unknown {
  if (Array.isArray(value)) {
    if (depth <= 1) return value.slice();
    return Array.from(value, (entry) => copied(entry, depth - 1));
  }
  if (depth <= 1 || !isRecord(value)) return value;
  const copy = { ...value };
  for (const key of Object.keys(copy)) copy[key] = copied(copy[key], depth - 1);
  return copy;
}

/** A copy of an option or a spec, taken before the first `await`, so that later edits cannot reach a run. */
export function snapshot<T>(value: T): T {
  return copied(value, 4) as T;
}
