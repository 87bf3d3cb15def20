import { itemsOf, type Reading, readings, stationCountOf } from 'schedlab';
import type { Cell } from '../solve/grid/cells.js';
import type { Pasted } from '../solve/grid/paste.js';
import { seriesOf } from '../solve/state/draft.js';
import { work } from '../solve/state/work.js';

interface Paste {
  text: string;
  pasted: Pasted;
  at: Cell;
  /** False if the grid refuses the cells. */
  fits: boolean;
}

/** One line, steps of routes, or a block of numbers without labels: these mean the cells that they fall on. */
export function isPlainBlock({ text, pasted: { rows, headings, hasNames } }: Paste): boolean {
  if (headings || /^\s*[[{]/.test(text)) return false;
  if (rows.length < 2) return true;
  const isStep = (cell: string) => /^(\p{L}[^,;:>]*)?$/u.test(cell);
  if (seriesOf(work.peek().draft) === 'step') return rows.flat().every(isStep);
  if (hasNames) return false;
  const isEven = rows.every((cells) => cells.length === rows[0]?.length);
  return text.includes('\t') || (isEven && rows.flat().every((cell) => !Number.isNaN(Number(cell))));
}

/** A table over an example that it does not cover would be solved together with the example's other numbers. */
function leavesExample({ pasted, at }: Paste, { instances: [instance] }: Reading): boolean {
  const { kept, draft } = work.peek();
  const isExample = !kept && draft.rows.some((cells) => cells[1]);
  if (!instance || !isExample || !pasted.headings || !pasted.hasNames || at.row > 0) return false;
  const hasFewerMachines = seriesOf(draft) === 'time' && stationCountOf(instance) < draft.machines.length;
  return pasted.rows.length < draft.rows.length || hasFewerMachines;
}

/** True if, read as a file, the text says something else than its cells would say in the grid. */
export async function isMisfit(paste: Paste): Promise<boolean> {
  const [reading] = await readings(paste.text).catch(() => []);
  const instance = reading?.instances[0];
  if (!reading || !instance) return false;
  const { rows, headings } = paste.pasted;
  // Steps such as “M1 3” also look like a machine's row of times.
  if (seriesOf(work.peek().draft) === 'step' && !headings && instance.model !== 'job-shop') return false;
  const { swapped, columns = [] } = reading.table ?? {};
  const takesIgnored = columns.some(({ role }, at) => role === 'ignore' && !headings?.[at]?.meaning);
  return Boolean(
    !paste.fits ||
      reading.format === 'json' ||
      reading.options.start ||
      swapped ||
      takesIgnored ||
      itemsOf(instance).length !== rows.length ||
      leavesExample(paste, reading),
  );
}
