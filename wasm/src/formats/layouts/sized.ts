import type { Attempt, Draft } from '../attempt.js';
import { isAnswer, sectionKindOf } from '../captions.js';
import { addCompanions } from '../companions.js';
import { finish } from '../finish.js';
import { refusal, tooMany } from '../refusal.js';
import { addSections } from '../sections.js';
import type { Sketch } from '../sketch.js';
import { isComment, type Line, type Lines, NumberRow, numbersOf } from '../sources/lines.js';
import type { Sheet } from '../sources/sheet.js';
import type { Block } from '../table/outline.js';
import { isPassedOver, openingOf, type Sizes, sizesAt, valuesOf } from './sizes.js';

/** These formats have no place for names, so `serialize` adds them as a comment. */
export const NAMES_MARK = '# names ';

const startsWithNumber = (text: string) => /^[-+.]?\d/.test(text);

/** The lines below one pair of sizes, taken one by one. */
export class Body {
  at: number;

  constructor(
    private readonly lines: Lines,
    readonly sizes: Sizes,
  ) {
    this.at = sizes.next;
  }

  /** The next line of numbers, also if one of them is misspelt. */
  peek(): Line | undefined {
    for (let line = this.lines.at(this.at); line; line = this.lines.at(++this.at)) {
      if (isPassedOver(line, true)) continue;
      return line.values || startsWithNumber(line.text) || /\s\d+\s+\d+$/.test(line.text.slice(-40))
        ? line
        : undefined;
    }
    return undefined;
  }

  /** Lines until the row is complete. It is short if they end before that. */
  row(isComplete: (values: number[]) => boolean): NumberRow {
    const row = new NumberRow();
    for (let line = this.peek(); line; line = this.peek()) {
      this.at++;
      if (isComplete(row.add(line).values)) break;
    }
    return row;
  }

  /** Each must end where a line ends. */
  rows(count: number, width: number): NumberRow[] {
    return Array.from({ length: count }, (_, done) => {
      const row = this.row(({ length }) => length >= width);
      if (row.values.length === width) return row;
      const { line } = this.sizes;
      throw refusal((w) => w.missingRow(line, count, width, done + 1), { line: row.placeOf(0).line ?? line });
    });
  }
}

function addNames(sketch: Sketch, { line, text }: Line): void {
  try {
    const { name, machines, jobs } = JSON.parse(text.slice(NAMES_MARK.length));
    Object.assign(sketch, name !== undefined && { name }, machines && { machines });
    sketch.jobs = sketch.jobs.map((job, at) =>
      typeof jobs?.[at] === 'string' ? { name: jobs[at], ...job } : job,
    );
  } catch {
    throw refusal((w) => w.damagedNames, { line });
  }
}

function startsInstance(lines: Lines, at: number, first: Sizes, block: Block | undefined): Sizes | undefined {
  const sizes = sizesAt(lines, at);
  const below = sizes && lines.at(sizes.next);
  if (!sizes || !below || sizes.width !== first.width || sectionKindOf(block?.caption ?? ''))
    return undefined;
  if (!block || (block.rows.length === 0 && !isAnswer(block.caption))) return sizes;
  const followsGap = sizes.line > (lines.at(at - 1)?.line ?? 0) + 1;
  const isAnnounced = [sizes.jobs, sizes.machines, 2 * sizes.machines].includes(valuesOf(below).length);
  return (followsGap || block.rows.length === 0) && isAnnounced ? sizes : undefined;
}

/** What follows the jobs: blocks that add to them, and then perhaps the titles and sizes of another instance. */
function restOf(lines: Lines, { at: start, sizes }: Body, sketch: Sketch) {
  const blocks: Block[] = [];
  for (let at = start, line = lines.at(at); line; line = lines.at(++at)) {
    const { text, values } = line;
    const block = blocks.at(-1);
    const next = startsInstance(lines, at, sizes, block);
    if (next) {
      const titles = blocks.splice(blocks.findLastIndex(({ rows }) => rows.length > 0) + 1);
      return { blocks, titles: titles.map(({ caption }) => caption), next };
    }
    if (text.startsWith(NAMES_MARK)) addNames(sketch, line);
    else if (values || (!block && startsWithNumber(text))) {
      const row = { line: line.line, cells: numbersOf(line) };
      if (!block?.rows.push(row)) blocks.push({ caption: '', line: line.line, rows: [row] });
    } else if (!isComment(text) || !block?.rows.length || sectionKindOf(text)) {
      blocks.push({ caption: text, line: line.line, rows: [] });
    }
    if (blocks.length > 2 * MOST_INSTANCES) throw tooMany(2 * MOST_INSTANCES, 'lines');
  }
  return { blocks, titles: [] };
}

export const MOST_INSTANCES = 5000;

const nameAmong = (titles: string[]) =>
  titles.map((title) => /^#?\s*instance\s+(\S+)$/i.exec(title.slice(0, 200))?.[1]).findLast(Boolean);

/** Reads each instance of a sheet. `assumed` stands in for sizes that are not written. */
export function readSized(
  sheet: Sheet,
  attempt: Attempt,
  jobsIn: (body: Body) => Sketch,
  assumed?: Sizes,
): Draft[] {
  const { lines } = sheet;
  const opening = sheet.once(openingOf);
  let { titles } = opening;
  let sizes = assumed ?? opening.sizes;
  if (!sizes) throw refusal((w) => w.needsSizes, { line: lines.at(opening.start)?.line });
  const drafts: Draft[] = [];
  while (sizes) {
    if (drafts.length === MOST_INSTANCES) throw tooMany(MOST_INSTANCES, 'instances');
    const body: Body = new Body(lines, sizes);
    const sketch = {
      name: sizes.name ?? nameAmong(titles),
      ...jobsIn(body),
      titles: [sheet.title, ...titles.slice(-3)],
    };
    const rest = restOf(lines, body, sketch);
    addSections(sketch, rest.blocks, attempt);
    if (drafts.length === 0 && !rest.next) addCompanions(sketch, attempt);
    drafts.push(finish(sketch, attempt));
    [sizes, titles] = [rest.next, rest.titles];
  }
  return drafts;
}
