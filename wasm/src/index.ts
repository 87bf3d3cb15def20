export { type ErrorCode, SchedlabError } from './errors.js';
export { runExperiment } from './experiments/run-experiment.js';
export { parse } from './formats/parse.js';
export { readCells } from './formats/read-cells.js';
export { serialize } from './formats/serialize.js';
export { toCsv } from './formats/to-csv.js';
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
