import type { Role } from '../types/parse.js';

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

export const chart = {
  name: 'Gantt chart',
  givenSchedule: 'Given schedule',
  optimal: 'proven optimal',
  setup: 'Setup',
  blocked: 'Blocked',
  unavailable: 'Not yet available',
  interrupted: 'Interrupted',
  release: 'Release',
  due: 'Due date',
  waiting: 'Waiting',
  late: 'Late work',
  normal: 'Normal time',
  critical: 'Critical path',
  busy: 'Busy',
  idle: 'Idle',
  highlighted: (name: string) => `Highlighted: ${name}`,
  parts: 'Makespan',
  firstJob: 'First job',
  lastMachineWork: 'Other jobs on the last machine',
  lastMachineIdle: 'Last machine idle',
  partsExplained:
    'The makespan is the first job’s time through all the machines, plus the other jobs’ time on the last machine, plus the time that it waits for them.',
  mustBe: (path: string, expected: string) => `${path} must be ${expected}.`,
  expected: {
    result: 'a result of solve or evaluate',
    atLeast: (least: number) => `a number of at least ${least}`,
    oneOf: (choices: string[]) => choices.join(' or '),
    range: 'two rising times',
    time: 'a time',
    title: 'a string, true or false',
    list: 'an array',
    operation: 'an operation with an item and a machine of the result, and a start and an end in that order',
    operationIndex: 'the index of an operation that is drawn',
  },
};

export const experiments = {
  notWhole: (path: string, least: number, most: number) =>
    `${path} must be a whole number from ${least} to ${most}.`,
  notSample: (path: string) => `${path} does not fit: a sample must be a list of finite numbers.`,
  emptyList: (path: string) => `${path} is empty. Add at least one.`,
  tooManyRuns: (runs: number, limit: number) =>
    `The experiment has ${runs} runs, but the limit is ${limit}. Use fewer samples, sizes or solvers.`,
};

