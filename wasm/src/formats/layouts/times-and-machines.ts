import type { Attempt, Evidence, Layout } from '../attempt.js';
import { isMachinesCaption, sectionKindOf } from '../captions.js';
import { addCompanions, isSideSheet } from '../companions.js';
import { finish } from '../finish.js';
import { excerpt, question, refusal, unlessRefused } from '../refusal.js';
import { routedSketch, type Step } from '../routes.js';
import { addSections } from '../sections.js';
import type { Sketch } from '../sketch.js';
import { stackedRows } from '../sources/panels.js';
import type { Sheet } from '../sources/sheet.js';
import { Amounts } from '../table/amounts.js';
import { filled, isBlank, type Row } from '../table/cells.js';
import { looseForm, nameIn } from '../table/names.js';
import { numberReader } from '../table/numbers.js';
import type { Block } from '../table/outline.js';
import { isStepHeading } from '../table/route-roles.js';
import { isDash, isValue } from '../table/values.js';
import { CURRENT, machineNumberOf } from '../table/vocabulary.js';
import {
  alternatingPairOf,
  isRouting,
  labelledPairOf,
  type MatrixPair,
  pairOf,
  stacksIn,
  unlabelledPairOf,
} from './matrices.js';
import { openingOf, valuesOf } from './sizes.js';

// A block of times and a block of machines, with a row for each job: in one text, or as two sheets or files.

interface Found extends MatrixPair {
  evidence: Evidence;
  /** The captions of the two blocks, and the text above them. */
  titles: string[];
  sizes: number[];
  sections: Block[];
  partner?: Sheet;
}

const LONGEST_TEXT = 2 ** 23;

const numbersIn = (rows: Row[]) => rows.flatMap(({ cells }) => filled(cells).map(Number));
/** One or two lines of whole numbers. */
const isSizes = (rows: Row[]) =>
  rows.length > 0 && numbersIn(rows).length <= 6 && numbersIn(rows).every(Number.isInteger);
const cellCountOf = ({ times }: MatrixPair) => times.rows.length * (times.rows[0]?.cells.length ?? 0);

function inOneBlock({ rows }: Block) {
  for (const top of rows.length % 2 === 1 ? [1] : [0, 2]) {
    const half = (rows.length + top) / 2;
    const sizes = numbersIn(rows.slice(0, top));
    const pair =
      rows.length > top + 2
        ? (unlabelledPairOf(rows.slice(top, half), rows.slice(half)) ?? alternatingPairOf(rows.slice(top)))
        : undefined;
    if (
      pair &&
      (top === 0 || (isSizes(rows.slice(0, top)) && sizes.slice(0, 2).includes(pair.times.rows.length)))
    ) {
      const isAnnounced = cellCountOf(pair) === (sizes[0] ?? 0) * (sizes[1] ?? 0);
      return {
        ...pair,
        sizes,
        evidence: isAnnounced ? 'stated' : cellCountOf(pair) >= 8 ? 'fits' : 'possible',
      } as const;
    }
  }
  return undefined;
}

function inTwoBlocks(first: Block, second: Block | undefined) {
  if (!second || sectionKindOf(first.caption) || sectionKindOf(second.caption)) return undefined;
  const [times, machines] = isMachinesCaption(second.caption) ? [first, second] : [second, first];
  const isSaid = isMachinesCaption(machines.caption) && !isMachinesCaption(times.caption);
  // A list of the machines says how many there are of each, or the like.
  const headings = filled(machines.rows[0]?.cells ?? [])
    .slice(1, 10)
    .map(CURRENT.meaningOf);
  if (headings.some((meaning) => meaning && meaning !== 'machine' && meaning !== 'step')) return undefined;
  // The sizes may stand right above the first block.
  for (const top of [0, 1]) {
    const rowsOf = (block: Block) => block.rows.slice(block === first ? top : 0);
    const pair = isSaid
      ? pairOf(rowsOf(times), rowsOf(machines))
      : unlabelledPairOf(rowsOf(first), second.rows);
    const sizes = numbersIn(first.rows.slice(0, top));
    if (!pair || (top > 0 && !sizes.slice(0, 2).includes(pair.times.rows.length))) continue;
    if (isSaid && pair.machines.rows.length === 1 && !isRouting(pair.machines)) continue;
    return {
      ...pair,
      sizes,
      evidence: isSaid ? 'stated' : cellCountOf(pair) >= 8 ? 'fits' : 'possible',
    } as const;
  }
  return undefined;
}

