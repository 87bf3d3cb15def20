import { type Place, SchedlabError } from '../errors.js';
import type { Text } from '../types/text.js';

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

export const ITEM_NOUNS = {
  jobs: { en: 'jobs', zh: '工件' },
  batches: { en: 'batches', zh: '批次' },
} satisfies Record<string, Text>;
