export { type ErrorCode, SchedlabError } from './errors.js';
export { meanInterval, rateInterval } from './experiments/intervals.js';
export { runExperiment } from './experiments/run-experiment.js';
export { parse, preview, readings } from './formats/parse.js';
export { readCells } from './formats/read-cells.js';
export { serialize, toRows } from './formats/write/serialize.js';
export { toCsv } from './formats/write/to-csv.js';
export { toXlsx } from './formats/write/to-xlsx.js';
export { type GanttOptions, ganttColor, ganttSvg } from './gantt/index.js';
export { itemsOf, machineCountOf as stationCountOf, takesPlan } from './instance/items.js';
export { learningIndexOf, learningRateOf } from './learning-rate.js';
export {
  catalog,
  classify,
  evaluate,
  generate,
  learningCurve,
  refusals,
  taillard,
  validate,
} from './queries.js';
export { solve } from './solve.js';
export type * from './types/index.js';
