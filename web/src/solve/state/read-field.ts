import { learningIndexOf } from 'schedlab';
import { readNumber } from '../../common/numbers.js';
import type { ColumnField } from './draft.js';

/** The index of a learning rate in percent, to the three figures in which it is usually quoted. */
export function indexOfRate(percent: string): number {
  const rate = readNumber(percent.replace(/[%％]\s*$/, '')) / 100;
  return rate > 0 && Number.isFinite(rate) ? Number(learningIndexOf(rate).toPrecision(3)) : Number.NaN;
}

export function isLearningIndex({ name }: { name: string }): boolean {
  return /learning\.?index$/i.test(name);
}

export function readField(
  field: ColumnField,
  typed: string,
): number | number[] | string | boolean | undefined {
  const text = typed.trim();
  // A comma separates only before a space, and a no-break space never, so that "1,5" is not read as two times.
  if (field.type === 'list')
    return text
      .split(/,?[ \t\r\n\u3000]+|[;，；、]/)
      .filter(Boolean)
      .map(readNumber);
  if (!text) return undefined;
  if (field.type === 'choice') return text;
  if (field.type === 'flag') return text === 'true';
  return isLearningIndex(field) && /[%％]$/.test(text) ? indexOfRate(text) : readNumber(text);
}