export const formats = {
  ...readingWords,
  yes: 'yes',
  no: 'no',
  at: (line: number, column: number | undefined, cause: string) =>
    `Line ${line}${column ? `, column ${column}` : ''}: ${cause}`,
  things: {
    jobs: 'jobs',
    batches: 'batches',
    machines: 'machines',
    operations: 'operations',
    families: 'families',
    instances: 'instances',
    files: 'files',
    lines: 'lines',
    rows: 'rows',
    columns: 'columns',
    cells: 'cells',
    numbers: 'numbers',
    values: 'values',
  },
  noData:
    'The input has no jobs. Give a table with a row of numbers for each job, JSON, or a benchmark file.',
  notInput: 'The input must be a string, a Uint8Array, or an array of { name, data }.',
  inInstance: (number: number, cause: string) => `Instance ${number}: ${cause}`,
  tooMany: (limit: number, things: string) =>
    `The input has more than ${limit} ${things}, which is past the limit. Use a smaller instance.`,
  tooManyBytes: (limit: number) =>
    `The input, once unpacked, is larger than the limit of ${limit} MB. Use a smaller file.`,
  binary: 'The file holds binary data, so it is neither text nor an xlsx workbook. Save it as xlsx or CSV.',
  badEncoding: (encoding: string) =>
    `The file is damaged, or its encoding is not ${encoding}. Set encoding, or save it as UTF-8.`,
  whichEncoding: (choices: string) =>
    `The file is not UTF-8, and its names fit several encodings: ${choices}. Set encoding, or save it as UTF-8.`,
  workbookAsText: 'An xlsx workbook is not text. Pass its bytes as a Uint8Array.',
  badWorkbook:
    'The file is not a readable xlsx workbook: it may be damaged, protected by a password, or in the xls or ods format. Save it again as xlsx or CSV.',
  noSuchSheet: (name: string, sheets: string) => `There is no sheet "${name}". The sheets are: ${sheets}.`,
  unsavedFormula: (formula: string) =>
    `The formula "${formula}" has no saved value. Open the workbook in a spreadsheet and save it again.`,
  openQuote:
    'A double quote is not closed, or text follows it. Close it at the end of the cell, and write "" for a quote inside.',
  badJson: (found: string) =>
    `The JSON is not valid at ${found}. Check the commas, straight double quotes and brackets; comments are not allowed.`,
  shortJson: 'The JSON ends too early. Check that the whole file is there.',
  givenTwice: (key: string) => `"${key}" is given twice. Keep one.`,
  twoFormats: (first: string, second: string) =>
    `The numbers fit two formats, which would make different instances of them. Set format to "${first}" or "${second}".`,
  notANumber: (cell: string) => `"${cell}" is not a number. Write a plain number, such as 12 or 3.5.`,
  emptyCell: 'The cell is empty. Give it a number.',
  blankTime: (cause: string) =>
    `${cause} If the job skips this machine, write a dash, or set zero to "skip".`,
  whichDecimal: (cell: string, point: number, comma: number) =>
    `"${cell}" could be ${point} or ${comma}. Set decimal to the file's decimal mark, "." or ",".`,
  notADate: (cell: string) => `"${cell}" is not a date. Write it as 2024-03-01 or 2024-03-01 08:00.`,
  needsStart: (cell: string) =>
    `"${cell}" is a calendar date. Set start to the date at which the schedule begins, and unit to the unit of the times.`,
  needsUnit: (cell: string) =>
    `To turn "${cell}" into elapsed time, set unit to the unit of the times: "minutes", "hours" or "days".`,
  whichDateOrder: (cell: string) =>
    `In dates such as "${cell}", the day or the month could come first. Set dateOrder to "day-first" or "month-first".`,
  twoUnits: (unit: string, other: string) =>
    `This value is in ${unit}, but others are in ${other}. Set unit to the one to convert them to.`,
  rowLength: (length: number, line: number, width: number) =>
    `This row has ${length} cells, but line ${line} has ${width}. Give every row the same columns, and quote a cell that holds the separator.`,
  whichLayout:
    'The labels do not tell whether each row is a job or a machine. Set layout to "jobs-in-rows" or "jobs-in-columns", or label the machines M1, M2 and so on.',
  whichEdge: (edge: string, cells: string, option: string) =>
    `The first ${edge} (${cells}…) could be job or machine numbers, or times. Label them J1, J2 or M1, M2 if they are names, or set ${option} to "names" or "values".`,
  whichRole: (heading: string) =>
    `It is not clear what the column "${heading}" holds. Give its role in columns, or rename it.`,
  whichPriority: (heading: string) =>
    `"${heading}" may run either way. In columns, give it the role "weight" if higher is more urgent, or "rank" if 1 is the most urgent.`,
  whichLists:
    'The numbers have no headings, so they could be times, due dates, weights or release dates. Add headings, or give their roles in columns.',
  whichModel: (title: string, titled: string, usual: string) =>
    `"${title}" speaks for ${titled}, but the table alone would be ${usual}. Set model.`,
  nearHeading: (heading: string, near: string) =>
    `"${heading}" is not known. Did you mean "${near}"? Correct it, or give its role in columns.`,
  noHeading: 'These values have no heading. Add one, or give their role in columns.',
  emptyColumn: (heading: string) =>
    `The column "${heading}" is empty. Fill it, remove it, or give it the role "ignore" in columns.`,
  textColumn: (cell: string) =>
    `This column holds text such as "${cell}", which is not a number. Correct it, or give it the role "ignore" in columns.`,
  sumColumn:
    'The last column is the sum of the others. Give it the role "ignore" in columns, or "time" if it is a machine.',
  noPlace: (heading: string) =>
    `"${heading}" has no place in this model. Remove it, or give it the role "ignore" in columns; if it is a machine, write '${heading}.`,
  twoColumns: (name: string) => `There are two ${name} columns. Keep one, or give their roles in columns.`,
  tooManyRoles: (roles: number, columns: number) =>
    `columns has ${roles} roles, but the table has ${columns} columns.`,
  missingColumn: (name: string, all: string) =>
    `The column "${name}" is missing. The table needs a header with: ${all}.`,
  machinesAlone:
    'Every row holds each machine\'s number once, so these look like routes and not like times. Add the block, sheet or file of times, or set format to "csv" if they are times.',
  maybeLong:
    'The first column repeats in runs, so each row may be one operation of a job. Add headings, or give the roles in columns.',
  totalRow: (name: string) =>
    `"${name}" looks like a sum or a remark, not a job. Remove it, or set rest to "ignore"; if it is a job, write '${name}.`,
  noLabel: 'The cell is empty. Name the job, batch or step that this row belongs to.',
  noMachine: 'The machine is missing. Name it.',
  nearTwins: (name: string, twin: string) =>
    `"${name}" and "${twin}" could be one batch or two, and likewise for jobs and machines. Spell them alike, or make them clearly different.`,
  twoValues: (heading: string, cell: string, first: string) =>
    `${heading} is "${cell}" here, but "${first}" in an earlier row of this job or batch. Give all its rows the same value.`,
  noSuchJob: (name: string) =>
    `There is no job "${name}", or several have that name. Write a job's name, or its place in the table as #3.`,
  noSuchMachine: (name: string, count: number) =>
    `"${name}" is not one of the ${count} machines. Correct it, or the list or number of machines.`,
  noSuchFamily: (name: string) =>
    `The setup table has no row for the family "${name}". Add one, or correct the name.`,
  notAMachine: (cell: string) => `"${cell}" is not a machine. Write a name or a whole number.`,
  notARoute: (cell: string) =>
    `"${cell}" is not a route. Write machines with their times, such as Saw(8) > Mill(20).`,
  unevenLists: (machines: string, count: number, times: string, other: number) =>
    `"${machines}" lists ${count} machines, but "${times}" lists ${other} times. Give each machine one time.`,
  twoCells: (key: string) => `Put ${key} and its value in two cells.`,
  oneValue: (key: string, count: number) =>
    `${key} takes one value, but has ${count}. Write a decimal with a point.`,
  wrongCount: (stated: string, count: number) =>
    `The input announces ${stated}, but holds ${count}. Correct the number, or complete the table.`,
  otherModel: (found: string, wanted: string) =>
    `The input holds a ${found} instance, but model is ${wanted}. Leave model out, or use another file.`,
  isJobShop: (model: string) =>
    `The routes do not fit ${model}: this is a job shop. Leave model and format out, or set model to "job-shop".`,
  oneTimeOnly: (model: string, count: number) =>
    `A job of ${model} has one time, but these have ${count}. Choose another model, or give the roles in columns.`,
  notAParameter: (key: string, model: string) =>
    `${key} is not a parameter of ${model}. Remove it, or choose another model.`,
  missingParameter: (key: string, label: string, model: string) =>
    `${key} (${label}) is missing, and ${model} needs it. Add a row "${key},…" above the header, or give it in parameters.`,
  needsMachineCount:
    'The number of machines is missing. Add a row "machineCount,…" above the header, or give it in parameters.',
  strayBlock: (text: string) =>
    `"${text}" follows the jobs, and is not understood. If it belongs to them, correct the numbers of jobs and machines; otherwise remove it, or set rest to "ignore".`,
  unfitSection: (caption: string, jobs: number) =>
    `The values of "${caption}" do not fit the ${jobs} jobs. Complete them, or remove them.`,
  needsSizes: 'Expected the numbers of jobs and machines, such as "20 5".',
  missingRow: (line: number, count: number, width: number, row: number) =>
    `Line ${line} announces ${count} rows of ${width} numbers, but row ${row} is missing or has another length. Complete it, or correct that line.`,
  missingJob: (line: number, count: number, job: number) =>
    `Line ${line} announces ${count} jobs, but job ${job} is missing. Add it, or correct that line.`,
  oddPairs: 'This number has no partner. Give each operation a machine and a time.',
  unevenJob: (job: number) =>
    `The numbers of job ${job} do not agree with its counts of operations and options. Correct this line.`,
  unevenSet: (count: number) =>
    `The ${count} numbers do not make whole instances of n times, n weights and n due dates. Give the right n as size.`,
  damagedNames: 'The list of names is damaged. Remove this line.',
  needsTwoBlocks:
    'A job shop in two blocks needs one of times and one of machines, with the same jobs as their rows. Complete them.',
  unevenBlocks: (machines: number, line: number, times: number) =>
    `This job has ${machines} machines, but ${times} times in line ${line}. Give each machine one time.`,
  whichTimes:
    'The times may follow each job\'s steps, or have a column for each machine. Set timesBy to "step" or "machine".',
  openOrJobShop:
    'Taillard writes open shops in this way, and job shops almost alike. Set model to "open-shop" or "job-shop".',
  noJobs:
    'No jobs were found in this data. Put them under a key such as "jobs", or their times under "times".',
  notAnOperation: (text: string) => `${text} is not an operation. Give it a machine and a time.`,
  unevenList: (row: number, length: number, wanted: number) =>
    `List ${row} has ${length} values, where ${wanted} are expected. Complete it.`,
  strayKey: (key: string) =>
    `The numbers under "${key}" are not understood. Rename or remove the key, or set rest to "ignore".`,
  lekinLine: (text: string) =>
    `"${text}" has no meaning in this place of a LEKIN file. Correct it, or remove it.`,
  needsJobFile: 'These LEKIN files hold no jobs. Open them together with their .job file.',
  batchMachine: 'This machine works on several jobs at once, which no model here does. Set its Batch to 1.',
  unlikeMachines: (name: string) =>
    `The machines of "${name}" differ in their release or status, but those of a station must be alike. Make them so, or set rest to "ignore" to take the first one's.`,
  cannotHold: (format: string, what: string) =>
    `The ${format} format has no place for ${what}. Use json or csv.`,
  notFinite: (path: string) => `${path} must be a finite number.`,
  emptyList: (path: string) => `${path} is empty. Add at least one.`,
  unevenTimes: (path: string) =>
    `${path} differs in length from the first job's. Give every job one time for each machine.`,
  notPairs: (text: string) =>
    `"${text}" does not give each value its key, as the lines above do. Correct it, or remove it.`,
  fieldAsMachine: (name: string) =>
    `"${name}" stands in the place of a machine, but cannot be one. Give it a column of its own.`,
  sumRow: (row: string) =>
    `"${row}" sums up the rows above it. Remove it, or set rest to "ignore"; if it is a job, set format to "csv".`,
  whichQuantity: (heading: string) =>
    `The times may be those of one unit, or of the whole of "${heading}". In columns, give it the role "size" to multiply them by it, or "ignore".`,
  countingColumn: (heading: string) =>
    `The column "${heading}" only counts the rows. Give it the role "ignore" in columns, or "time" if it is a machine.`,
  freeOption:
    'This machine would do the operation in no time. If it cannot do it, write a dash, or set zero to "skip".',
  notAnOrder: (cell: string) =>
    `"${cell}" does not list the machines of the columns. Write their headings in order, such as M2 > M1.`,
  halfRoutes:
    "Half of the columns hold each machine's number once in every row, so they look like routes. Give their roles in columns.",
  maybeDate: (cell: string, date: string) =>
    `"${cell}" is far beyond all the work, and may stand for the date ${date}. If it does, set start and unit; otherwise give its column the role "due" in columns.`,
  whichBuffers: (title: string, buffers: string) =>
    `"${title}" speaks for ${buffers}, but the table alone lets jobs wait. Add a row "buffers,${buffers}" or "buffers,unlimited" above the header, or give it in parameters.`,
  maybePairs: (cell: string) =>
    `Cells such as "${cell}" may each hold a machine and a time. In columns, give them the role "route" if they do, or "time".`,
  extraValues: (machines: number, width: number) =>
    `${machines} machines are announced, but each job has ${width} numbers. Correct the numbers of jobs and machines, or give the roles in columns.`,
  maybeCopies:
    'There is one row more than announced. If this one counts the machines at each stage, set model to "flexible-flow-shop"; otherwise correct the numbers of jobs and machines.',
};

