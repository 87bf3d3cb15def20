import { isAnswer, isCaption, sectionKindOf } from '../captions.js';
import { noData } from '../refusal.js';
import { stackedRows } from '../sources/panels.js';
import type { Sheet } from '../sources/sheet.js';
import { type Cell, extentOf, filled, isBlank, type Row, textOf } from './cells.js';
import { headerOf } from './header.js';
import { routeIn } from './route-cells.js';
import {
  addSetting,
  checkOwnSettings,
  checkTitle,
  countIn,
  isLabel,
  type Settings,
  settingKeyOf,
} from './settings.js';
import { isDash, isNumeric, isValue } from './values.js';
import { CURRENT, keyOf, RELEASED, type Vocabulary } from './vocabulary.js';

/** Rows that belong together, with the line of text above them. */
export interface Block {
  caption: string;
  /** Of the caption, or else of the first row. */
  line: number;
  rows: Row[];
}

/** A sheet as its `key,value` rows, its table and the blocks below that. */
export interface Outline {
  settings: Settings;
  titles: string[];
  /** The numbers of jobs and perhaps machines, if the sheet starts with them. */
  sizes?: { line: number; counts: number[] };
  blocks: [Block, ...Block[]];
  words: Vocabulary;
}

/** The header is looked for among this many rows. */
const SEARCHED_ROWS = 200;

const hasValue = (cells: Cell[]) => cells.some(isValue);

