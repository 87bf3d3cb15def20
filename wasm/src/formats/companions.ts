import type { Attempt } from './attempt.js';
import { sectionKindOf } from './captions.js';
import { excerpt, question, unlessRefused } from './refusal.js';
import { addBlock } from './sections.js';
import type { Sketch } from './sketch.js';
import type { Sheet } from './sources/sheet.js';
import { type Cell, columnOf, filled, type Grid, gridOf, rowOf } from './table/cells.js';
import type { Table } from './table/layout.js';
import { looseForm } from './table/names.js';
import { isValue } from './table/values.js';
import { CURRENT } from './table/vocabulary.js';

// Other sheets or files of one instance: a list of its jobs or machines, due dates, setups.

const MOST_COMPANIONS = 50;

const keyOf = (cell: Cell) => looseForm(String(cell));

/** The rows from the header on, which titles may precede. */
function tableRowsOf(sheet: Sheet) {
  const rows = unlessRefused(() => sheet.rows()) ?? [];
  return rows.slice(
    Math.max(
      0,
      rows.slice(0, 5).findIndex(({ cells }) => filled(cells).length > 1),
    ),
  );
}

function describesOnly(sheet: Sheet): boolean {
  const [header, row] = tableRowsOf(sheet);
  if (!header || !row || header.cells.length > 100 || header.cells.some(isValue)) return false;
  const [subject, ...meanings] = CURRENT.meaningsOf(filled(header.cells));
  const headsNumbers = (_: Cell, at: number) => isValue(row.cells[at] ?? '');
  const hasWork = meanings.some((meaning) => meaning === 'time' || meaning === 'route' || meaning === 'step');
  const isKnown = !CURRENT.meaningsOf(header.cells.filter(headsNumbers)).includes(undefined);
  const isOfMachines = meanings.includes('machine') && !/job|order|工件|订单/i.test(header.cells.join());
  if (isOfMachines && !hasWork && meanings.includes('other')) return true;
  if (subject === 'machine') return !hasWork && isKnown && !meanings.includes('due');
  return (
    subject === 'name' &&
    !hasWork &&
    isKnown &&
    !meanings.includes('machine') &&
    meanings.some(CURRENT.isField)
  );
}

/** Whether the sheet describes jobs or machines, and has no times. */
export const isSideSheet = (sheet: Sheet) => sheet.once(describesOnly);

/** The grid with the other's further columns, if their first column names the same jobs as one of its own. */
function joinedGrid(grid: Grid, other: Grid): Grid | undefined {
  const rows = new Map(columnOf(other, 0, 1).map((cell, at) => [keyOf(cell), at + 1]));
  const headings = rowOf(grid, 0);
  const key = headings.findIndex((heading, column) => {
    if (column > 0 && CURRENT.meaningOf(heading) !== 'name') return false;
    const names = new Set(filled(columnOf(grid, column, 1)).map(keyOf));
    return names.size === other.height - 1 && [...names].every((name) => rows.has(name));
  });
  if (key < 0) return undefined;
  const added = rowOf(other, 0).flatMap((heading, at) =>
    at > 0 && !headings.map(keyOf).includes(keyOf(heading)) ? [at] : [],
  );
  return {
    height: grid.height,
    width: grid.width + added.length,
    at(row, column) {
      if (column < grid.width) return grid.at(row, column);
      const otherRow = row === 0 ? 0 : rows.get(keyOf(grid.at(row, key)));
      return otherRow === undefined ? '' : other.at(otherRow, added[column - grid.width] as number);
    },
    placeOf: (row, column) => (column < grid.width ? grid.placeOf(row, column) : {}),
  };
}

/** A row for each order and each row of its product, where the orders name the products of a table of routings. */
function orderedGrid(grid: Grid, orders: Grid, { limits }: Attempt): Grid | undefined {
  const key = rowOf(orders, 0).findIndex((heading, at) => at > 0 && keyOf(heading) === keyOf(grid.at(0, 0)));
  if (key < 0) return undefined;
  const products = new Map<string, number[]>();
  for (let row = 1, product = ''; row < grid.height; row++) {
    product = keyOf(grid.at(row, 0)) || product;
    if (!products.get(product)?.push(row)) products.set(product, [row]);
  }
  const rows = [[0, 0]];
  for (let order = 1; order < orders.height; order++) {
    const own = products.get(keyOf(orders.at(order, key)));
    if (!own || rows.length > limits.operations) return undefined;
    for (const row of own) rows.push([order, row]);
  }
  const width = orders.width - 1;
  const sourceOf = (row: number, column: number): [Grid, number, number] =>
    column < width
      ? [orders, rows[row]?.[0] ?? 0, column + Number(column >= key)]
      : [grid, rows[row]?.[1] ?? 0, column - width + 1];
  return {
    height: rows.length,
    width: width + grid.width - 1,
    at(row, column) {
      const [source, ...place] = sourceOf(row, column);
      return source.at(...place);
    },
    placeOf(row, column) {
      const [source, ...place] = sourceOf(row, column);
      return source === grid ? grid.placeOf(...place) : {};
    },
  };
}

/** The table with the columns of the sheets that list its jobs, so that they are read as its own are. */
export function withJobSheets(table: Table, attempt: Attempt): Table {
  let { grid } = table;
  for (const sheet of table.hasHeader ? attempt.unread.slice(0, MOST_COMPANIONS).filter(isSideSheet) : []) {
    const other = gridOf(tableRowsOf(sheet));
    const joined =
      CURRENT.meaningOf(other.at(0, 0)) === 'name'
        ? (joinedGrid(grid, other) ?? orderedGrid(grid, other, attempt))
        : undefined;
    if (!joined) continue;
    grid = joined;
    attempt.take(sheet);
    attempt.note((w) => w.addedFrom(excerpt(sheet.name)));
  }
  return { ...table, grid };
}

/** Adds the other sheets or files that hold due dates, setups and the like for these jobs. */
export function addCompanions(sketch: Sketch, attempt: Attempt): void {
  for (const sheet of attempt.unread.slice(0, MOST_COMPANIONS)) {
    const rows = unlessRefused(() => sheet.rows()) ?? [];
    const [kind, shown] = [sectionKindOf(sheet.title), excerpt(sheet.name)];
    const block = { caption: sheet.title, line: 1, rows };
    const isAdded = rows.length > 0 && unlessRefused(() => addBlock(block, kind, sketch, attempt));
    // A workbook's other sheets are left out anyway, but another file would be read as an instance.
    if (!isAdded && (sheet.text === undefined || !(kind || isSideSheet(sheet)))) continue;
    if (!isAdded && !attempt.options.rest)
      throw question((w) => w.unfitSection(shown, sketch.jobs.length), { path: 'rest' }, [
        { rest: 'ignore' },
      ]);
    attempt.take(sheet);
    attempt.note((w) => (isAdded ? w.addedFrom(shown) : w.leftOut(shown)));
  }
}
