import { type Cells, readCells, type Text } from 'schedlab';
import { phrases } from '../../text/phrases.js';
import { columnsOf, type Draft } from '../state/draft.js';
import { type Cell, HEADER_ROW } from './cells.js';
import { firstMachineColumn, withBlock } from './edits.js';

export interface Pasted extends Cells {
  /** The rows as they are written, for the columns that do not hold one number. */
  texts: string[][];
}

function holdsText(draft: Draft, column: number): boolean {
  const target = columnsOf(draft)[column - 1];
  return column === 0 || (target?.field.type === 'list' && target.machine === undefined);
}

/** Spaces split only what is pasted on a number. */
export function pastedCells(draft: Draft, { row, column }: Cell, text: string): Pasted {
  const tabsOnly = holdsText(draft, column) || row === HEADER_ROW;
  return { ...readCells(text, { tabsOnly }), texts: readCells(text, { tabsOnly, keepText: true }).rows };
}

function withCells(draft: Draft, at: Cell, { rows, texts }: Pasted): Draft | Text {
  const isText = (rows[0] ?? []).map((_, source) => holdsText(draft, at.column + source));
  const block = rows.map((cells, row) =>
    cells.map((cell, source) => (isText[source] && texts[row]?.[source]) || cell),
  );
  return withBlock(draft, at, block) ?? phrases.grid.doesNotFit;
}

/** Each column goes where its heading says. Those that name a machine follow each other from the cursor on. */
function withHeadedBlock(draft: Draft, at: Cell, pasted: Pasted): Draft | Text {
  const { rows, texts, headings = [], hasNames } = pasted;
  const top = Math.max(0, at.row);
  const meanings = headings.map(({ meaning }, source) => (source === 0 && hasNames ? 'name' : meaning));
  const sources = [...headings.keys()];
  const machines = sources.filter((source) => meanings[source] === undefined);
  const first = firstMachineColumn(draft);
  const start = columnsOf(draft)[at.column - 1]?.machine ?? 0;
  if (first === 0 && machines.length > 0)
    return withCells(draft, { row: top, column: hasNames ? 0 : at.column }, pasted);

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
      (holdsText(next, found + 1) ? texts : rows).map((cells) => [cells[source] ?? '']),
    );
  }
  return next ?? phrases.grid.doesNotFit;
}

/** The draft with the cells pasted in, or why they do not go in. */
export function withPasted(draft: Draft, at: Cell, cells: Pasted): Draft | Text {
  if (cells.headings) return withHeadedBlock(draft, at, cells);
  // A table that begins with names is meant from the names on, though the cursor starts on the first number.
  const fromNames =
    cells.hasNames &&
    !holdsText(draft, 1) &&
    at.column === 1 &&
    at.row >= 0 &&
    (cells.rows[0]?.length ?? 0) > 1;
  return withCells(draft, fromNames ? { ...at, column: 0 } : at, cells);
}
