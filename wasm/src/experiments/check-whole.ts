import { SchedlabError } from '../errors.js';
import { phrase } from '../text/phrase.js';

export function checkWhole(value: number, path: string, least: number, most = 2 ** 32 - 1): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const text = phrase(({ experiments }) => experiments.notWhole(path, least, most));
  throw new SchedlabError('invalid-input', text, { path });
}
