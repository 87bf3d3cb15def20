import { type Cell, extentOf, filled, isBlank, type Row } from './cells.js';
import { isSerial } from './numbers.js';
import { isDash, isNumeric, isValue, unitOfHeading } from './values.js';
import { CURRENT } from './vocabulary.js';

/** Text that is lined up with spaces splits "Due date" and "Machine 1" into two cells each. */
function withWordsJoined(header: Row, width: number): Row {
  const cells = filled(header.cells);
  const isHeading = (words: Cell[]) => {
    const [first, ...rest] = words.map(String);
    const text = words.join(' ');
    const meaning = CURRENT.meaningOf(text);
    const isPart = (word: string) => /^(times?|dates?|id|no\.?|name|number|\(.*\))$/i.test(word);
    return (
      CURRENT.isMachineLabel(text) ||
      CURRENT.isJobLabel(text) ||
      (first && rest.every(isPart) && (meaning || rest.at(-1)?.endsWith(')')))
    );
  };
  const joined: Cell[] = [];
  for (let at = 0; at < cells.length; ) {
    const length =
      [3, 2].find((count) => at + count <= cells.length && isHeading(cells.slice(at, at + count))) ?? 1;
    joined.push(cells.slice(at, at + length).join(' '));
    at += length;
  }
  return joined.length === width || joined.length === width - 1 ? { ...header, cells: joined } : header;
}

const unitIn = (cell: Cell) => unitOfHeading(`(${String(cell).replace(/[()[\]]/g, '')})`);

/** Two rows of headings as one: the lower names the machines, and the upper what stands beside them. */
function stacked(upper: Row, lower: Row): Row {
  const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, at) => {
    const [above = '', below = ''] = [upper.cells[at], lower.cells[at]];
    const isUnit = unitIn(below) && !isBlank(above);
    if (isUnit && unitOfHeading(above) === unitIn(below)) return above;
    if (isUnit) return `${above} (${String(below).replace(/[()[\]]/g, '')})`;
    if (isBlank(below) || isDash(below)) return above;
    const heading = isNumeric(below) ? `M${below}` : below;
    const group = upper.cells.slice(0, at + 1).findLast((cell) => !isBlank(cell)) ?? '';
    if (/^\s*(s|stage|阶段|工序) ?\d+\s*$/i.test(String(group)) && !CURRENT.meaningOf(heading))
      return `${group} ${heading}`;
    const unit = unitOfHeading(group);
    return unit && !unitOfHeading(heading) ? `${heading} (${unit})` : heading;
  });
  return { ...lower, cells };
}

/** Whether a row goes on with the headings above it. */
function continues(upper: Row, { line, cells }: Row): boolean {
  const start = upper.cells.findIndex((cell) => !isBlank(cell));
  const own = cells.filter((cell, at) => !isBlank(cell) && cell !== upper.cells[at]);
  const isUnderCorner = isBlank(cells[start]) || cells[start] === upper.cells[start];
  const isSpanning = cells.some(
    (cell, at) =>
      at > start + 1 &&
      !isBlank(cell) &&
      (isBlank(upper.cells[at]) || upper.cells[at] === upper.cells[at - 1]),
  );
  const isUnits = own.every((cell) => unitIn(cell) || (isDash(cell) && isUnderCorner));
  const isHeadings = own.length > 0 && (isUnits || !own.some(isValue) || (own.length > 1 && isSerial(own)));
  return line === upper.line + 1 && isHeadings && (isUnits || (isUnderCorner && isSpanning));
}

/** The table's rows with its header as one row of whole headings. A title that is part of it is taken from `titles`. */
export function headerOf(rows: Row[], titles: Row[], isSpaced: boolean): Row[] {
  const [header, next, third] = rows;
  if (!header || !next) return rows;
  if (isSpaced) {
    const width = extentOf(next.cells);
    const isSplit = extentOf(header.cells) > width && !isValue(header.cells[0] ?? '');
    return isSplit ? rows.with(0, withWordsJoined(header, width)) : rows;
  }
  if (header.cells.some(isValue)) return rows;
  if (third && continues(header, next)) return [stacked(header, next), ...rows.slice(2)];
  const above = titles.at(-1);
  const fillsBlank = (cell: Cell, at: number) =>
    !isBlank(cell) && isBlank(header.cells[at]) && !isBlank(next.cells[at]);
  const isUpper =
    above?.line === header.line - 1 && filled(above.cells).length > 1 && !above.cells.some(isValue);
  return isUpper && above.cells.some(fillsBlank) ? rows.with(0, stacked(titles.pop() as Row, header)) : rows;
}
