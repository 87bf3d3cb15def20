import { checkVersion } from '../../instance/shape.js';
import type { Attempt, Layout } from '../attempt.js';
import { isAnswer, isMachinesCaption, sectionKindOf } from '../captions.js';
import { addCompanions, withJobSheets } from '../companions.js';
import { finish } from '../finish.js';
import { question, refusal, tooMany } from '../refusal.js';
import { addSections } from '../sections.js';
import type { Sketch } from '../sketch.js';
import { type Cell, extentOf, filled, gridOf, type Row } from '../table/cells.js';
import { checkRowLengths, layoutOf, withCorner } from '../table/layout.js';
import { type NumberReader, numberReader } from '../table/numbers.js';
import { type Block, type Outline, outlineOf } from '../table/outline.js';
import { sketchOf } from '../table/read.js';
import { pairKindOf } from '../table/route-roles.js';
import { isValue, unitOfTitles } from '../table/values.js';
import { CURRENT } from '../table/vocabulary.js';
import { MOST_INSTANCES } from './sized.js';

/** Notes, predecessors and further operations are often left off the end of a row. */
function mayEndAt(headings: Cell[], length: number): boolean {
  const rest = headings.slice(length, extentOf(headings));
  const kinds = rest.map(pairKindOf);
  const arePairs = kinds.length % 2 === 0 && kinds.every((kind, at) => kind && kind !== kinds[at + 1]);
  return arePairs || rest.every((heading) => ['note', 'after'].includes(CURRENT.meaningOf(heading) ?? ''));
}

function sketchOfBlock(
  blocks: Outline['blocks'],
  { settings, words, titles }: Outline,
  numberIn: NumberReader,
  attempt: Attempt,
): Sketch {
  const rows = withCorner(blocks[0].rows, words);
  checkRowLengths(rows, (length) => mayEndAt(rows[0]?.cells ?? [], length));
  const known = isListAcross(blocks, settings) ? ({ layout: 'jobs-in-columns' } as const) : {};
  const own = layoutOf(gridOf(rows), words, attempt, known);
  const whole = settings.has('version') ? own : withJobSheets(own, attempt);
  const unit = unitOfTitles([
    ...titles,
    ...blocks
      .slice(1)
      .map(({ caption }) => caption)
      .filter((text) => !sectionKindOf(text)),
  ]);
  return { ...sketchOf(whole, attempt, { settings, numberIn, unit }), words };
}

function checkSizes(
  { line, counts }: NonNullable<Outline['sizes']>,
  { jobs }: Sketch,
  attempt: Attempt,
): void {
  const [first = 0, second] = counts;
  // A year or the like is a title.
  if (counts.length === 1 && first > 1900) return;
  if (!counts.includes(jobs.length)) throw refusal((w) => w.wrongCount(String(first), jobs.length), { line });
  const machineCount = first === jobs.length ? second : first;
  if (
    machineCount &&
    machineCount > 1 &&
    jobs[0]?.time !== undefined &&
    !attempt.options.model &&
    !attempt.options.parameters?.machineCount
  ) {
    const answers = [{ parameters: { machineCount } }, { model: 'single-machine' as const }];
    throw question(
      (w) => w.whichModel(counts.join(' '), 'parallel-machines', 'single-machine'),
      { line, path: 'model' },
      answers,
    );
  }
}

/** One row of times, with as many jobs announced, or with a value for each of them in the next block. */
function isListAcross([{ rows }, next]: Outline['blocks'], settings: Outline['settings']): boolean {
  const countIn = (list: Row[]) => list.flatMap(({ cells }) => cells.filter(isValue)).length;
  const isList = next && ['due', 'release', 'weight'].includes(sectionKindOf(next.caption) ?? '');
  const count = isList ? countIn(next?.rows ?? []) : Number(settings.get('jobCount')?.values[0]);
  return rows.length === 1 && countIn(rows) === count;
}

/** Another instance has the first one's header, or like it none and as many columns. */
function isInstance({ caption, rows: [row] }: Block, [header]: Row[], isAmongSetups: boolean): boolean {
  if (!row || !header || sectionKindOf(caption) || isAnswer(caption) || isMachinesCaption(caption))
    return false;
  const [cells, headings] = [filled(row.cells), filled(header.cells)];
  if (cells.join('\t') === headings.join('\t')) return !isAmongSetups;
  return (
    /instance|problem|example|case|data|算例|实例/i.test(caption) &&
    headings.some(isValue) &&
    cells.length === headings.length
  );
}

/** A table of cells, with `key,value` rows above it, and further blocks or tables below. */
export const table: Layout = {
  evidence: () => 'convention',
  read(sheet, attempt) {
    const outline = sheet.once(outlineOf);
    const { settings, titles, blocks } = outline;
    const numberIn = numberReader(sheet.rows(), sheet.delimiter, attempt.options.decimal);
    const version = settings.get('version');
    if (version) checkVersion(numberIn(version.values[0] ?? '', () => version));
    const [first, ...others] = blocks;
    const groups: Outline['blocks'][] = [[first]];
    for (const block of others) {
      const group = groups.at(-1) as Block[];
      if (
        isInstance(block, first.rows, group.length > 1 && sectionKindOf(group[1]?.caption ?? '') === 'setup')
      )
        groups.push([block]);
      else group.push(block);
    }
    if (groups.length > MOST_INSTANCES) throw tooMany(MOST_INSTANCES, 'instances');
    return groups.map((group) => {
      const sketch = {
        ...sketchOfBlock(group, outline, numberIn, attempt),
        titles: [sheet.title, ...titles],
      };
      if (outline.sizes && groups.length === 1) checkSizes(outline.sizes, sketch, attempt);
      addSections(sketch, group.slice(1), attempt);
      if (groups.length === 1 && !version) addCompanions(sketch, attempt);
      return finish(sketch, attempt);
    });
  },
};
