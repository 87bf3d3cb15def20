import { type Cells, readCells, type Text } from 'schedlab';
import { phrases } from '../../text/phrases.js';
import { columnsOf, type Draft } from '../state/draft.js';
import { type Cell, HEADER_ROW } from './cells.js';
import { firstMachineColumn, withBlock } from './edits.js';

/** Spaces split only what is pasted on a number. */
export function pastedCells(draft: Draft, { row, column }: Cell, text: string): Cells {
  const target = columnsOf(draft)[column - 1];
  const holdsText = !target || (target.field.type === 'list' && target.machine === undefined);
  return readCells(text, { tabsOnly: holdsText || row === HEADER_ROW });
}

/** Each column goes where its heading says. Those that name a machine follow each other from the cursor on. */
function withHeadedBlock(draft: Draft, at: Cell, { rows, headings = [], hasNames }: Cells): Draft | Text {
  const top = Math.max(0, at.row);
  const meanings = headings.map(({ meaning }, source) => (source === 0 && hasNames ? 'name' : meaning));
  const sources = [...headings.keys()];
  const machines = sources.filter((source) => meanings[source] === undefined);
  const first = firstMachineColumn(draft);
  const start = columnsOf(draft)[at.column - 1]?.machine ?? 0;
  if (first === 0 && machines.length > 0)
    return withBlock(draft, { row: top, column: hasNames ? 0 : at.column }, rows) ?? phrases.grid.doesNotFit;

  const names = machines.map((source) => headings[source]?.text ?? '');
  const times = rows.map((cells) => machines.map((source) => cells[source] ?? ''));
  let next = withBlock(draft, { row: top, column: first + start }, times);
  if (next) next = { ...next, machines: next.machines.map((old, machine) => names[machine - start] ?? old) };
  for (const source of sources) {
    const meaning = meanings[source];
    if (!next || meaning === undefined || meaning === 'note' || meaning === 'total') continue;
    const found = columnsOf(next).findIndex(
      ({ field }) => field.name === meaning || field.name === `${meaning}s`,
    );
    if (found < 0 && meaning !== 'name' && meaning !== 'batch')
      return phrases.grid.noSuchColumn(headings[source]?.text ?? '');
    next = withBlock(
      next,
      { row: top, column: found + 1 },
      rows.map((cells) => [cells[source] ?? '']),
    );
  }
  return next ?? phrases.grid.doesNotFit;
}

/** The draft with the cells pasted in, or why they do not go in. */
export function withPasted(draft: Draft, at: Cell, cells: Cells): Draft | Text {
  if (cells.headings) return withHeadedBlock(draft, at, cells);
  // A table that begins with names is meant from the names on, though the cursor starts on the first number.
  const fromNames = cells.hasNames && at.column === 1 && at.row >= 0 && (cells.rows[0]?.length ?? 0) > 1;
  return withBlock(draft, fromNames ? { ...at, column: 0 } : at, cells.rows) ?? phrases.grid.doesNotFit;
}