function blocksOf(sheet: Sheet): Block[] {
  const { sizes, rows: lines } =
    sheet.text === undefined ? { sizes: undefined, rows: [] } : sheet.once(openingOf);
  // Rows of pairs are twice as wide as a block, and splitting them into cells would be slow.
  const arePairs =
    sizes && lines.length > 1000 && sizes.machines > 2 && valuesOf(lines[0]).length === 2 * sizes.machines;
  const rows =
    arePairs || (sheet.text?.length ?? 0) > LONGEST_TEXT
      ? undefined
      : unlessRefused(() => sheet.once(stackedRows));
  return rows?.[1]?.cells[0] === 'version' ? [] : stacksIn(rows ?? []);
}

/** The instances within one sheet. */
function foundIn(sheet: Sheet): Found[] {
  const all = sheet.once(blocksOf);
  const blocks = all.filter(({ rows }) => rows.length > 0);
  const labelled = all.length > 0 ? labelledPairOf(sheet.rows()) : undefined;
  if (labelled) return [{ ...labelled, evidence: 'stated', titles: [], sizes: [], sections: [] }];
  const found: Found[] = [];
  let above: Block[] = [];
  for (let at = 0; at < blocks.length && (found.length > 0 || at < 4); at++) {
    const block = blocks[at] as Block;
    const isHeading = block.rows.length <= 2 && isSizes(block.rows) && !sectionKindOf(block.caption);
    const isOwnPair = !isHeading || /time/i.test(block.caption.replace(/time seed/i, ''));
    const two = isOwnPair ? inTwoBlocks(block, blocks[at + 1]) : undefined;
    const pair = two ?? (sectionKindOf(block.caption) ? undefined : inOneBlock(block));
    if (pair) {
      const captions = [...above, block, ...(two ? [blocks[++at] as Block] : [])].map(
        ({ caption }) => caption,
      );
      const sizes = above.length > 0 ? numbersIn(above.at(-1)?.rows ?? []) : pair.sizes;
      const titles = all
        .slice(0, 5)
        .filter(({ rows }) => rows.length === 0)
        .map(({ caption }) => caption);
      found.push({ ...pair, sizes, titles: [...titles, ...captions], sections: [] });
      above = [];
    } else if (isHeading && at + 1 < blocks.length) above.push(block);
    else if (found.length === 0) return [];
    else found.at(-1)?.sections.push(...above.splice(0), block);
  }
  return found;
}

function acrossSheets(sheet: Sheet, { unread }: Attempt): Found[] {
  const wholeOf = (other: Sheet): Block | undefined => {
    const [block, ...others] = other.once(blocksOf).filter(({ rows }) => rows.length > 0);
    return block && others.length === 0 ? { ...block, caption: other.title } : undefined;
  };
  const own = unread.length > 0 ? wholeOf(sheet) : undefined;
  for (const partner of own ? unread.slice(0, 10) : []) {
    const pair = isSideSheet(partner) ? undefined : inTwoBlocks(own as Block, wholeOf(partner));
    if (pair) return [{ ...pair, titles: [sheet.title, partner.title], sections: [], partner }];
  }
  return [];
}

function foundFor(sheet: Sheet, attempt: Attempt): Found[] {
  const own = sheet.once(foundIn);
  return own.length > 0 ? own : acrossSheets(sheet, attempt);
}

/** Taillard's times follow the steps. Others give a column to each machine, and only headings tell. */
export function areTimesByMachine(
  { times, machines }: MatrixPair,
  isUnusual: boolean,
  attempt: Attempt,
): boolean {
  const { timesBy } = attempt.options;
  const { headings } = times;
  const visited = new Set(machines.rows.flatMap(({ cells }) => cells.map((cell) => looseForm(String(cell)))));
  const isMachine = (heading: string | number) =>
    CURRENT.isMachineLabel(heading) || (!isValue(heading) && visited.has(looseForm(String(heading))));
  const headed =
    headings.length === 0
      ? undefined
      : headings.every(isStepHeading)
        ? 'step'
        : headings.every(isMachine)
          ? 'machine'
          : undefined;
  const isOpen = !timesBy && !headed && isRouting(machines);
  // People also write M1, M2 over the steps, and then do so over both blocks.
  const isHeadedAlike = headed === 'machine' && headings.join() === machines.headings.join();
  if (!timesBy && ((isOpen && isUnusual) || isHeadedAlike)) {
    throw question((w) => w.whichTimes, { path: 'timesBy' }, [{ timesBy: 'step' }, { timesBy: 'machine' }]);
  }
  if (isOpen) attempt.offer({ timesBy: 'machine' }, false);
  const isByMachine = (timesBy ?? headed) === 'machine';
  attempt.note((w) => (isByMachine ? w.timesByMachine : w.timesByStep));
  return isByMachine;
}

