import { serialize } from 'schedlab';
import { workbook } from './workbook.mjs';

// Random instances, written in each layout as different people would.

export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  const below = (count) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor(((state ^ (state >>> 15)) >>> 0) / (2 ** 32 / count));
  };
  const shuffled = (list) =>
    list
      .map((entry) => [below(1e6), entry])
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry);
  return { below, shuffled, pick: (...choices) => choices[below(choices.length)] };
}

const listOf = (length, entry) => Array.from({ length }, (_, at) => entry(at));
const turned = (rows) => rows[0].map((_, at) => rows.map((row) => row[at]));

const HEADINGS = {
  name: ['job', 'Job ID', 'job_name', 'Order No.', '工件', '工件编号'],
  time: ['time', 'Processing Time', 'duration', 'proc_time', 'p_j', '加工时间'],
  machine: ['machine', 'machine_id', 'Work Center', '机器', '设备编号'],
  step: ['step', 'operation', 'Op No', 'sequence', '工序'],
  release: ['release', 'Release Date', 'arrival', 'r_j', 'readyTime', '释放时间'],
  due: ['due', 'Due Date', 'deadline', 'dj', 'due_date', '交货期'],
  weight: ['weight', 'Weights', 'wj', 'w_j', '权重'],
};

function fieldsFor({ below, shuffled }, least = 0) {
  const keys = shuffled(['release', 'due', 'weight']).slice(0, least + below(4 - least));
  return [keys, () => Object.fromEntries(keys.map((key) => [key, 1 + below(key === 'due' ? 400 : 9)]))];
}

function flowShop(random, fields = () => ({})) {
  const { below } = random;
  const [size, width] = [6 + below(4), 3 + below(3)];
  return {
    model: 'flow-shop',
    jobs: listOf(size, () => ({ times: listOf(width, () => 10 + below(90)), ...fields() })),
  };
}

/** Every job visits every machine, and the first two jobs in different orders. */
function jobShop(random, fields = () => ({})) {
  const { jobs } = flowShop(random, fields);
  const routed = ({ times, ...own }, job) => {
    const machines = times.map((_, at) => at);
    const route = job === 0 ? machines : job === 1 ? machines.reverse() : random.shuffled(machines);
    return { operations: route.map((machine, step) => ({ machine, time: times[step] })), ...own };
  };
  return { model: 'job-shop', jobs: jobs.map(routed) };
}

function speller({ pick }) {
  const cased = pick(
    (word) => word,
    (word) => word.toUpperCase(),
    (word) => word.toLowerCase(),
  );
  const [prefix, first] = [pick('M', 'Machine ', '机器', ''), pick(0, 1)];
  const jobPrefix = pick('J', 'Job ', '工件', 'WO-', '');
  return {
    heading: (key) => cased(pick(...HEADINGS[key])),
    machine: (at) => `${prefix}${at + first}`,
    column: (at) => `${prefix || 'M'}${at + 1}`,
    job: (at) => `${jobPrefix}${at + 1}`,
    first,
  };
}

/** The rows as a workbook or as text, perhaps under a title and over a note. */
function saved(rows, { pick }) {
  const all = [
    ...pick([], [['Plan for the spring'], []], [['生产计划']]),
    ...rows,
    ...pick([], [[], ['Note: a draft']]),
  ];
  const delimiter = pick(',', ';', '\t', '|', 'xlsx');
  if (delimiter === 'xlsx') return workbook(all);
  const quoted = (cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell);
  const text = all.map((row) => row.map(quoted).join(delimiter)).join(pick('\n', '\r\n'));
  return pick(text, Buffer.from(`\ufeff${text}`), Buffer.from(`\ufeff${text}`, 'utf16le'));
}

function typed(rows, { pick }) {
  const [indent, gap] = [pick('', '  '), pick(' ', '  ', '\t')];
  const lines = rows.map((row) => `${indent}${row.join(gap)}`);
  return [...pick([], ['# an example']), ...lines, ...pick([], [''], ['', 'Best known: 990'])].join(
    pick('\n', '\r\n'),
  );
}

const machinesOf = ({ operations }) => operations.map(({ machine }) => machine);
const timesOf = ({ operations }) => operations.map(({ time }) => time);
const sizesOf = ({ jobs }) => [jobs.length, (jobs[0].times ?? jobs[0].operations).length];

/** A job shop as a table, with the rows that `rowsOf` gives for each job's route. */
function routeTable(random, headingsOf, rowsOf) {
  const [spell, [keys, fields]] = [speller(random), fieldsFor(random)];
  const instance = jobShop(random, fields);
  const header = [
    spell.heading('name'),
    ...headingsOf(spell, sizesOf(instance)[1]),
    ...keys.map(spell.heading),
  ];
  const rows = instance.jobs.flatMap((job, at) =>
    rowsOf(job, spell).map((cells) => [spell.job(at), ...cells, ...keys.map((key) => job[key])]),
  );
  return [instance, saved([header, ...rows], random)];
}

