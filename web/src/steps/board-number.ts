import { formatNumber } from '../common/numbers.js';

/** Three decimals, as in the solvers' sentences, so that a number reads the same in both. */
export function boardNumber(value: number): string {
  const size = Math.abs(value);
  if (size < 1 || size > 1e9) return formatNumber(value);
  return `${value < 0 ? '−' : ''}${Math.round(size * 1000) / 1000}`;
}
