import * as v from 'valibot';
import { isRecord, listOf, number, objectOf, oneOf, string } from '../instance/conform.js';
import { modelId } from '../instance/shape.js';
import { WORDS } from '../text/phrase.js';
import { FORMATS } from './rank.js';

const role = oneOf(Object.keys(WORDS.en.formats.roles));
const [byPosition, byHeading] = [listOf(v.nullish(role)), v.record(string, role, 'object')];

export const parseOptions = objectOf({
  model: v.optional(modelId),
  format: v.optional(oneOf(FORMATS)),
  layout: v.optional(oneOf(['jobs-in-rows', 'jobs-in-columns', 'ask'])),
  parameters: v.optional(v.custom(isRecord, 'object')),
  size: v.optional(number),
  firstRow: v.optional(oneOf(['names', 'values'])),
  firstColumn: v.optional(oneOf(['names', 'values'])),
  decimal: v.optional(oneOf(['.', ','])),
  encoding: v.optional(string),
  columns: v.optional(v.lazy((value) => (Array.isArray(value) ? byPosition : byHeading))),
  zero: v.optional(oneOf(['skip'])),
  sheet: v.optional(v.lazy((value) => (typeof value === 'number' ? number : string))),
  start: v.optional(string),
  unit: v.optional(oneOf(['seconds', 'minutes', 'hours', 'days'])),
  dateOrder: v.optional(oneOf(['day-first', 'month-first'])),
  timesBy: v.optional(oneOf(['step', 'machine'])),
  rest: v.optional(oneOf(['ignore'])),
});
