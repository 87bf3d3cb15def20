export { type ErrorCode, SchedlabError } from './errors.js';
export { type GanttOptions, ganttColor, ganttSvg } from './gantt/index.js';
export { itemsOf } from './instance/items.js';
export { learningIndexOf, learningRateOf } from './learning-rate.js';
export { catalog, evaluate, generate, learningCurve, refusals, taillard, validate } from './queries.js';
export { solve } from './solve.js';
export type * from './types/index.js';
