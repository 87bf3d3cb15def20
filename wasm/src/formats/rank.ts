import type { Format } from '../types/parse.js';
import { type Attempt, type Draft, EVIDENCE, type Layout } from './attempt.js';
import { fjs } from './layouts/fjs.js';
import { json } from './layouts/json.js';
import { lekin } from './layouts/lekin/read.js';
import { lists } from './layouts/lists.js';
import { orlibTardiness } from './layouts/orlib-tardiness.js';
import { flowShopPairs, jobShopPairs } from './layouts/pairs.js';
import { records } from './layouts/records.js';
import { routeLines } from './layouts/route-lines.js';
import { table } from './layouts/table.js';
import { taillard } from './layouts/taillard.js';
import { timesAndMachines } from './layouts/times-and-machines.js';
import { question } from './refusal.js';
import type { Sheet } from './sources/sheet.js';

type LayoutId = Exclude<Format, 'xlsx'>;

/** The first that the input states is taken without asking the others. Ties are listed in this order. */
const LAYOUTS: Record<LayoutId, Layout> = {
  lekin,
  json,
  records,
  'orlib-tardiness': orlibTardiness,
  'taillard-job-shop': timesAndMachines,
  fjs,
  'orlib-flow-shop': flowShopPairs,
  'job-shop': jobShopPairs,
  taillard,
  routes: routeLines,
  lists,
  csv: table,
};

export const FORMATS = [...Object.keys(LAYOUTS), 'xlsx'] as Format[];

/** What `serialize` writes is a table, whatever its first rows of numbers look like. */
const isWrittenTable = ({ lines }: Sheet) =>
  [/^model\W/, /^version\W+\d/].every((opening, at) => opening.test(lines.at(at)?.text ?? ''));

/** The layouts for which the sheet gives any evidence, the strongest first. */
export function ranked(sheet: Sheet, attempt: Attempt): { format: LayoutId; strength: number }[] {
  if (isWrittenTable(sheet)) return [{ format: 'csv', strength: EVIDENCE.stated }];
  const proposals = [];
  for (const [format, layout] of Object.entries(LAYOUTS) as [LayoutId, Layout][]) {
    const strength = EVIDENCE[layout.evidence(sheet, attempt)];
    if (strength === EVIDENCE.stated) return [{ format, strength }];
    if (strength > EVIDENCE.none) proposals.push({ format, strength });
  }
  return proposals.sort((a, b) => b.strength - a.strength);
}

function chosen(sheet: Sheet, attempt: Attempt): LayoutId {
  const [best = { format: 'csv', strength: 0 }, ...others] = ranked(sheet, attempt);
  const [second] = others;
  if (second?.strength === best.strength && best.strength !== EVIDENCE.near) {
    const answers = [best, ...others].map(({ format }) => ({ format }));
    throw question((w) => w.twoFormats(best.format, second.format), { path: 'format' }, answers);
  }
  for (const { format, strength } of others) {
    if (strength !== EVIDENCE.near) attempt.offer({ format }, strength !== EVIDENCE.convention);
  }
  return best.format;
}

/** Reads the sheet in the layout that the options name, or for which it speaks most. */
export function readSheet(sheet: Sheet, attempt: Attempt): Draft[] {
  const { format } = attempt.options;
  const id = format && format !== 'xlsx' ? format : chosen(sheet, attempt);
  attempt.format ??= id === 'csv' && sheet.text === undefined ? 'xlsx' : id;
  return LAYOUTS[id].read(sheet, attempt);
}
