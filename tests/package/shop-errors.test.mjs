import { evaluate, generate, SchedlabError, solve, validate } from 'schedlab';
import { expect, test } from 'vitest';
import { planOf, shopOf, workshop } from './shops.mjs';

const [single, line, parallel, stages, routed, open] = [
  'single-machine',
  'flow-shop',
  'parallel-machines',
  'flexible-flow-shop',
  'job-shop',
  'open-shop',
].map(shopOf);
const route = (...operations) => routed([{ operations }]);
const square = (size) => new Array(size).fill(new Array(size).fill(0));
const table = {
  times: [
    [0, 1],
    [1, 0],
  ],
};
const learning = { curve: 'position', index: -0.3 };
const cut = { machineCount: 2, preemptive: true };
const cycle = [
  1,
  { name: 'Glue', time: 1, after: [0, 3] },
  { name: 'Sand', time: 1, after: [1] },
  { time: 1, after: [2] },
];

// What is wrong, the instance, and the path, the part of the message and the code that it must give.
const INSTANCES = [
  ['a cycle', single(cycle), 'jobs[1].after', 'jobs[1] (Glue) → jobs[3] → jobs[2] (Sand) → jobs[1] (Glue)'],
  ['a job after itself', single([{ time: 1, after: [0] }]), 'jobs[0].after', 'cycle'],
  ['an unknown job in after', single([1, { time: 1, after: [0, 2] }]), 'jobs[1].after[1]', 'from 0 to 1'],
  ['half a job in after', single([1, { time: 1, after: [0.5] }]), 'jobs[1].after[0]', 'whole'],
  ['after in a flow shop', line([[1], { times: [1], after: [0] }]), 'jobs[1].after', 'does not combine'],
  ['buffers in an open shop', open([[1]], { buffers: 'blocking' }), 'buffers', 'has it: flow-shop'],
  [
    'a job that no parallel machine takes',
    parallel([
      [1, 2],
      [null, null],
    ]),
    'jobs[1].times',
    'No machine',
  ],
  ['a job that skips every stage', stages([[null, null]]), 'jobs[0].times', 'No machine'],
  ['an operation without options', route({ options: [] }), 'jobs[0].operations[0].options', 'no machine'],
  ['a job without operations', route(), 'jobs[0].operations', 'empty'],
  ['null in a flow shop', line([[1, null]]), 'jobs[0].times[1]', 'a number'],
  ['minus infinity where null may stand', open([[1, -1 / 0]]), 'jobs[0].times[1]', 'finite'],
  [
    'a machine without a name',
    {
      ...route({
        options: [
          { machine: 0, time: 1 },
          { machine: 1, time: 1 },
        ],
      }),
      machines: ['Saw'],
    },
    'jobs[0].operations[0].options[1].machine',
    'out of range',
  ],
  ['a negative machine', route({ machine: -1, time: 1 }), 'jobs[0].operations[0].machine', 'at least 0'],
  ['a huge machine number', route({ machine: 1e8, time: 1 }), 'jobs[0].operations[0].machine', 'at most 999'],
  ['a misspelt key of an operation', route({ machine: 0, tme: 1 }), 'jobs[0].operations[0].tme', '"time"?'],
  [
    'a machine beside options',
    route({ machine: 0, options: [] }),
    'jobs[0].operations[0].machine',
    'not known',
  ],
  ['both time and times', parallel([{ time: 1, times: [1] }]), 'jobs[0].time', 'exactly one'],
  ['no machine count', parallel([1, 2]), 'machineCount', 'missing'],
  [
    'a machine count that the times deny',
    parallel([[1, 2]], { machineCount: 3 }),
    'machineCount',
    'has 2 times',
  ],
  ['too few copies', stages([[1, 2]], { copies: [2] }), 'copies', 'one for each'],
  ['no machine at a station', stages([[1, 2]], { copies: [2, 0] }), 'copies[1]', 'at least 1'],
  ['too many starting times', single([1], { available: [0, 1] }), 'available', 'one for each'],
  [
    'a table that is not square',
    single([1, 1], { setups: [{ times: [[0, 1], [1]] }] }),
    'setups[0].times[1]',
    'square',
  ],
  [
    'too few first setups',
    single([1, 1], { setups: [{ ...table, first: [1] }] }),
    'setups[0].first',
    '2 rows',
  ],
  [
    'a table smaller than the jobs',
    single([1, 1, 1], { setups: [table] }),
    'setups[0].times',
    'jobs[2] has no family',
  ],
  [
    'a family without a row',
    single([{ time: 1, family: 2 }], { setups: [table] }),
    'jobs[0].family',
    'no such row',
  ],
  [
    "an operation's family without a row",
    { ...route({ machine: 0, time: 1, family: 5 }), setups: [table] },
    'jobs[0].operations[0].family',
    'no such row',
  ],
  [
    'a table for no machine',
    single([1], { setups: [{ ...table, machine: 1 }] }),
    'setups[0].machine',
    'out of range',
  ],
  ['two tables for one machine', single([1], { setups: [table, table] }), 'setups[1].machine', 'setups[0]'],
  ['a negative setup', single([1], { setups: [{ times: [[-1]] }] }), 'setups[0].times[0][0]', 'at least 0'],
  ['tardiness without due dates', single([1], { objective: 'total-tardiness' }), 'objective', 'due dates'],
  ['a misspelt objective', single([1], { objective: 'makspan' }), 'objective', '"makespan"?'],
  [
    'a positive learning index',
    single([1], { learning: { ...learning, index: 0.8 } }),
    'learning.index',
    'negative',
  ],
  ['a floor above 1', single([1], { learning: { ...learning, floor: 70 } }), 'learning.floor', '0.7 means'],
  ['learning without a curve', single([1], { learning: { index: -1 } }), 'learning.curve', 'missing'],
  ['preemption with setups', single([1, 1], { preemptive: true, setups: [table] }), 'preemptive', 'setups'],
  ['preemption with learning', single([1], { preemptive: true, learning }), 'preemptive', 'learning'],
  ['preemption on unrelated machines', parallel([[1, 2]], cut), 'preemptive', 'differ'],
  ['parallel preemption with releases', parallel([{ time: 1, release: 1 }], cut), 'preemptive', 'release'],
  [
    'parallel preemption with another objective',
    parallel([1], { ...cut, objective: 'total-completion' }),
    'preemptive',
    'total-completion',
  ],
  [
    'too many families',
    single([1], { setups: [{ times: square(10_000) }] }),
    'setups[0].times',
    '2000',
    'too-large',
  ],
  [
    'too many setup times',
    line([[1, 1]], { setups: [0, 1].map((machine) => ({ machine, times: square(2000) })) }),
    'setups',
    '5000000',
    'too-large',
  ],
  ['too many physical machines', stages([[1, 1]], { copies: [600, 600] }), 'copies', '1000', 'too-large'],
];

