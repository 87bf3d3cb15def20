import type { SchedlabError } from '../../errors.js';
import type { ParseOptions } from '../../types/parse.js';
import type { Attempt } from '../attempt.js';
import { excerpt, question, refusal } from '../refusal.js';
import {
  type Cell,
  columnOf,
  extentOf,
  filled,
  type Grid,
  isBlank,
  NO_VALUE,
  type Row,
  rowOf,
  transposed,
} from './cells.js';
import { isSerial } from './numbers.js';
import { isIndexRow, orientationOf } from './orientation.js';
import { isNumeric, isValue } from './values.js';
import { machineNumberOf, type Vocabulary } from './vocabulary.js';

/** A table turned so that each row is a job or an operation. */
export interface Table {
  grid: Grid;
  hasHeader: boolean;
  /** Whether the first column holds names. */
  hasNames: boolean;
  isTurned: boolean;
  words: Vocabulary;
}

type Edge = 'firstRow' | 'firstColumn';

function edgeDoubt(grid: Grid, edge: Edge, row: number, sample: Cell[]): SchedlabError {
  const shown = sample.slice(0, 3).map(excerpt).join(', ');
  const answers = [{ [edge]: 'names' }, { [edge]: 'values' }];
  return question(
    (w) => w.whichEdge(w.edges[edge], shown, edge),
    { ...grid.placeOf(row, 0), path: edge },
    answers,
  );
}

/** Text that is lined up with spaces leaves no cell above the names. */
export function withCorner(rows: Row[], words: Vocabulary): Row[] {
  const [header, ...body] = rows;
  if (
    !header ||
    body.length === 0 ||
    header.isPadded ||
    header.cells.some(isNumeric) ||
    words.isCorner(header.cells[0] ?? '')
  )
    return rows;
  const isNamed = ({ cells }: Row) => cells.length === header.cells.length + 1 && !isNumeric(cells[0] ?? '');
  return body.every(isNamed) ? [{ ...header, cells: ['', ...header.cells] }, ...body] : rows;
}

/** Every row must reach as far as the first, and no further. `mayEndEarly` if the last columns may be left out. */
export function checkRowLengths([first, ...others]: Row[], mayEndEarly: (length: number) => boolean): void {
  const width = extentOf(first?.cells);
  for (const { line, cells, isPadded } of others) {
    const isShort = cells.length < width;
    if (isShort && (isPadded || mayEndEarly(cells.length))) continue;
    const length = isShort ? cells.length : Math.max(width, extentOf(cells));
    if (length === width) continue;
    throw refusal((w) => w.rowLength(length, first?.line ?? 1, width), {
      line,
      column: Math.min(length, width) + 1,
    });
  }
}

function findHeader(grid: Grid, words: Vocabulary, edge: Edge): boolean {
  const { isCorner, isField, isMachineLabel, isJobLabel } = words;
  const cells = rowOf(grid, 0);
  const [corner = '', ...rest] = cells;
  if (isCorner(corner) && rest.length > 0 && rest.every(isNumeric) && !isSerial(rest))
    throw edgeDoubt(grid, edge, 0, rest);
  if (isCorner(corner) || words.meaningsOf(cells).slice(1).some(isField)) return true;
  if (rest.some(isMachineLabel) && !isJobLabel(corner)) return true;
  if (!cells.some(isValue)) return true;
  if ((isBlank(corner) && isSerial(rest)) || isIndexRow(corner, rest)) return true;
  const [numbers, least] = isNumeric(corner) ? [cells, Number(corner) === 0 ? 3 : 4] : [rest, 3];
  const isJob = isJobLabel(corner) || /^\s*\D\s*$/.test(String(corner));
  if (grid.height > 1 && !isJob && numbers.length >= least && isSerial(numbers))
    throw edgeDoubt(grid, edge, 0, numbers);
  return false;
}

function findNames(grid: Grid, words: Vocabulary, hasHeader: boolean, edge: Edge): boolean {
  const heading = grid.at(0, 0);
  if (hasHeader && (isBlank(heading) || words.isCorner(heading))) return true;
  const [meaning, ...meanings] = hasHeader ? words.meaningsOf(rowOf(grid, 0)) : [];
  if (meaning === 'name' || isIndexRow(heading, columnOf(grid, 0, 1))) return true;
  const top = hasHeader ? 1 : 0;
  const cells = columnOf(grid, 0, top);
  const texts = filled(cells).filter((cell) => !isValue(cell) && !String(cell).startsWith(NO_VALUE));
  const isAllText = texts.length > 0 && texts.length === filled(cells).length;
  if (grid.width === 1 || (hasHeader && words.isMachineLabel(heading))) return false;
  if (meaning) return isAllText && ['model', 'other', 'delivery'].includes(meaning);
  if (isAllText) return true;
  if (texts.length > 0)
    throw edgeDoubt(grid, edge, top + cells.indexOf(texts[0] as Cell), [texts[0] as Cell]);
  if (meanings.length > 1 && meanings.every(words.isField) && isSerial(cells) && cells.length > 1)
    return true;
  const isOddOneOut = hasHeader && machineNumberOf(grid.at(0, 1)) === 1;
  const countsUp = cells.length > 1 && isSerial(cells);
  const runsOn = cells.length > 3 && cells.every((cell, at) => Number(cell) === Number(cells[0]) + at);
  if (isOddOneOut && countsUp) return true;
  if (isOddOneOut || countsUp || runsOn) throw edgeDoubt(grid, edge, top, cells);
  return false;
}

/** `known` is what the input says by other means than its cells. With `isFixed`, no option changes that. */
export function layoutOf(
  given: Grid,
  words: Vocabulary,
  attempt: Attempt,
  known: ParseOptions = {},
  isFixed = false,
): Table {
  const isOpen = !isFixed && attempt.options.layout && attempt.options.layout !== 'ask';
  const options = { ...known, ...attempt.options, ...(!isOpen && known.layout && { layout: known.layout }) };
  const { columns } = options;
  // Roles by position describe the columns as they stand, if they are as many.
  const roles =
    Array.isArray(columns) && columns.length === given.width && columns.every(Boolean) ? columns : undefined;
  const isAsGiven = roles && given.width !== given.height && options.layout !== 'jobs-in-columns';
  const { isTurned, isPlain } = orientationOf(given, words, isAsGiven ? { layout: 'jobs-in-rows' } : options);
  if (!isPlain && !columns) attempt.offer({ layout: isTurned ? 'jobs-in-rows' : 'jobs-in-columns' }, true);
  if (isTurned) attempt.note((w) => w.jobsInColumns);
  else if (!isPlain || attempt.options.layout === 'jobs-in-rows') attempt.note((w) => w.jobsInRows);
  const grid = isTurned ? transposed(given) : given;
  const [top, side]: [Edge, Edge] = isTurned ? ['firstColumn', 'firstRow'] : ['firstRow', 'firstColumn'];
  for (const edge of [top, side]) {
    const choice = attempt.options[edge];
    if (choice) attempt.note((w) => w.edgeHolds(w.edges[edge], choice === 'names'));
  }
  const hasHeader = options[top] ? options[top] === 'names' : findHeader(grid, words, top);
  const byHeading = Object.entries(columns ?? {}).find(([key]) => key === String(grid.at(0, 0)).trim())?.[1];
  const firstRole = Array.isArray(columns) ? columns[0] : byHeading;
  const isSettled = firstRole ? firstRole === 'name' : undefined;
  const hasNames = options[side]
    ? options[side] === 'names'
    : (isSettled ?? findNames(grid, words, hasHeader, side));
  return { grid, hasHeader, hasNames, isTurned, words };
}
