import { SchedlabError } from '../errors.js';
import { phrase } from '../text/phrase.js';
import type { Interval } from '../types/experiment.js';
import { checkWhole } from './check-whole.js';

/** 95% of a normal distribution lies within this many standard deviations of its mean. */
const Z = 1.959964;
/** The same for Student's t with 1 to 5 degrees of freedom, where the series below is too rough. */
const T_OF_FEW = [12.7062, 4.30265, 3.18245, 2.77645, 2.57058];

/** Fisher's expansion of the t quantile in powers of 1 / freedom. */
function studentT(freedom: number): number {
  const terms = [
    Z,
    (Z ** 3 + Z) / 4,
    (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / 96,
    (3 * Z ** 7 + 19 * Z ** 5 + 17 * Z ** 3 - 15 * Z) / 384,
    (79 * Z ** 9 + 776 * Z ** 7 + 1482 * Z ** 5 - 1920 * Z ** 3 - 945 * Z) / 92160,
  ];
  return T_OF_FEW[freedom - 1] ?? terms.reduceRight((rest, term) => term + rest / freedom);
}

/** Student's 95% confidence interval for the mean of what the values are a sample of. Null for fewer than two. */
export function meanInterval(values: readonly number[]): Interval | null {
  const bad = Array.isArray(values) ? values.findIndex((value) => !Number.isFinite(value)) : null;
  if (bad !== -1) {
    const path = bad === null ? 'values' : `values[${bad}]`;
    const text = phrase(({ experiments }) => experiments.notSample(path));
    throw new SchedlabError('invalid-input', text, { path });
  }
  const count = values.length;
  if (count < 2) return null;
  const mean = values.reduce((sum, value) => sum + value) / count;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1);
  const margin = studentT(count - 1) * Math.sqrt(variance / count);
  return [mean - margin, mean + margin];
}

/** Wilson's 95% confidence interval for a rate, in percent. It keeps a width at 0% and 100%. Null without samples. */
export function rateInterval(hits: number, samples: number): Interval | null {
  checkWhole(samples, 'samples', 0);
  checkWhole(hits, 'hits', 0, samples);
  if (samples === 0) return null;
  const lowest = (count: number) =>
    (100 * (count + Z ** 2 / 2 - Z * Math.sqrt((count * (samples - count)) / samples + Z ** 2 / 4))) /
    (samples + Z ** 2);
  return [hits === 0 ? 0 : lowest(hits), hits === samples ? 100 : 100 - lowest(samples - hits)];
}