export const input = {
  expected: {
    number: 'a number',
    index: 'a whole number',
    count: 'a whole number from 1 to 64',
    string: 'text',
    boolean: 'true or false',
    array: 'an array',
    object: 'an object',
    function: 'a function',
    signal: 'an AbortSignal',
  },
  wrongType: (place: string, expected: string, received: string) =>
    `${place} must be ${expected}, not ${received}.`,
  keysAre: (keys: readonly string[]) => ` Its keys are: ${keys.join(', ')}.`,
  machinesAreNames: 'machines lists their names. For a number of machines, use machineCount.',
  missing: (place: string) => `${place} is missing. Give it a value.`,
  unknownName: (name: string, guess: string | undefined, known: readonly string[]) =>
    `"${name}" is not known.${guess ? ` Did you mean "${guess}"?` : ''} The names are: ${known.join(', ')}.`,
  nothingExpected: (name: string) => `"${name}" is not known. Nothing is expected here, so remove it.`,
  foreignKey: (path: string, model: string, others: string[]) =>
    `${path} does not combine with the model ${model}. Remove it, or use a model that has it: ${others.join(', ')}.`,
  laterVersion: (version: number, known: number) =>
    `This instance has version ${version}, but this SchedLab reads version ${known}. Open it with a newer SchedLab.`,
  wrongVersion: (version: number, known: number) => `version must be ${known}, not ${version}.`,
  machineNames: (names: number, machines: number) =>
    `machines has ${names} name${names === 1 ? '' : 's'} for ${machines} machine${machines === 1 ? '' : 's'}. Give one name for each.`,
  tooMany: (count: number, things: string, limit: number) =>
    `There are ${count} ${things}, but the limit is ${limit}. Use a smaller instance.`,
  jobs: 'jobs',
  batches: 'batches',
  operations: 'operations',
  links: 'entries in after',
  families: 'families in a setup table',
  setupTables: 'setup tables',
  setupEntries: 'setup times',
  named: (job: string, name: string) => `${job} (${name})`,
  strayJobOrder: 'jobOrder is only for batch-forgetting. Remove it.',
  needsSequence: (path: string, model: string) =>
    `${path} must be a list of indices, since a schedule of ${model} is a sequence. Pass a result's sequence.`,
  needsPlan: (path: string, model: string) =>
    `${path} must be a list of { item, step, machine }, since a schedule of ${model} is a plan. Pass a result's plan.`,
  setupInPlan: (path: string) =>
    `${path} is a setup, which a plan leaves out. Pass a result's plan, or its operations of kind "process".`,
  noPreemptivePlan:
    "A plan cannot describe preemptive parallel machines. Call solve without one: McNaughton's rule is optimal.",
};

