import type { Place } from '../../errors.js';
import { excerpt, notANumber, question } from '../refusal.js';
import type { Cell, Row } from './cells.js';

type Mark = '.' | ',';

export const PLAIN_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;

const withMarks = (decimal: Mark, group: Mark) =>
  new RegExp(
    `^([-+]?(?:[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+|\\d+|(?=[${decimal}]\\d)))(?:[${decimal}](\\d*))?(?:[eE]([-+]?\\d+))? ?(%)?$`,
  );
const SPELLINGS = { '.': withMarks('.', ','), ',': withMarks(',', '.') };

function narrowed(text: string): string {
  return text
    .trim()
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^[−–]/, '-')
    .replace(/\s/g, ' ');
}

function valueWith(mark: Mark, text: string): number | undefined {
  const [, whole, fraction = '', exponent = 0, percent] = SPELLINGS[mark].exec(text) ?? [];
  if (whole === undefined) return undefined;
  return Number(`${whole.replace(/[^-\d]/g, '')}.${fraction}0e${Number(exponent) - (percent ? 2 : 0)}`);
}

/** The cell's value with a decimal point, and with a decimal comma. */
function readingsOf(cell: string): [number | undefined, number | undefined] {
  const text = cell.length > 400 ? '' : narrowed(cell);
  return [valueWith('.', text), valueWith(',', text)];
}

export function isNumber(cell: Cell): boolean {
  return (
    typeof cell === 'number' ||
    PLAIN_NUMBER.test(cell) ||
    (/[\d０-９]/.test(cell) && readingsOf(cell).some((value) => value !== undefined))
  );
}

/** Whether the cells count up from 0 or 1. */
export function isSerial(cells: Cell[]): boolean {
  const first = Number(cells[0]);
  return (
    (first === 0 || first === 1) && cells.every((cell, at) => String(cell).trim() === String(first + at))
  );
}

/** The decimal marks of the cells that can be read in only one way. */
function marksIn(rows: Row[]): Set<Mark> {
  const marks = new Set<Mark>();
  for (const { cells } of rows) {
    for (const cell of cells) {
      if (typeof cell === 'number' || !(cell.includes(',') || (!marks.has('.') && cell.includes('.'))))
        continue;
      const [point, comma] = readingsOf(cell);
      if ((point === undefined) !== (comma === undefined)) marks.add(point === undefined ? ',' : '.');
    }
  }
  return marks;
}

export type NumberReader = (cell: Cell, placeOf: () => Place) => number;

/** Reads numbers in any common spelling. 1,234 and 1.234 are read only if the rest of the table settles them. */
export function numberReader(
  rows: Row[],
  delimiter: string | undefined,
  chosen: Mark | undefined,
): NumberReader {
  let marks: Set<Mark> | undefined;
  const markFor = (cell: string): Mark | undefined => {
    marks ??= marksIn(rows);
    const isContinental = marks.has(',') || (delimiter === ';' && !marks.has('.'));
    if (/[.．]/.test(cell)) return isContinental ? undefined : '.';
    return marks.size === 1 ? [...marks][0] : undefined;
  };
  return (cell, placeOf) => {
    if (typeof cell === 'number') return cell;
    if (PLAIN_NUMBER.test(cell) && cell.at(-4) !== '.') return Number(cell);
    const [point, comma] = readingsOf(cell);
    if (point === undefined && comma === undefined) throw notANumber(cell, placeOf());
    if (point === undefined || comma === undefined || point === comma) return (point ?? comma) as number;
    const mark = chosen ?? markFor(cell);
    if (mark) return mark === '.' ? point : comma;
    const order: Mark[] = cell.includes(',') === (delimiter === ',') ? ['.', ','] : [',', '.'];
    const answers = order.map((decimal) => ({ decimal }));
    throw question(
      (w) => w.whichDecimal(excerpt(cell), point, comma),
      { ...placeOf(), path: 'decimal' },
      answers,
    );
  };
}
