import { type Cell, filled, type Row } from '../table/cells.js';
import { isNumeric, isValue } from '../table/values.js';
import { CURRENT } from '../table/vocabulary.js';

// Typed text is split in the wrong places: `Job 1: 12, 6` at its commas, and `Due date 66 81` at its spaces.

const SAMPLE_ROWS = 200;
const LONGEST_LABEL = 6;

/** `Job 1: 12 6`, `p = 12 28`, or with another separator after the first number. */
function cutAtColon({ cells }: Row, isSpaced: boolean): Cell[] | undefined {
  const marked = (cell: Cell) => /[:=：]/.test(String(cell)) && !isNumeric(cell);
  const end = cells.slice(0, isSpaced ? LONGEST_LABEL : 1).findIndex(marked) + 1;
  const [, label, first = ''] =
    /^(\p{L}[^:=：]{0,60}?)\s*[:=：]\s*(.*)$/u.exec(cells.slice(0, end).join(' ').trim()) ?? [];
  if (!label || label === 'Unnamed' || (!isSpaced && !first)) return undefined;
  const values = filled([first, ...cells.slice(end)]);
  return values.length > (isSpaced ? 0 : 1) && values.every(isValue) ? [label, ...values] : undefined;
}

const wordCountOf = ({ cells }: Row) => cells.slice(0, LONGEST_LABEL).findIndex(isValue);
const joinedUpTo = ({ cells }: Row, count: number) => [
  cells.slice(0, count).join(' '),
  ...cells.slice(count),
];

function isCounted({ cells: [word = '', number = '', value = ''] }: Row): boolean {
  const label = `${word} ${number}`;
  return (
    !/\d/.test(String(word)) && (CURRENT.isJobLabel(label) || CURRENT.isMachineLabel(label)) && isValue(value)
  );
}

/** Joins the words of a label, where the other rows show that it is one. */
function wordJoiner(sample: Row[]): (row: Row) => Cell[] | undefined {
  const counted = sample.filter(isCounted);
  const numbers = new Set(counted.map(({ cells }) => cells[1]));
  const areCounted = numbers.size > 1;
  const plain = sample.filter((row) => wordCountOf(row) === 1 && !CURRENT.isCorner(row.cells[0] ?? ''));
  const width = filled(plain.at(-1)?.cells ?? []).length;
  return (row) => {
    if (areCounted && isCounted(row)) return joinedUpTo(row, 2);
    const count = wordCountOf(row);
    const cells = count > 1 ? joinedUpTo(row, count) : [];
    const [label = '', ...values] = filled(cells);
    const isName = values.length + 1 === width && row.line > (sample[0]?.line ?? 0) && width > 2;
    return count > 1 && values.every(isValue) && (isName || CURRENT.isField(CURRENT.meaningOf(label)))
      ? cells
      : undefined;
  };
}

/** Runs of tabs that only line the columns up. */
function areLinedUp(sample: Row[]): boolean {
  const rows = sample.filter(({ cells }) => filled(cells).length > 1);
  const differ = (measure: (cells: Cell[]) => number) =>
    new Set(rows.map(({ cells }) => measure(cells))).size > 1;
  const lengthOf = (cells: Cell[]) => cells.length - cells.findIndex(Boolean);
  const isShort = rows.some(({ cells }) => cells.length < (rows[0]?.cells.findLastIndex(Boolean) ?? 0) + 1);
  const isLong = rows.some(({ cells }) => cells.findLastIndex(Boolean) >= (rows[0]?.cells.length ?? 0));
  return (isShort || isLong) && differ(lengthOf) && !differ((cells) => filled(cells).length);
}

/** The rows with each label as one cell of its own. */
export function withLabelsApart(rows: Row[], delimiter: string): Row[] {
  const sample = rows.slice(0, SAMPLE_ROWS);
  if (sample.some(({ cells }) => cells[0] === 'version')) return rows;
  if (delimiter === '\t' && areLinedUp(sample))
    return rows.map(({ line, cells }) => ({ line, cells: filled(cells) }));
  const isSpaced = delimiter === ' ';
  const join = isSpaced ? wordJoiner(sample) : undefined;
  const mended = (row: Row) =>
    /^[\d-]/.test(String(row.cells[0])) ? undefined : (cutAtColon(row, isSpaced) ?? join?.(row));
  if (!sample.some(mended)) return rows;
  return rows.map((row) => ({ line: row.line, cells: mended(row) ?? row.cells }));
}