const run =
  (...entries) =>
  () =>
    evaluate(workshop, planOf(...entries));
const unordered = single([1, { time: 1, after: [0] }]);
const CALLS = [
  ['an incomplete plan', run([0, 0, 0], [1, 0, 0]), 'plan', 'missing step 1 of jobs[0] (Table)'],
  ['a repeated operation', run([0, 0, 0], [0, 0, 0]), 'plan[1]', 'already at plan[0]'],
  ['steps out of order', run([0, 1, 1], [0, 0, 0], [1, 0, 0]), 'plan[0]', 'after step 0 of jobs[0]'],
  ['a job before its after', run([0, 0, 0], [1, 0, 0], [0, 1, 1]), 'plan[1]', 'after step 1 of jobs[0]'],
  [
    'a machine that cannot take it',
    run([0, 0, 2]),
    'plan[0].machine',
    'step 0 of jobs[0] (Table) on machine 2',
  ],
  ['an unknown step', run([1, 1, 0]), 'plan[0].step', 'no such step'],
  ['an unknown job', run([2, 0, 0]), 'plan[0].item', 'from 0 to 1'],
  ['an entry without a machine', run([0, 0]), 'plan[0].machine', 'whole number'],
  ['a skipped stage', () => evaluate(stages([[null, 1]]), planOf([0, 0, 0])), 'plan[0].step', 'no such step'],
  [
    'setups among the operations',
    async () => evaluate(workshop, (await solve(workshop, { solver: 'spt' })).operations),
    'plan[2]',
    'is a setup',
  ],
  [
    'an option like no other',
    () => generate('flow-shop', { precedence: 1 }),
    'precedence',
    'is not known. The names are',
  ],
  ['a longer name for a key', () => solve(single([{ time: 1, dueDate: 2 }])), 'jobs[0].dueDate', '"due"?'],
  [
    'a number of machines',
    () => solve({ model: 'parallel-machines', machines: 2, jobs: [{ time: 1 }] }),
    'machines',
    'use machineCount',
  ],
  [
    'a bare matrix of setups',
    () => solve(single([1], { setups: [[0]] })),
    'setups[0]',
    'keys are: machine, times, first',
  ],
  ['a sequence for a plan', () => evaluate(workshop, [0, 1]), 'plan', '{ item, step, machine }'],
  ['a plan for a sequence', () => evaluate(single([1]), planOf([0, 0, 0])), 'sequence', 'indices'],
  ['a sequence against after', () => evaluate(unordered, [1, 0]), 'sequence[0]', 'after jobs[0]'],
  ['a start against after', () => solve(unordered, { start: [1, 0] }), 'start[0]', 'after jobs[0]'],
  ['an empty start', () => solve(workshop, { start: [] }), 'start', 'missing step 0 of jobs[0] (Table)'],
  [
    'a plan with preemption',
    () => evaluate(parallel([1], cut), planOf([0, 0, 0])),
    'plan',
    'McNaughton',
    'unsupported',
  ],
  [
    'more options than machines',
    () => generate('job-shop', { flexibility: 6 }),
    'flexibility',
    'at most machines',
  ],
];

async function expectRefusal(call, path, cause, code = 'invalid-input') {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SchedlabError);
  expect(error).toMatchObject({ code, path, message: expect.stringContaining(cause) });
  expect(error.text.zh).toMatch(/\p{Script=Han}/u);
  return error;
}

test.each(INSTANCES)(
  'solve and validate name the place and the cause of %s',
  async (_, instance, ...expected) => {
    const error = await expectRefusal(() => solve(instance), ...expected);
    expect((await validate(instance)).map(({ text }) => text)).toEqual([error.text]);
  },
);

test.each(CALLS)('The error for %s names the place and the cause', (_, ...expected) =>
  expectRefusal(...expected),
);

test('validate lists every bad number of a shop', async () => {
  const job = {
    release: -1,
    operations: [{ machine: 0, time: -1 }, { options: [{ machine: 0.5, time: 1 }] }],
  };
  const errors = await validate(routed([job], { available: [Number.NaN] }));
  expect(errors.map(({ path }) => path)).toEqual([
    'available[0]',
    'jobs[0].operations[0].time',
    'jobs[0].operations[1].options[0].machine',
    'jobs[0].release',
  ]);
});