/** Some programs put a comment mark before the header, and a job's name may start with one. */
function isComment([first, ...rest]: Cell[], words: Vocabulary): boolean {
  if (!/^\s*(#+\s*([^\s\d#]|$)|\/\/|%)/.test(String(first))) return false;
  const isHeading = (cell: Cell) => isLabel(cell, words);
  if (rest.length > 0 && (rest.every(isValue) || rest.every(isHeading))) return false;
  const isSentence = rest.filter((cell) => !isHeading(cell)).length > 3 && String(first).trim() === '#';
  const isMarkAlone = rest.length > 0 && String(first).trim() === '#';
  return (
    isSentence ||
    !(
      words.meaningsOf(rest).some(words.isField) ||
      (isMarkAlone && rest.some(words.isCorner) && rest.some(words.isMachineLabel))
    )
  );
}

/** The index of the table's first row, which is its header if it has one. */
function tableStart(rows: Cell[][], words: Vocabulary, isSpaced: boolean): number {
  const isData = (cells: Cell[]) => hasValue(cells) || cells.some((cell) => routeIn(cell));
  const hasData = rows.some(hasValue) ? hasValue : isData;
  const widths = rows.filter(hasData).map((cells) => cells.length);
  const width = widths.sort((a, b) => a - b)[widths.length >> 1] ?? 0;
  const isFull = (cells: Cell[]) =>
    cells.length >= width && 2 * cells.filter(isValue).length >= cells.length - 1;
  const firstData = rows.findIndex(hasData);
  if (firstData < 0) throw noData();
  const firstFull = rows.findIndex((cells) => hasData(cells) && (isFull(cells) || isNumeric(cells[0] ?? '')));
  const scores = rows.slice(0, Math.max(firstFull, firstData) + 1).map((cells, at) => {
    const [first = ''] = cells;
    if (hasData(cells) && !words.isCorner(first)) return 0;
    const meanings = words.meaningsOf(cells.slice(0, 2000));
    const labels = cells.filter((cell, column) => meanings[column] || isLabel(cell, words)).length;
    if (cells.length < Math.min(2, width))
      return words.isMachineLabel(first) || (words.isField(meanings[0]) && !isCaption(String(first)))
        ? 0.5
        : 0;
    if (isSpaced && labels === 0 && /shop\b|\b(instance|example|problem)\b/i.test(textOf(cells))) return 0;
    const isSentence = isSpaced && (2 * labels < cells.length || isCaption(textOf(cells)));
    if (isSentence && (cells.length > width || cells.length < width - 1 || isCaption(textOf(cells))))
      return 0;
    if (at > firstData && labels === 1 && hasData(cells) && words.isCorner(rows[firstData - 1]?.[0] ?? ''))
      return 0;
    return cells.length < width - 1 ? 0.5 + labels / width : 1 + labels + (cells.length === width ? 0.5 : 0);
  });
  const best = Math.max(...scores);
  if (best > 0) return scores.indexOf(best);
  // A sentence with a number in it is a title, if the rows below are numbers alone.
  const isTitle = (cells: Cell[]) =>
    cells.length !== width && cells.filter((cell) => !isValue(cell)).length > 1;
  return firstFull > firstData && rows.slice(firstData, firstFull).every(isTitle) ? firstFull : firstData;
}

/** A sentence, and not the name of a job whose times are missing. */
function isNote(cells: Cell[]): boolean {
  const text = textOf(cells);
  const isMarked =
    /^(\*|(notes?|source|remarks?|units?|legend)\b|备?注|说明|单位|制表|来源)|^[^:：]{1,30}[:：] ?\D/i.test(
      text,
    );
  return isMarked || (cells.length === 1 && (text.split(' ').length > 3 || /\p{Script=Han}{8}/u.test(text)));
}

/** A block ends where its header comes again, at a caption, or at text after a blank line. */
function blocksOf(rows: Row[], caption: string, words: Vocabulary): Outline['blocks'] {
  const [header] = rows as [Row];
  const headerText =
    !hasValue(header.cells) || words.isCorner(filled(header.cells)[0] ?? '')
      ? filled(header.cells).join('\t')
      : undefined;
  const blocks: Outline['blocks'] = [{ caption, line: header.line, rows: [header] }];
  const [firstCell, start] = [filled(header.cells)[0], header.cells.findIndex((cell) => !isBlank(cell))];
  const lastValues = rows.findLastIndex(({ cells }) => hasValue(cells) || cells.slice(1).some(routeIn));
  for (let at = 1; at < rows.length; at++) {
    const row = rows[at] as Row;
    const { line, cells } = row;
    const block = blocks.at(-1) as Block;
    const lead = cells.find((cell) => !isBlank(cell)) ?? '';
    const followsGap = line > (rows[at - 1] as Row).line + 1;
    const isRepeat = cells[start] === firstCell && headerText === filled(cells).join('\t');
    const isMarked = typeof lead === 'string' && /^\s*[#/%]/.test(lead);
    if (line <= (rows[at - 1] as Row).line) {
      const isLone = filled(cells).length === 1 && !hasValue(cells);
      blocks.push({ caption: isLone ? textOf(cells) : '', line, rows: isLone ? [] : [row] });
      continue;
    }
    const isPlain =
      !isRepeat && !isMarked && !followsGap && at < rows.length - 8 && isValue(cells.at(-1) ?? '');
    if (isPlain) {
      block.rows.push(row);
      continue;
    }
    // A long table may repeat its header on each page.
    if (
      isRepeat &&
      !followsGap &&
      !isValue(rows[at + 1]?.cells[start] ?? 0) &&
      rows[at + 1]?.cells[start] !== rows[1]?.cells[start]
    )
      continue;
    const present = filled(cells);
    const isText = !hasValue(cells);
    if (isMarked && isComment(present, words) && !isCaption(textOf(cells))) continue;
    const kind = isText || typeof lead !== 'string' ? undefined : sectionKindOf(lead);
    if (kind === 'copies' || (kind && kind !== 'setup' && (followsGap || blocks.length > 1))) {
      blocks.push({ caption: String(lead), line, rows: [row] });
      continue;
    }
    const isInRows = !isText && extentOf(cells) === extentOf(block.rows.at(-1)?.cells) && !followsGap;
    const isTitle =
      (at > lastValues && isText && isNote(present)) ||
      (isText &&
        (isCaption(textOf(cells)) ||
          (isCaption(String(lead)) && present.length <= 2 && keyOf(lead).startsWith('setup')))) ||
      (!isInRows && isAnswer(String(lead))) ||
      (isText && present.length === 1 && words.isMachineLabel(lead) && blocks.length > 1) ||
      (isText &&
        followsGap &&
        !words.isJobLabel(lead) &&
        (present.length === 1 || cells.length !== header.cells.length) &&
        !words.isCorner(lead) &&
        at > 1);
    if (isTitle) blocks.push({ caption: textOf(cells), line, rows: [] });
    else if (
      block.rows.length > 1 &&
      (isRepeat || (followsGap && isText && present.length > 1 && !words.isJobLabel(lead)))
    )
      blocks.push({ caption: '', line, rows: [row] });
    else block.rows.push(row);
  }
  return blocks;
}

/** Below a table that `serialize` wrote stand only its setups, so no job's name can end it. */
function ownBlocksOf(rows: Row[]): Outline['blocks'] {
  const blocks: Outline['blocks'] = [{ caption: '', line: rows[0]?.line ?? 1, rows: [] }];
  for (const row of rows) {
    const isCaptioned =
      typeof row.cells.at(-1) === 'string' &&
      !hasValue(row.cells) &&
      /^setups( m\d+)?$/i.test(textOf(row.cells));
    if (isCaptioned && row !== rows[0]) blocks.push({ caption: textOf(row.cells), line: row.line, rows: [] });
    else blocks.at(-1)?.rows.push(row);
  }
  return blocks;
}

/** Whether `serialize` wrote this in version 1, and nobody has added a job's own column or an objective since. */
function isReleased(rows: Row[]): boolean {
  const top = rows.slice(0, 12).map(({ cells }) => filled(cells));
  const settingIn = (key: string) =>
    top.find((cells) => cells.length === 2 && keyOf(cells[0] as Cell) === key)?.[1];
  if (String(settingIn('version')).trim() !== '1' || settingIn('model') === undefined) return false;
  const id = keyOf(settingIn('model') as Cell);
  if (id !== 'flowshop')
    return ['learningflowshop', 'batchtardiness', 'batchforgetting', 'commonduedate'].includes(id);
  const isAdded = (cells: Cell[], at: number) =>
    RELEASED.meaningsOf(cells.slice(0, 2000)).some(RELEASED.isField) ||
    (['objective', 'buffers'].includes(keyOf(cells[0] ?? '')) &&
      !hasValue(cells) &&
      !hasValue(top[at + 1] ?? []));
  return !top.some(isAdded);
}

/** `machines: 3` or `Number of jobs = 12`, as a row of two cells. */
function asCount(row: Row): Row {
  const found = filled(row.cells).length === 2 ? undefined : countIn(textOf(row.cells));
  return found ? { ...row, cells: [found.label, found.count] } : row;
}

/** Takes off a line such as `4 3` above a table that has labels. */
function withoutSizes(rows: Row[]): { sizes?: Outline['sizes']; rows: Row[] } {
  const [first, second] = rows;
  const text = textOf(first?.cells ?? []);
  const below = filled(second?.cells ?? []);
  const counts = text.split(' ', 3).map(Number);
  const isSizes =
    first &&
    /^[1-9]\d*( [1-9]\d*)?$/.test(text) &&
    extentOf(second?.cells) > extentOf(first.cells) &&
    !isValue(below[0] ?? 0);
  return isSizes ? { sizes: { line: first.line, counts }, rows: rows.slice(1) } : { rows };
}

export function outlineOf(sheet: Sheet): Outline {
  const { sizes, rows: all } = withoutSizes(sheet.once(stackedRows));
  const words = isReleased(all) ? RELEASED : CURRENT;
  const top = all.slice(0, SEARCHED_ROWS).map((found) => {
    const row = words === CURRENT ? asCount(found) : found;
    return { found, row, cells: filled(row.cells) };
  });
  const width = top.findLast(({ cells }) => hasValue(cells))?.cells.length ?? 0;
  const isShortComment = (cells: Cell[]) => cells[0] === '#' && cells.length < width - 1;
  const kept = top.filter(({ cells }) => !isComment(cells, words) && !isShortComment(cells));
  const keys = kept.map(({ cells }, at) => settingKeyOf(cells, kept[at + 1]?.cells ?? [], words));
  if (words === CURRENT)
    checkOwnSettings(
      kept.map(({ row }) => row),
      keys,
    );
  const candidates = kept.filter((_, at) => !keys[at]);
  const start = tableStart(
    candidates.map(({ cells }) => cells),
    words,
    sheet.delimiter === ' ',
  );
  const first = candidates[start]?.found as Row;
  const settings: Settings = new Map();
  const titles: Row[] = [];
  for (const [at, { row }] of kept.entries()) {
    if (row.line >= first.line) break;
    const key = keys[at];
    if (key) addSetting(settings, key, row);
    else titles.push(row);
  }
  const isOwn = settings.has('version');
  const below = all.slice(all.indexOf(first));
  const isUnits = (cells: Cell[]) => isBlank(cells[0]) && filled(cells).every(isDash);
  const rows = isOwn
    ? below.filter(({ cells }, at) => at !== 1 || !isUnits(cells))
    : headerOf(below, titles, sheet.delimiter === ' ');
  for (const row of titles) checkTitle(row, words);
  const texts = top
    .filter(({ row }) => row.line < first.line && !keys[kept.findIndex((other) => other.row === row)])
    .map(({ cells }) => textOf(cells));
  return {
    settings,
    sizes,
    titles: texts,
    words,
    blocks: isOwn ? ownBlocksOf(rows) : blocksOf(rows, texts.at(-1) ?? '', words),
  };
}
