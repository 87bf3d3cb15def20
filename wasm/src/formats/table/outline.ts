import { editDistance, unknownName } from '../../instance/nearest.js';
import type { Reading } from '../draft.js';
import { noData, placed, refusal } from '../refusal.js';
import { type Cell, filled, isBlank, type Row } from './cells.js';
import { isNumeric } from './numbers.js';
import { isCorner, isFieldLabel, isJobLabel, isMachineLabel, keyOf, meaningOf } from './vocabulary.js';

export interface Setting {
  value: Cell;
  line: number;
  column: number;
}

/** The `key,value` rows, and the table below them. Titles are left out. */
export interface Outline {
  settings: Map<string, Setting>;
  rows: Row[];
}

/** The header is looked for among this many rows. */
const SEARCHED_ROWS = 200;

const hasNumber = (cells: Cell[]) => cells.some(isNumeric);
const isLabel = (cell: Cell) => meaningOf(cell) !== undefined || isMachineLabel(cell) || isJobLabel(cell);

/** Some programs put a comment mark before the header, and a job's name may start with one. */
function isComment([first, ...rest]: Cell[]): boolean {
  const isInTable = rest.length > 0 && (rest.every(isNumeric) || rest.every(isLabel));
  return !isInTable && !rest.some(isFieldLabel) && /^\s*(#+\s*[^\s\d#]|\/\/)/.test(String(first));
}

function isSetting(cells: Cell[], next: Cell[], keys: string[]): boolean {
  const [key = '', value = '', extra] = cells;
  if (extra !== undefined) return false;
  // `name,Oven` over rows of two cells is a header, and so is `due,size`.
  if (['name', '名称'].includes(keyOf(key))) {
    const isNextSetting = keys.includes(meaningOf(next[0] ?? '') ?? '');
    return !isLabel(value) && (next.length > 2 || !hasNumber(next) || isNextSetting);
  }
  if (keyOf(key) === 'machinename') return true;
  if (meaningOf(key) === 'model') return !isMachineLabel(value);
  return keys.includes(meaningOf(key) ?? '') && (!isLabel(value) || meaningOf(key) === 'transfer');
}

/** The index of the table's first row, which is its header if it has one. */
function tableStart(rows: Cell[][]): number {
  const widths = rows.filter(hasNumber).map((cells) => cells.length);
  const width = widths.sort((a, b) => a - b)[widths.length >> 1] ?? 0;
  const isFull = (cells: Cell[]) =>
    cells.length >= width && 2 * cells.filter(isNumeric).length >= cells.length - 1;
  const firstNumber = rows.findIndex(hasNumber);
  if (firstNumber < 0) throw noData();
  const firstFull = rows.findIndex(
    (cells) => hasNumber(cells) && (isFull(cells) || isNumeric(cells[0] ?? '')),
  );
  const scores = rows.slice(0, Math.max(firstFull, firstNumber) + 1).map((cells) => {
    const [first = ''] = cells;
    if (hasNumber(cells) && !isCorner(first)) return 0;
    const labels = cells.filter(isLabel).length;
    if (cells.length < Math.min(2, width)) return isMachineLabel(first) || isFieldLabel(first) ? 0.5 : 0;
    return cells.length < width - 1 ? 0.5 + labels / width : 1 + labels + (cells.length === width ? 0.5 : 0);
  });
  const best = Math.max(...scores);
  return best > 0 ? scores.indexOf(best) : firstNumber;
}

/** A title is ignored, but a misspelt setting or a stray row of data must not be. */
function checkTitle({ line, cells }: Row, keys: string[]): void {
  const [key = '', ...values] = filled(cells);
  const [, typed = ''] = /^([^:=：#]{1,40})[:=：] *-?[\d.]+ *$/.exec(String(key)) ?? [];
  if (keys.includes(meaningOf(typed) ?? '')) {
    const text = {
      en: `Put ${typed.trim()} and its value in two cells.`,
      zh: `请把 ${typed.trim()} 和它的值分别写在两个单元格里。`,
    };
    throw refusal(text, { line });
  }
  if (values.length === 0) return;
  const isNear = (known: string) => editDistance(keyOf(key), known.toLowerCase()) <= known.length / 4;
  const isSymbol = keyOf(key).length <= 2 && values.every(isNumeric);
  if (keys.includes(meaningOf(key) ?? '') && !values.some(isLabel)) {
    const text = {
      en: `${key} takes one value, but has ${values.length}. Write a decimal with a point.`,
      zh: `${key} 只能有一个值，这里却有 ${values.length} 个。小数请用小数点。`,
    };
    throw refusal(text, { line });
  }
  if (values.length === 1 && (isSymbol || keys.some(isNear))) {
    throw placed(unknownName(String(key), keys, String(key)), { line, column: 1 });
  }
}

function settingsIn(rows: Row[]): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  for (const { line, cells } of rows) {
    const [key = '', value] = filled(cells);
    const name = meaningOf(key) as string;
    if (value === undefined) continue;
    if (settings.has(name)) {
      throw refusal(
        { en: `${name} is given twice. Keep one.`, zh: `${name} 出现了两次，请只保留一个。` },
        { line },
      );
    }
    settings.set(name, { value, line, column: cells.findLastIndex((cell) => !isBlank(cell)) + 1 });
  }
  return settings;
}

export function outlineOf(all: Row[], { engine }: Reading): Outline {
  const parameters = engine.catalog.flatMap((model) => model.parameters.map(({ name }) => name));
  const keys = [...new Set(['model', 'version', ...parameters])];
  const top = all.slice(0, SEARCHED_ROWS).map((row) => ({ row, cells: filled(row.cells) }));
  const kept = top.filter(({ cells }) => !isComment(cells));
  const isKeyed = kept.map(({ cells }, at) => isSetting(cells, kept[at + 1]?.cells ?? [], keys));
  const candidates = kept.filter((_, at) => !isKeyed[at]);
  const first = candidates[tableStart(candidates.map(({ cells }) => cells))]?.row as Row;
  const above = kept.map(({ row }) => row).filter(({ line }) => line < first.line);
  for (const [at, row] of above.entries()) if (!isKeyed[at]) checkTitle(row, keys);
  return { settings: settingsIn(above.filter((_, at) => isKeyed[at])), rows: all.slice(all.indexOf(first)) };
}
