import type { Attempt } from './attempt.js';
import { isAnswer, type SectionKind, sectionKindOf } from './captions.js';
import { excerpt, question } from './refusal.js';
import type { Job, Sketch } from './sketch.js';
import { type Cell, columnOf, filled, gridOf, isBlank, type Row, rowOf } from './table/cells.js';
import { looseForm } from './table/names.js';
import { isSerial, type NumberReader, numberReader } from './table/numbers.js';
import type { Block } from './table/outline.js';
import { isDash, isNumeric, isValue } from './table/values.js';
import { CURRENT, keyOf, machineNumberOf } from './table/vocabulary.js';
import type { Meaning } from './table/words.js';

// Blocks that add to the jobs above them: due dates, weights, setup tables and so on.

const OF_STATIONS: Partial<Record<Meaning, string>> = {
  copies: 'copies',
  size: 'copies',
  machineCount: 'copies',
  available: 'available',
  release: 'available',
};

const stationCountOf = ({ stationCount, jobs }: Sketch) => stationCount ?? jobs[0]?.times?.length ?? 1;

function numbersIn({ line, cells }: Row, numberIn: NumberReader, from = 0): number[] {
  const start = cells.findIndex((cell) => !isBlank(cell));
  return filled(cells)
    .slice(from)
    .map((cell, at) => (isDash(cell) ? 0 : numberIn(cell, () => ({ line, column: start + from + at + 1 }))));
}

/** One value for each job or station: in a row, in a column, or each beside its label. */
function listIn(rows: Row[], count: number, numberIn: NumberReader): number[] | undefined {
  const body = rows.filter(({ cells }) => cells.some(isValue));
  const lists = body.map((row) => numbersIn(row, numberIn, isValue(filled(row.cells)[0] ?? '') ? 0 : 1));
  if (lists.flat().length === count) return lists.flat();
  const isCounted =
    lists.length === count &&
    lists.every((list) => list.length === 2) &&
    isSerial(lists.map(([label]) => label as number));
  if (isCounted) return lists.map(([, value]) => value as number);
  return lists.length === 2 && isSerial(lists[0] ?? []) && lists[1]?.length === count ? lists[1] : undefined;
}

/** The station that a caption such as "M0", "setups Saw" or "Setup times, machine 2" names. */
function stationIn(caption: string, { machines }: Sketch, first: number): number | undefined {
  const label = caption.replace(/^\S*setups?\s*/i, '');
  const number =
    machineNumberOf(label) ?? machineNumberOf(/(?:\bm|machine|stage|机器) ?\d+/i.exec(caption)?.[0] ?? '');
  const named = machines?.indexOf(label) ?? -1;
  return named >= 0 ? named : number === undefined ? undefined : number - first;
}

