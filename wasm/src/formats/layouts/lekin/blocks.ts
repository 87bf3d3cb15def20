import { excerpt, notANumber, refusal, tooMany } from '../../refusal.js';
import type { Sheet } from '../../sources/sheet.js';
import { PLAIN_NUMBER } from '../../table/numbers.js';

// LEKIN's files are lines of `Key: value`. Some keys open a block, and indentation means nothing.

export interface Item {
  key: string;
  value: string;
  line: number;
}

/** A job, a workcenter, a schedule, or a machine within one of the last two. */
export interface LekinBlock extends Item {
  sheet: Sheet;
  items: Item[];
  machines: LekinBlock[];
}

const KEYS: Record<string, string[]> = {
  job: ['release', 'due', 'weight', 'oper'],
  workcenter: ['release', 'status', 'setup', 'batch'],
  schedule: ['time'],
  machine: ['release', 'status', 'batch', 'oper'],
};
const REMARKS = ['rgb', 'comment', 'comments'];
const HEADS = ['shop', 'ordinary', 'flexible', 'single'];

export function isLekin({ text = '' }: Sheet): boolean {
  const head = text.slice(0, 2 ** 13);
  return (
    /^\s*(shop:|job:|workcenter:|schedule:|(ordinary|flexible|single):?\s*\n)/i.test(head) &&
    /^[ \t]*(oper|workcenter|workstation):/im.test(head)
  );
}

export function blocksIn(sheet: Sheet): LekinBlock[] {
  const blocks: LekinBlock[] = [];
  let open: LekinBlock | undefined;
  for (let at = 0, found = sheet.lines.at(0); found; found = sheet.lines.at(++at)) {
    const { text, line } = found;
    const colon = text.indexOf(':');
    const typed = (colon < 0 ? text : text.slice(0, colon)).trim().toLowerCase();
    const key = typed === 'workstation' ? 'workcenter' : typed;
    const item = { key, value: colon < 0 ? '' : text.slice(colon + 1).trim(), line };
    const owner = blocks.at(-1);
    if (key === 'machine' && (owner?.key === 'workcenter' || owner?.key === 'schedule')) {
      open = { ...item, sheet, items: [], machines: [] };
      owner.machines.push(open);
    } else if (HEADS.includes(key) || ['job', 'workcenter', 'schedule'].includes(key)) {
      open = { ...item, sheet, items: [], machines: [] };
      if (blocks.push(open) > 2 * sheet.limits.items) throw tooMany(sheet.limits.items, 'jobs');
    } else if (key === 'setup' && owner?.key === 'workcenter') owner.items.push(item);
    else if (open && KEYS[open.key]?.includes(key)) open.items.push(item);
    else if (!REMARKS.includes(key)) throw refusal((w) => w.lekinLine(excerpt(text)), { line });
  }
  return blocks;
}

export const itemOf = ({ items }: LekinBlock, key: string) => items.findLast((item) => item.key === key);

export function numberOf(text: string, line: number): number {
  if (PLAIN_NUMBER.test(text.trim())) return Number(text);
  throw notANumber(text, { line });
}
