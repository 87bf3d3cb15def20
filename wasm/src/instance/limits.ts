import { type Place, SchedlabError } from '../errors.js';
import type { Limits } from '../types/catalog.js';
import type { Text } from '../types/text.js';
import { isRecord } from './conform.js';

/** Refuses a size before anything is built from it. The limits are the catalog's. */
export function checkLimit(count: number, limit: number, things: Text, place: Place = {}): void {
  if (count <= limit) return;
  throw new SchedlabError(
    'too-large',
    {
      en: `There are ${count} ${things.en}, but the limit is ${limit}. Use a smaller instance.`,
      zh: `${things.zh}数为 ${count}，超过了上限 ${limit}。请缩小算例。`,
    },
    place,
  );
}

export const OPERATIONS: Text = { en: 'operations', zh: '工序' };

export const ITEM_NOUNS = {
  jobs: { en: 'jobs', zh: '工件' },
  batches: { en: 'batches', zh: '批次' },
} satisfies Record<string, Text>;

const timeCountOf = (item: unknown) => (isRecord(item) && Array.isArray(item.times) ? item.times.length : 0);

/** Looks only at lengths, since checking the shape of millions of values would delay their refusal. */
export function checkSize(value: unknown, limits: Limits): void {
  for (const [path, noun] of Object.entries(ITEM_NOUNS)) {
    const items = isRecord(value) && value[path];
    if (!Array.isArray(items)) continue;
    checkLimit(items.length, limits.items, noun, { path });
    const operations = items.reduce((sum, item) => sum + timeCountOf(item), 0);
    checkLimit(operations, limits.operations, OPERATIONS, { path });
  }
}