function addSetups(
  { caption, rows: all }: Block,
  sketch: Sketch,
  numberIn: NumberReader,
  firstMachine: number,
  attempt: Attempt,
): boolean {
  const isOwn = sketch.settings?.has('version');
  const isFirst = ({ cells }: Row) => /^(first|initial|start|初始)$/.test(keyOf(filled(cells)[0] ?? ''));
  const firstRow = all.find(isFirst);
  const rest = all.filter((row) => row !== firstRow);
  const widthOf = (row: Row | undefined) => filled(row?.cells ?? []).length;
  const width = widthOf(rest.at(-1));
  const hasHeader =
    rest.length > 1 &&
    (!rest[0]?.cells.some(isNumeric) ||
      (!isOwn && widthOf(rest[0]) === width - 1) ||
      (!isNumeric(filled(rest[0]?.cells ?? [])[0] ?? '') && rest.length === width));
  const rows = rest.slice(hasHeader ? 1 : 0);
  const hasLabels =
    !isNumeric(filled(rows[0]?.cells ?? [])[0] ?? 0) || (hasHeader && rows.length === width - 1);
  const size = width - (hasLabels ? 1 : 0);
  const count = rows.length / size;
  const hasFamilies = isOwn || sketch.jobs.some((job) => 'family' in job);
  const hasStart = !hasFamilies && !hasLabels && !firstRow && size === sketch.jobs.length + 1;
  if (
    rows.some((row) => widthOf(row) !== width) ||
    !(count === 1 || count === stationCountOf(sketch)) ||
    !(hasFamilies || hasStart || size === sketch.jobs.length)
  )
    return false;
  const labels = hasLabels ? rows.slice(0, size).map(({ cells }) => String(filled(cells)[0])) : undefined;
  const across = hasHeader
    ? filled(rest[0]?.cells ?? [])
        .slice(-size)
        .map((cell) => looseForm(String(cell)))
    : undefined;
  if (
    labels &&
    across?.some((label, at) => label !== looseForm(labels[at] ?? '')) &&
    across.includes(looseForm(labels[0] ?? ''))
  )
    return false;
  sketch.setups ??= [];
  if (hasStart) attempt.note((w) => w.startRow);
  attempt.isDoubtful ||= hasStart;
  for (let table = 0; table < count; table++) {
    const machine =
      count > 1
        ? table
        : stationIn(caption, isOwn ? { ...sketch, machines: undefined } : sketch, firstMachine);
    const times = rows
      .slice(table * size, (table + 1) * size)
      .map((row) => numbersIn(row, numberIn, hasLabels ? 1 : 0));
    sketch.setups.push({
      ...(machine !== undefined && { machine }),
      times,
      ...(hasStart && { times: times.slice(1).map((row) => row.slice(1)), first: times[0]?.slice(1) }),
      ...(firstRow && { first: numbersIn(firstRow, numberIn, 1) }),
      ...(labels && { labels }),
    });
  }
  return true;
}

/** Release, due date, an unused number and weight, with −1 for none, as in the files of Ruiz and others. */
function addReldue(rows: Row[], { jobs }: Sketch, numberIn: NumberReader): boolean {
  const lists = rows.map((row) => numbersIn(row, numberIn));
  if (lists.length !== jobs.length || lists.some((list) => list.length !== 4)) return false;
  for (const [at, [release, due, , weight]] of lists.entries()) {
    const given = Object.entries({ release, due, weight }).filter(([, value]) => value !== -1);
    Object.assign(jobs[at] as object, Object.fromEntries(given));
  }
  return true;
}

/** A second table, whose rows name the same jobs and give their own values. */
function addByName(rows: Row[], { jobs }: Sketch, numberIn: NumberReader): boolean {
  if (rows.length !== jobs.length + 1) return false;
  const grid = gridOf(rows);
  const [, ...meanings] = CURRENT.meaningsOf(rowOf(grid, 0));
  const byName = new Map(jobs.map((job, at) => [looseForm(job.name ?? String(at + 1)), job]));
  const named = rows.slice(1).map((_, at) => byName.get(looseForm(String(grid.at(at + 1, 0)))));
  const isOwnValue = (meaning: string | undefined) =>
    ['release', 'due', 'weight'].includes(meaning ?? '') && !jobs.some((job) => (meaning as string) in job);
  const isHarmless = (column: number) => !rows.some((_, row) => isValue(grid.at(row, column)));
  if (new Set(named).size < jobs.length || named.includes(undefined) || !meanings.some(isOwnValue))
    return false;
  if (!meanings.every((meaning, at) => isOwnValue(meaning) || isHarmless(at + 1))) return false;
  const added = meanings.flatMap((meaning, at) =>
    isOwnValue(meaning) ? [{ key: meaning as string, column: at + 1 }] : [],
  );
  const values = named.map((_, row) =>
    added.map(({ key, column }) => [
      key,
      numberIn(grid.at(row + 1, column) as Cell, () => grid.placeOf(row + 1, column)),
    ]),
  );
  for (const [row, job] of named.entries())
    Object.assign(job as object, Object.fromEntries(values[row] ?? []));
  return true;
}