function sketchOfPair(found: Found, sheet: Sheet, attempt: Attempt): Sketch {
  const { times, machines, sizes, titles } = found;
  const { options } = attempt;
  const count = times.rows.length;
  if (sizes.length > 0 && !sizes.slice(0, 2).includes(count)) {
    throw refusal((w) => w.wrongCount(excerpt(sizes[0]), count), { line: times.rows[0]?.line });
  }
  // Taillard's open shops differ from his job shops only in the wording of this line.
  const original = titles.find((title) => /^number of jobs.*machine seed/i.test(title));
  if (original && !options.model) {
    throw question((w) => w.openOrJobShop, { path: 'model' }, [
      { model: 'open-shop' },
      { model: 'job-shop' },
    ]);
  }
  const isUnusual =
    (sizes[0] ?? count) !== count || titles.some((title) => CURRENT.meaningOf(title) === 'route');
  const isByMachine = areTimesByMachine(found, isUnusual, attempt);
  const numberIn = numberReader(times.rows, sheet.delimiter, options.decimal);
  const amounts = new Amounts(attempt, numberIn);
  const first = machines.rows.some(({ cells }) =>
    cells.some((cell) => String(cell).trim() === '0' || machineNumberOf(cell) === 0),
  )
    ? 0
    : 1;
  const headings = times.headings.map((heading) => looseForm(String(heading)));
  const routes = machines.rows.map((route, job): Step[] => {
    const { line, start, cells } = times.rows[job] as typeof route;
    if (!isByMachine && cells.length !== route.cells.length) {
      throw refusal((w) => w.unevenBlocks(route.cells.length, line, cells.length), { line: route.line });
    }
    return route.cells.flatMap((machine, step) => {
      const named = isValue(machine) ? -1 : headings.indexOf(looseForm(String(machine)));
      const at = !isByMachine
        ? step
        : named >= 0
          ? named
          : (machineNumberOf(machine) ?? Number(machine)) - first;
      const placeOf = (key: string) =>
        key === 'machine'
          ? { line: route.line, column: route.start + step + 1 }
          : { line, column: start + at + 1 };
      if (
        (isDash(machine) || isBlank(machine)) &&
        (isByMachine || isDash(cells[at] ?? '') || isBlank(cells[at]))
      )
        return [];
      if (isBlank(machine) || isDash(machine)) throw refusal((w) => w.noMachine, placeOf('machine'));
      if (!(at in cells))
        throw refusal((w) => w.noSuchMachine(excerpt(machine), cells.length), placeOf('machine'));
      const time = amounts.visit(cells[at] ?? '', () => placeOf('time'));
      return time === null ? [] : [{ options: [{ machine, time, placeOf }] }];
    });
  });
  const jobs = times.rows.map((_, job) => (times.names ? { name: nameIn(times.names[job] ?? '') } : {}));
  const placeOf = (job: number) => ({ line: times.rows[job]?.line });
  return routedSketch({ jobs, numberIn, titles: [sheet.title, ...titles], placeOf }, routes, attempt);
}

export const timesAndMachines: Layout = {
  evidence(sheet, attempt) {
    const [found] = foundFor(sheet, attempt);
    if (found) return found.evidence;
    return /^Times\s*$.*^Machines\s*$/ms.test(sheet.text?.slice(0, 2 ** 13) ?? '') ? 'near' : 'none';
  },
  read(sheet, attempt) {
    const all = foundFor(sheet, attempt);
    if (all.length === 0) {
      const line = sheet.once(blocksOf).find(({ caption }) => isMachinesCaption(caption))?.line;
      throw refusal((w) => w.needsTwoBlocks, { line });
    }
    return all.map((found) => {
      if (found.partner) attempt.take(found.partner);
      const sketch = sketchOfPair(found, sheet, attempt);
      addSections(sketch, found.sections, attempt);
      if (all.length === 1) addCompanions(sketch, attempt);
      return finish(sketch, attempt);
    });
  },
};
