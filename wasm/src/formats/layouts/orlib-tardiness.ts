import type { Draft, Layout } from '../attempt.js';
import { withOptions } from '../parameters.js';
import { refusal, tooMany } from '../refusal.js';
import { NumberRow } from '../sources/lines.js';
import type { Sheet } from '../sources/sheet.js';
import { countOf, openingOf, valuesOf } from './sizes.js';

// For each instance n times, n weights and n due dates, with no header.

/** How many instances each of OR-Library's files holds. */
const INSTANCES = 125;

/** OR-Library's generator draws times from 1 to 100 and weights from 1 to 10. */
function isWholeSet(sheet: Sheet): boolean {
  const { all } = sheet.once(openingOf);
  const size = countOf(all) / (3 * INSTANCES);
  if (!Number.isInteger(size) || size < 10) return false;
  const values = all.flatMap(valuesOf);
  const ceilings = [100, 10, Number.POSITIVE_INFINITY];
  const fits = (value: number, at: number) => value <= (ceilings[Math.floor(at / size) % 3] as number);
  return values.every(fits) && values.some((value) => value > 100);
}

export const orlibTardiness: Layout = {
  evidence(sheet, { options }) {
    const { titles, all, hasCells } = sheet.once(openingOf);
    if (titles.length > 0 || all.length === 0 || hasCells) return 'none';
    const isWanted = options.size !== undefined || (options.model === 'batch-tardiness' && !options.columns);
    return isWanted || sheet.once(isWholeSet) ? 'stated' : 'none';
  },
  read({ lines }, { options, limits }) {
    if ((options.size ?? 0) > limits.items) throw tooMany(limits.items, 'batches', { path: 'size' });
    const numbers = new NumberRow();
    for (let at = 0, line = lines.at(0); line; line = lines.at(++at)) numbers.add(line);
    const { values } = numbers;
    const size = options.size ?? values.length / (3 * INSTANCES);
    if (!Number.isInteger(size) || size < 1 || values.length % (3 * size) !== 0) {
      throw refusal((w) => w.unevenSet(values.length), { path: 'size' });
    }
    if (size > limits.items) throw tooMany(limits.items, 'batches', { path: 'batches' });
    return Array.from({ length: values.length / (3 * size) }, (_, instance): Draft => {
      const indexOf = (field: string, batch: number) =>
        (3 * instance + ['size', 'weight', 'due'].indexOf(field)) * size + batch;
      const batches = Array.from({ length: size }, (_, batch) => ({
        size: values[indexOf('size', batch)],
        due: values[indexOf('due', batch)],
        weight: values[indexOf('weight', batch)],
      }));
      const name = `wt${size}-${instance + 1}`;
      return {
        value: withOptions(
          { model: 'batch-tardiness', name, unitTime: 1, learningIndex: 0, batches },
          options,
        ),
        placeOf: ([, batch, field]) => (field ? numbers.placeOf(indexOf(field, Number(batch))) : undefined),
      };
    });
  },
};
