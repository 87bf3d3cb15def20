import { type Cell, filled, isBlank, type Row } from '../table/cells.js';
import { isValue } from '../table/values.js';
import { CURRENT } from '../table/vocabulary.js';
import type { Sheet } from './sheet.js';

// In a spreadsheet, blocks often stand side by side with an empty column between them.

const [MOST_ROWS, MOST_COLUMNS, MOST_GAPS] = [2000, 200, 8];

const leadOf = (row: Row | undefined) => filled(row?.cells ?? [])[0] ?? '';
const lastLineOf = (rows: Row[]) => rows.findLast(({ cells }) => cells.some(isValue))?.line;

function cut(rows: Row[], keep: (cells: Cell[]) => Cell[]): Row[] {
  return rows
    .map((row) => ({ ...row, cells: keep(row.cells), isPadded: true }))
    .filter(({ cells }) => !cells.every(isBlank));
}

/** An empty column within one table only spaces it out. Another block repeats the names, or has its own length. */
function areApart(left: Row[], right: Row[]): boolean {
  const isWide = ({ cells }: Row) => filled(cells).length > 1;
  if (left.filter(isWide).length < 2) return false;
  const names = new Map(left.map((row) => [row.line, leadOf(row)]));
  const beside = right.filter((row) => isWide(row) && row.cells.some(isValue));
  if (beside.length > 1 && beside.every((row) => names.get(row.line) === leadOf(row))) return true;
  if (lastLineOf(left) === right.at(-1)?.line || lastLineOf(left) === lastLineOf(right)) return false;
  const lead = leadOf(right[0]);
  const isHeading = CURRENT.isField(CURRENT.meaningOf(lead)) || CURRENT.isMachineLabel(lead) || isValue(lead);
  return CURRENT.isCorner(lead) || (!isHeading && 2 * right.length <= left.length);
}

/** The sheet's rows, with each block that stands beside another moved below it. Cells keep their places. */
export function stackedRows(sheet: Sheet): Row[] {
  let rest = sheet.rows();
  if (rest.length > MOST_ROWS || rest.some(({ cells }) => cells.length > MOST_COLUMNS)) return rest;
  const used: boolean[] = [];
  for (const { cells } of rest) for (let at = 0; at < cells.length; at++) used[at] ||= !isBlank(cells[at]);
  const starts = used.flatMap((isUsed, at) => (isUsed && !used[at - 1] ? [at] : [])).slice(1, MOST_GAPS);
  const stacked: Row[] = [];
  for (const start of starts) {
    const left = cut(rest, (cells) => cells.slice(0, start));
    const right = cut(rest, (cells) => cells.map((cell, at) => (at < start ? '' : cell)));
    if (!areApart(left, right)) continue;
    stacked.push(...left);
    rest = right;
  }
  return stacked.concat(rest);
}
