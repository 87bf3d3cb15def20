import { STARTS_FORMULA } from '../table/names.js';

type Value = string | number | null;

function field(value: Value | undefined): string {
  const text = String(value ?? '');
  return /[",;\t\r\n，；|\ufeff]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Takes text that is already safe from a spreadsheet's formulas. */
export function joinCsv(rows: (Value | undefined)[][]): string {
  return rows.map((row) => `${row.map(field).join(',')}\n`).join('');
}

/** Rows as CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function toCsv(rows: (string | number | null)[][]): string {
  const safe = (value: Value) =>
    typeof value === 'string' && STARTS_FORMULA.test(value) ? `'${value}` : value;
  return joinCsv(rows.map((row) => row.map(safe)));
}
