import { type ErrorCode, type Place, SchedlabError } from '../errors.js';
import type { Text } from '../types/text.js';

const MOST_BYTES = 20 * 2 ** 20;

/** An error whose message starts with its line and column. */
export function refusal(text: Text, place: Place = {}, code: ErrorCode = 'invalid-input'): SchedlabError {
  const { line, column } = place;
  if (!line) return new SchedlabError(code, text, place);
  const en = `Line ${line}${column ? `, column ${column}` : ''}: ${text.en}`;
  const zh = `第 ${line} 行${column ? `第 ${column} 列` : ''}：${text.zh}`;
  return new SchedlabError(code, { en, zh }, place);
}

export function placed(error: SchedlabError, place: Place | undefined): SchedlabError {
  return place?.line ? refusal(error.text, { path: error.path, ...place }, error.code) : error;
}

/** The user's text, short enough for a message. */
export function excerpt(value: unknown): string {
  const text = String(value).trim();
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

export function notANumber(value: unknown, place: Place): SchedlabError {
  const shown = excerpt(value);
  const text = shown
    ? {
        en: `"${shown}" is not a number. Write a plain number, such as 12 or 3.5.`,
        zh: `“${shown}”不是数值。请填写 12 或 3.5 这样的数。`,
      }
    : { en: 'The cell is empty. Give it a number.', zh: '单元格为空，请填写数值。' };
  return refusal(text, place);
}

export function noData(): SchedlabError {
  return refusal({
    en: 'The input has no jobs. Give a table with a row of numbers for each job, JSON, or a benchmark file.',
    zh: '输入中没有工件。请提供每个工件一行数值的表格、JSON 或基准算例文件。',
  });
}

export function tooMany(limit: number, things: Text): SchedlabError {
  const text = {
    en: `The input has more than ${limit} ${things.en}, which is past the limit. Use a smaller instance.`,
    zh: `输入的${things.zh}数多于 ${limit}，超过了上限。请缩小算例。`,
  };
  return refusal(text, {}, 'too-large');
}

export function checkBytes(count: number): void {
  if (count <= MOST_BYTES) return;
  const limit = `${MOST_BYTES / 2 ** 20} MB`;
  const text = {
    en: `The input, once unpacked, is larger than the limit of ${limit}. Use a smaller file.`,
    zh: `输入（解压后）超过了 ${limit} 的上限。请使用较小的文件。`,
  };
  throw refusal(text, {}, 'too-large');
}
