import type { Role } from '../../types/parse.js';

export interface Summary {
  instances: number;
  model: string;
  items: string;
  machines: string;
  features: string;
  notes: string[];
}

const counted =
  (one: string, many = `${one}s`) =>
  (count: number) =>
    `${count} ${count === 1 ? one : many}`;

/** The parts of the sentence that says how an input was read. */
export const readingWords = {
  summary: ({ instances, model, items, machines, features, notes }: Summary) =>
    `${[`${model}: ${items} on ${machines}${features && `, with ${features}`}${instances > 1 ? ` (the first of ${instances} instances)` : ''}`, ...notes].join('; ')}.`,
  list: (entries: string[]) => entries.join(', '),
  jobCount: counted('job'),
  batchCount: counted('batch', 'batches'),
  machineCount: counted('machine'),
  stationCount: counted('station'),
  features: {
    release: 'release dates',
    due: 'due dates',
    weight: 'weights',
    after: 'predecessors',
    copies: 'several machines at a station',
    available: 'times of availability',
    setups: 'setups',
    learning: 'learning',
  },
  units: { seconds: 'seconds', minutes: 'minutes', hours: 'hours', days: 'days', weeks: 'weeks' },
  edges: { firstRow: 'row', firstColumn: 'column' },
  roles: {
    name: 'names',
    time: 'processing times',
    machine: 'machines',
    step: 'steps',
    route: 'routes',
    release: 'release dates',
    due: 'due dates',
    weight: 'weights, with the highest the most urgent',
    rank: 'ranks, with the lowest the most urgent',
    tail: 'delivery times q, with the due date −q',
    setup: 'setup times',
    family: 'families',
    after: 'predecessors',
    ignore: 'nothing',
    label: 'names',
    option: 'options',
    operationFamily: 'families of operations',
    size: 'batch sizes',
    penalty: 'penalties',
    award: 'awards',
    batch: 'batches',
    batchName: 'names of batches',
    learningIndex: 'learning indices',
    batchLearningIndex: 'learning indices of batches',
  } satisfies Record<Role, string>,
  edgeHolds: (edge: string, hasNames: boolean) => `the first ${edge} holds ${hasNames ? 'names' : 'values'}`,
  columnNumber: (number: number) => `column ${number}`,
  leftOut: (name: string) => `"${name}" is left out`,
  takenAs: (name: string, role: string) => `"${name}" is taken as ${role}`,
  jobsInRows: 'each row is a job',
  jobsInColumns: 'each column is a job',
  objectiveIs: (name: string) =>
    `the objective is taken to be ${name.charAt(0).toLowerCase()}${name.slice(1)}`,
  zeroSkips: 'a zero or a blank means no visit',
  clockTimes: '1:30 means 90 minutes',
  inUnit: (unit: string) => `times are in ${unit}`,
  datesFrom: (unit: string, start: string) => `dates count in ${unit} from ${start}`,
  encodedAs: (encoding: string, names: string) => `the text is read as ${encoding} (${names})`,
  fromSheet: (name: string) => `the sheet is "${name}"`,
  timeFirst: 'each pair has the time first',
  unevenRoutes: 'the jobs differ in their number of operations',
  timesByStep: "the times follow each job's steps",
  timesByMachine: 'the times have a column for each machine',
  noMachineFile: 'without a .mch file, each workcenter is one machine',
  likeFirstMachine: (name: string) => `the machines of "${name}" are all taken to be like its first`,
  earlySetups: 'a setup may run before its job arrives, unlike in LEKIN',
  unfitSchedule: (name: string) => `the schedule "${name}" does not fit, and is left out`,
  addedFrom: (name: string) => `"${name}" is added`,
  timesPerUnit: (heading: string) => `the times are multiplied by "${heading}"`,
  startRow: 'the first row of the setups is taken as those before the first job',
  stageOptions: 'the machines of one stage are alternatives',
  columnOrder: 'the machines follow the order of the columns, not their numbers',
  leadingValues: 'each row starts with the release date, the due date and the weight',
};
