import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Public benchmark data and worked cases, kept beside the repository. */
export const sharedPath = (relative) =>
  fileURLToPath(new URL(`../../../shared/${relative}`, import.meta.url));

export const hasShared = existsSync(sharedPath('data'));
if (!hasShared) console.warn('There is no ../shared folder, so whatever needs its data is skipped.');

export const readShared = (relative) => readFileSync(sharedPath(relative), 'utf8');

/** The best known makespans of Taillard's instances, from ta001 on. */
export function taillardRecords() {
  const rows = readShared('data/taillard/records.csv').trim().split(/\r?\n/).slice(1);
  return rows.map((row) => Number(row.split(',')[4]));
}