export const runtime = {
  platforms: 'Chrome or Edge 111, Firefox 121, Safari 16.4, Node 20, or a later version',
  tooOld: (missing: string, platforms: string) =>
    `This browser or runtime is too old for SchedLab: it has no ${missing}. Use ${platforms}.`,
  noWebAssembly: (platforms: string) =>
    `SchedLab needs WebAssembly with SIMD and exceptions, which is missing or blocked here. Use ${platforms}, and allow 'wasm-unsafe-eval' in any Content Security Policy.`,
  noWorkers:
    'The solver runs in a worker, and there are no workers here. Use "schedlab/core", which solves on the calling thread.',
  workersBlockedByPolicy:
    'The solver runs in a worker, which the browser refused to start. The usual cause is a Content Security Policy: allow "worker-src blob:" in it, and do not require Trusted Types for scripts.',
  workersBlockedByPermission:
    'The solver runs in a worker, which Node\'s permission model forbids. Start Node with --allow-worker, or use "schedlab/core", which solves on the calling thread.',
  crashed: (reason: string) =>
    `The solver stopped unexpectedly (${reason}). Try again, with a lower memory limit if memory is short.`,
  stoppedEarly: 'The run was stopped before it had a schedule.',
};

export const steps = { listSeparator: ', ' };
