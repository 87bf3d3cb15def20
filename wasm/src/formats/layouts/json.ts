import { isRecord } from '../../instance/conform.js';
import { editDistance } from '../../instance/nearest.js';
import { checkShape } from '../../instance/shape.js';
import type { Attempt, Draft, Layout } from '../attempt.js';
import { withOptions } from '../parameters.js';
import { noData, unlessRefused } from '../refusal.js';
import { checkKeysDiffer, checkNesting, placeOfValue, syntaxError } from '../sources/json.js';
import { literalIn } from '../sources/literal.js';
import type { Sheet } from '../sources/sheet.js';
import { foreignDrafts } from './foreign/read.js';

const COMMENTS = String.raw`(?:\s*(?:#|//|/?\*|%).*\n){0,40}\s*`;
const STARTS_VALUE = new RegExp(String.raw`^${COMMENTS}(?:\{|\[\s*(?:[-{[\](#|]|\d[\d.\s]*[,;\]]|$))`);
const STARTS_ASSIGNMENT = new RegExp(
  String.raw`^${COMMENTS}(?:[\p{L}_][\p{L}\w ]{0,40}(?:=\s*(?:[\d.]+|"[^"\n]*")\s*;?${COMMENTS}|[=:]\s*(?:[[{]|n\w+\.array)))+?(?<=[[{y])`,
  'u',
);

/** Our own instances name their model, perhaps with a slip. */
const namesModel = (value: unknown) =>
  isRecord(value) &&
  Object.keys(value)
    .slice(0, 50)
    .some((key) => key.length < 8 && (editDistance(key.toLowerCase(), 'model') <= 1 || key === 'modle'));

function valueIn({ text = '', limits }: Sheet): { value: unknown; isJson: boolean } {
  checkNesting(text, limits);
  try {
    return { value: JSON.parse(text), isJson: true };
  } catch {
    // Our own files must be JSON, so that a damaged one is never read in part.
    if (/"model"\s*:/.test(text)) throw syntaxError(text);
    return { value: literalIn(text), isJson: false };
  }
}

function isOwn(value: unknown, { options: { model }, options }: Attempt): boolean {
  if (namesModel(value) || !isRecord(value)) return namesModel(value);
  return model !== undefined && unlessRefused(() => checkShape(withOptions(value, options))) !== undefined;
}

/** Our own JSON, that of other programs, and data as it stands in source code. */
export const json: Layout = {
  evidence(sheet) {
    const head = (sheet.text ?? '').slice(0, 2 ** 14).trimStart();
    if (STARTS_VALUE.test(head)) return 'stated';
    if (!STARTS_ASSIGNMENT.test(head.slice(0, 2000))) return 'none';
    // A line for each job's route may start in the same way.
    return unlessRefused(() => sheet.once(valueIn)) ? 'stated' : 'near';
  },
  read(sheet, attempt) {
    const { text = '' } = sheet;
    const { value: whole, isJson } = sheet.once(valueIn);
    const values = Array.isArray(whole) ? whole : [whole];
    if (values.length === 0) throw noData();
    const hasOwn = isOwn(values[0], attempt) || values.slice(0, 100).some(namesModel);
    const drafts = hasOwn
      ? values.map(
          (value, at): Draft => ({
            value: isRecord(value) ? withOptions(value, attempt.options) : value,
            placeOf: (keys) =>
              isJson ? placeOfValue(text, values === whole ? [String(at), ...keys] : keys) : undefined,
          }),
        )
      : foreignDrafts(whole, sheet.title, attempt);
    if (isJson) attempt.lastChecks.push(() => checkKeysDiffer(text));
    return drafts;
  },
};
