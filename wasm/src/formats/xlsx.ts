import { strToU8, Unzip, UnzipInflate, zipSync } from 'fflate/browser';
import readWorkbook from 'read-excel-file/universal';
import { SchedlabError } from '../errors.js';
import type { Limits } from '../types/catalog.js';
import { checkBytes, refusal, tooMany } from './refusal.js';
import { type Cell, isBlank, mostCells, type Row } from './table/cells.js';
import { isNumeric } from './table/numbers.js';

const MOST_ROWS = 2 ** 20;
/** Deflate grows data at most a thousandfold, so one slice cannot get far past the limit. */
const SLICE_BYTES = 2 ** 12;

/** The archive's XML parts. Bytes are counted as they come, because declared sizes can be wrong. */
function unpacked(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let total = 0;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    checkBytes(total + (file.originalSize ?? 0));
    const decoder = new TextDecoder();
    let text = '';
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      total += chunk.length;
      checkBytes(total);
      text += decoder.decode(chunk, { stream: !isLast });
      if (isLast) parts.set(file.name, text);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    archive.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
  }
  return parts;
}

function columnOf(letters: string): number {
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0);
}

/** The reader fills the whole rectangle up to the last cell, however few cells there are. */
function cellsSpannedBy(sheet: string): number {
  let [lastRow, rows, columns] = [0, 0, 0];
  for (const [, letters, digits, isEmpty] of sheet.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["'][^<>/]*(\/)?/g)) {
    lastRow = Math.max(lastRow, Number(digits));
    if (!letters || isEmpty) continue;
    rows = Math.max(rows, Number(digits));
    columns = Math.max(columns, columnOf(letters));
  }
  return lastRow > MOST_ROWS ? Number.POSITIVE_INFINITY : lastRow + rows * columns;
}

/** The reader takes an error or an uncalculated formula for an empty cell, which could pass for a default. */
function withFaultsAsText(sheet: string): string {
  return sheet
    .replaceAll(' t="e"', ' t="str"')
    .replace(
      /<c (r="\w+")[^<>]*(?<!t="str")><f>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>=$2</v></c>',
    );
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return value.toJSON()?.replace(/T00:00:00.000Z$/, '') ?? '#DATE';
  return typeof value === 'number' ? value : String(value ?? '');
}

async function firstTable(bytes: Uint8Array, limits: Limits): Promise<Row[]> {
  const files: Record<string, Uint8Array> = {};
  let cells = 0;
  const parts = unpacked(bytes);
  for (const [name, text] of parts) {
    const isSheet = text.includes('sheetData');
    if (isSheet) cells += cellsSpannedBy(text);
    if (cells > mostCells(limits)) throw tooMany(mostCells(limits), { en: 'cells', zh: '单元格' });
    files[name] = strToU8(isSheet ? withFaultsAsText(text) : text);
  }
  // Stored without compression, since the reader would start a worker to inflate a large part.
  const sheets = await readWorkbook(zipSync(files, { level: 0 }).buffer as ArrayBuffer, { trim: false });
  const states = [...(parts.get('xl/workbook.xml') ?? '').matchAll(/<(?:\w+:)?sheet\s[^<>]*/g)];
  const tables = sheets
    .filter((_, at) => !/state="(veryH|h)idden"/.test(states[at]?.[0] ?? ''))
    .map(({ data }) =>
      data
        .map((row, at) => ({ line: at + 1, cells: row.map(cellOf) }))
        .filter((row) => !row.cells.every(isBlank)),
    );
  return tables.find(hasData) ?? tables.find((rows) => rows.length > 0) ?? [];
}

/** A cover sheet has text, and at most one row with a number. */
function hasData(rows: Row[]): boolean {
  const counts = rows.map(({ cells }) => cells.filter(isNumeric).length).filter(Boolean);
  return counts.length > 1 || (counts[0] ?? 0) > 1;
}

/** The rows of the first visible sheet that has data. */
export async function readXlsx(bytes: Uint8Array, limits: Limits): Promise<Row[]> {
  try {
    return await firstTable(bytes, limits);
  } catch (error) {
    if (error instanceof SchedlabError) throw error;
    throw refusal({
      en: 'The file is not a readable xlsx workbook: it may be damaged, protected by a password, or in the xls or ods format. Save it again as xlsx or CSV.',
      zh: '无法把此文件读作 xlsx 工作簿：它可能已损坏、设有密码，或是 xls、ods 格式。请另存为 xlsx 或 CSV。',
    });
  }
}
