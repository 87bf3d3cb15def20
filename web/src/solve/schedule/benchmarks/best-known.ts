import type { Instance } from 'schedlab';
import { fingerprintOf } from './fingerprint.js';
import { BENCHMARK_SETS } from './records.js';

export interface BestKnown {
  name: string;
  authors: string;
  table: string;
  value: number;
  proven: boolean;
}

/** The record of the benchmark that has this instance's numbers, however it was entered. */
export function bestKnown(instance: Instance | null): BestKnown | undefined {
  const fingerprint = instance && fingerprintOf(instance);
  if (!fingerprint) return undefined;
  const pattern = new RegExp(`(\\S+):${fingerprint}([=≤])(\\d+)`);
  for (const { authors, table, records } of BENCHMARK_SETS) {
    const [, name, sign, value] = pattern.exec(records) ?? [];
    if (name) return { name, authors, table, value: Number(value), proven: sign === '=' };
  }
  return undefined;
}