/** Each gives an instance and the input that holds it. */
export const LAYOUTS = {
  'a column for each machine'(random) {
    const [spell, [keys, fields]] = [speller(random), fieldsFor(random)];
    const instance = flowShop(random, fields);
    const header = [
      spell.heading('name'),
      ...listOf(sizesOf(instance)[1], spell.column),
      ...keys.map(spell.heading),
    ];
    const rows = [
      header,
      ...instance.jobs.map((job, at) => [spell.job(at), ...job.times, ...keys.map((key) => job[key])]),
    ];
    return [instance, saved(random.pick(rows, turned(rows)), random)];
  },
  'one machine'(random) {
    const [spell, [keys, fields]] = [speller(random), fieldsFor(random, 1)];
    const jobs = listOf(5 + random.below(5), () => ({ time: 1 + random.below(50), ...fields() }));
    const order = random.shuffled(['time', ...keys]);
    const rows = [
      ['name', ...order].map(spell.heading),
      ...jobs.map((job, at) => [spell.job(at), ...order.map((key) => job[key])]),
    ];
    return [{ model: 'single-machine', jobs }, saved(random.pick(rows, turned(rows)), random)];
  },
  'a row for each operation': (random) =>
    routeTable(
      random,
      (spell) => ['step', 'machine', 'time'].map(spell.heading),
      ({ operations }, spell) =>
        random.shuffled(
          operations.map(({ machine, time }, step) => [10 * step + 10, spell.machine(machine), time]),
        ),
    ),
  'a route in a cell'(random) {
    const [[open, close], arrow] = [random.pick('()', '[]', '（）'), random.pick(' > ', ' -> ', '→', ', ')];
    const cell = ({ operations }, spell) =>
      operations.map(({ machine, time }) => `${spell.column(machine)}${open}${time}${close}`).join(arrow);
    return routeTable(
      random,
      () => [random.pick('Route', 'routing', '工艺路线')],
      (job, spell) => [[cell(job, spell)]],
    );
  },
  'lists in two cells'(random) {
    const gap = random.pick(', ', ' ', '-');
    return routeTable(
      random,
      (spell) => ['Machine sequence', spell.heading('time')],
      (job, spell) => [[machinesOf(job).map(spell.column).join(gap), timesOf(job).join(gap)]],
    );
  },
  'a route beside a column for each machine': (random) =>
    routeTable(
      random,
      (spell, width) => ['Route', ...listOf(width, spell.column)],
      (job, spell) => [
        [
          machinesOf(job).map(spell.column).join(' > '),
          ...timesOf({ operations: job.operations.toSorted((a, b) => a.machine - b.machine) }),
        ],
      ],
    ),
  'sizes over a matrix'(random) {
    const instance = flowShop(random);
    const rows = instance.jobs.map(({ times }) => times);
    return [instance, typed([sizesOf(instance), ...random.pick(rows, turned(rows))], random)];
  },
  pairs(random) {
    const [instance, { first }] = [jobShop(random), speller(random)];
    const rows = instance.jobs.map(({ operations }) =>
      operations.flatMap(({ machine, time }) => [machine + first, time]),
    );
    return [instance, typed([...random.pick([], [sizesOf(instance)]), ...rows], random)];
  },
  'two blocks'(random) {
    const [instance, { first }] = [jobShop(random), speller(random)];
    const [above, between] = random.pick([[['Times']], [['Machines']]], [[], [[]]], [[], []]);
    const routes = instance.jobs.map((job) => machinesOf(job).map((machine) => machine + first));
    return [
      instance,
      typed([sizesOf(instance), ...above, ...instance.jobs.map(timesOf), ...between, ...routes], random),
    ];
  },
  fjs(random) {
    const instance = jobShop(random);
    const [, width] = sizesOf(instance);
    for (const job of instance.jobs)
      job.operations = job.operations.map((step) => ({
        options: [step, ...random.pick([], [{ machine: (step.machine + 1) % width, time: 7 }])],
      }));
    return [
      instance,
      typed(
        serialize(instance, 'fjs')
          .trim()
          .split('\n')
          .map((line) => line.split(' ')),
        random,
      ),
    ];
  },
  "other programs' JSON"(random) {
    const [spell, [keys, fields]] = [speller(random), fieldsFor(random)];
    const instance = jobShop(random, fields);
    const [machine, time, ...own] = ['machine', 'time', ...keys].map(spell.heading);
    const tasks = random.pick('tasks', 'operations', 'steps');
    const taskOf = random.pick(
      (step) => [step.machine + spell.first, step.time],
      (step) => ({ [machine]: spell.machine(step.machine), [time]: step.time }),
    );
    const jobs = instance.jobs.map((job) => ({
      [tasks]: job.operations.map(taskOf),
      ...Object.fromEntries(keys.map((key, at) => [own[at], job[key]])),
    }));
    return [instance, JSON.stringify(random.pick(jobs, { jobs }), null, random.pick(0, 2))];
  },
  LEKIN(random) {
    const instance = jobShop(random, () => ({
      release: random.below(9),
      due: random.below(400),
      weight: 1 + random.below(9),
    }));
    const indent = random.pick('', '  ', '\t');
    const lines = instance.jobs.flatMap(({ operations, release, due, weight }, at) => [
      `Job: J${at}`,
      ...[
        `RGB: 1;2;3`,
        `Release: ${release}`,
        `Due: ${due}`,
        `Weight: ${weight}`,
        ...operations.map(({ machine, time }) => `Oper: W${machine};${time};A`),
      ].map((line) => indent + line),
    ]);
    return [instance, ['Shop: Job', ...lines].join(random.pick('\n', '\r\n'))];
  },
};
