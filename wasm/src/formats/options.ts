import * as v from 'valibot';
import { isRecord, number, objectOf, oneOf, string } from '../instance/conform.js';
import { modelId } from '../instance/shape.js';
import type { Format } from '../types/parse.js';

const FORMATS: Format[] = ['json', 'taillard', 'orlib-flow-shop', 'orlib-tardiness', 'csv', 'xlsx'];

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
});