/** A table with a row for each machine, and perhaps how many there are of it and when it is free. */
function addRoster(rows: Row[], sketch: Sketch, numberIn: NumberReader): boolean {
  const count = stationCountOf(sketch);
  const grid = rows.length === count + 1 ? gridOf(rows) : undefined;
  if (!grid || CURRENT.meaningOf(grid.at(0, 0)) !== 'machine') return false;
  const labels = columnOf(grid, 0, 1).map((cell) => String(cell).trim());
  const numbers = labels.map((label) => machineNumberOf(label) ?? Number(label));
  const order = Array.from({ length: count }, (_, at) =>
    sketch.machines ? labels.indexOf(sketch.machines[at] ?? '') : numbers.indexOf(at + Math.min(...numbers)),
  );
  const fields: Record<string, number[]> = {};
  for (let column = 1; column < grid.width; column++) {
    if (!columnOf(grid, column, 1).some(isValue)) continue;
    const heading = grid.at(0, column);
    const meaning = /^(count|台数)$/.test(keyOf(heading)) ? 'copies' : CURRENT.meaningOf(heading);
    const key = OF_STATIONS[meaning ?? 'other'];
    if (!key || order.includes(-1)) return false;
    fields[key] = order.map((row) => numberIn(grid.at(row + 1, column), () => grid.placeOf(row + 1, column)));
  }
  sketch.fields = { ...sketch.fields, ...fields };
  return true;
}

/** The list in the order of the jobs, if its labels name them in another. */
function inJobOrder(list: number[], rows: Row[], { jobs }: Sketch): number[] {
  const firsts = rows.filter(({ cells }) => cells.some(isValue)).map(({ cells }) => filled(cells)[0] ?? '');
  const labels = firsts.length === list.length ? firsts : filled(rows[0]?.cells ?? []).slice(-list.length);
  const places = new Map(labels.map((label, at) => [isValue(label) ? '' : looseForm(String(label)), at]));
  const order = jobs.map(({ name }) => (name ? places.get(looseForm(name)) : undefined));
  return order.includes(undefined) || places.size < list.length
    ? list
    : order.map((at) => list[at as number] as number);
}

/** Adds one block, if it fits the jobs. */
export function addBlock(
  block: Block,
  kind: SectionKind | undefined,
  sketch: Sketch,
  attempt: Attempt,
  firstMachine = 1,
): boolean {
  const { jobs, numberIn = numberReader([], undefined, undefined) } = sketch;
  if (kind === 'setup') return addSetups(block, sketch, numberIn, firstMachine, attempt);
  if (kind === 'reldue') return addReldue(block.rows, sketch, numberIn);
  if (addByName(block.rows, sketch, numberIn) || addRoster(block.rows, sketch, numberIn)) return true;
  const list =
    kind &&
    !jobs.some((job) => kind in job) &&
    listIn(block.rows, kind === 'copies' ? stationCountOf(sketch) : jobs.length, numberIn);
  if (!list) return false;
  if (kind === 'copies') sketch.fields = { ...sketch.fields, copies: list };
  else
    for (const [at, value] of inJobOrder(list, block.rows, sketch).entries()) (jobs[at] as Job)[kind] = value;
  return true;
}

/** Adds the blocks that follow the jobs. Numbers that are not understood are never dropped in silence. */
export function addSections(sketch: Sketch, blocks: Block[], attempt: Attempt): void {
  const firstMachine = blocks.some(({ caption }) => /(\bm|machine) ?0\b/i.test(caption)) ? 0 : 1;
  let kind: SectionKind | undefined;
  for (const block of blocks) {
    const { caption, line, rows } = block;
    kind = sectionKindOf(caption) ?? (kind === 'setup' && CURRENT.isMachineLabel(caption) ? kind : undefined);
    const hasValues = rows.some(({ cells }) => cells.some(isValue));
    if (hasValues && !isAnswer(caption) && addBlock(block, kind, sketch, attempt, firstMachine)) continue;
    if (kind && !hasValues && !/\d/.test(caption)) continue;
    const shown = excerpt(caption || filled(rows[0]?.cells ?? []).join(' '));
    const isRemark = isAnswer(caption) || (!hasValues && !(kind && /\d/.test(caption)));
    if (!isRemark && !attempt.options.rest) {
      throw question(
        (w) => (kind ? w.unfitSection(shown, sketch.jobs.length) : w.strayBlock(shown)),
        { line, path: 'rest' },
        [{ rest: 'ignore' }],
      );
    }
    if (/[\p{L}\d]/u.test(shown)) attempt.note((w) => w.leftOut(shown));
  }
}
