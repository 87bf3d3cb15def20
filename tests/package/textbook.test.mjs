import { load } from 'schedlab/core';
import { expect, test } from 'vitest';
import { POLYNOMIAL_CASES } from '../bench/polynomial-cases.mjs';
import { routedShop, shopOf } from './shops.mjs';

const { generate, solve } = await load();
const [single, line, parallel] = ['single-machine', 'flow-shop', 'parallel-machines'].map(shopOf);
/** Jobs from a list of values for each key. */
const jobsOf = (columns) =>
  columns.time.map((_, job) =>
    Object.fromEntries(Object.entries(columns).map(([key, all]) => [key, all[job]])),
  );
const learning = { curve: 'position', index: -0.5 };
const sevenJobs = parallel([5, 5, 4, 4, 3, 3, 3], { machineCount: 3 });

// Where a method falls short, its instance, its objective and the optimum.
const TRAPS = [
  [
    'with learning',
    'wspt',
    single(jobsOf({ time: [3, 5, 6], weight: [4, 7, 2] }), { objective: 'weighted-completion', learning }),
    84.656125,
    77.748008,
  ],
  [
    'with learning',
    'edd',
    single(jobsOf({ time: [1, 6, 6], due: [5, 1, 5] }), { objective: 'max-lateness', learning }),
    5.171208,
    4.242641,
  ],
  [
    'where it pays to wait',
    'edd',
    single(jobsOf({ time: [4, 4, 3], release: [1, 2, 3], due: [10, 8, 13] }), { objective: 'max-lateness' }),
    1,
    0,
  ],
  ['at its worst', 'lpt', sevenJobs, 11, 9],
  [
    'where a detour saves a setup',
    'spt',
    single([4, 1, 4], {
      setups: [
        {
          times: [
            [0, 0, 20],
            [20, 0, 0],
            [20, 20, 0],
          ],
        },
      ],
    }),
    49,
    9,
  ],
  [
    'in a job shop',
    'mwkr',
    routedShop(
      [
        [0, 3],
        [2, 4],
        [1, 8],
      ],
      [
        [0, 7],
        [1, 2],
        [2, 7],
      ],
      [
        [1, 9],
        [0, 8],
        [2, 1],
      ],
    ),
    22,
    20,
  ],
  ['with release dates', 'johnson-3', line([{ times: [1, 1, 5], release: 9 }, [5, 1, 1]]), 17, 16],
];

test.each(TRAPS)('Not optimal %s: %s', (_, solver, instance, objective, optimum) => {
  expect(solve(instance, { solver })).toMatchObject({
    status: 'feasible',
    objective: expect.closeTo(objective, 5),
  });
  expect(solve(instance)).toMatchObject({ status: 'optimal', objective: expect.closeTo(optimum, 5) });
});

test('A heuristic that meets a bound is optimal by that bound', () => {
  expect(solve(sevenJobs, { solver: 'multifit' })).toMatchObject({ objective: 9, proof: { id: 'bound' } });
});

test.each(Object.entries(POLYNOMIAL_CASES))('auto names the theorem %s on 300 jobs', (id, instanceOf) => {
  const { proof, status } = solve(instanceOf(generate, 300));
  expect([status, proof.id]).toEqual(['optimal', id]);
  expect(proof.text.en).toMatch(/\d{4}\)|Johnson/);
});

test.each([
  ['moore-hodgson', 'single-machine', { objective: 'weighted-late-jobs', maxWeight: 1 }],
  ['spt-parallel', 'parallel-machines', { objective: 'weighted-completion', maxWeight: 1 }],
  [
    'assignment',
    'parallel-machines',
    { objective: 'weighted-completion', maxWeight: 1, speeds: 'unrelated' },
  ],
  ['spt-parallel', 'flexible-flow-shop', { objective: 'total-completion', machines: 1 }],
  ['wspt', 'parallel-machines', { objective: 'weighted-completion', machines: 1 }],
  ['edd', 'flow-shop', { objective: 'max-lateness', machines: 1 }],
  ['spt-learning', 'job-shop', { machines: 1, learningIndex: -0.2 }],
])('auto sees the case of %s in %s with %j', (id, model, options) => {
  const instance = generate(model, { size: 6, ...options });
  const { objective } = solve(instance, { solver: 'enumerate' });
  expect(solve(instance)).toMatchObject({ proof: { id }, objective: expect.closeTo(objective, 9) });
});

test.each([
  ['wspt', { time: [0.1, 0.3], weight: [1, 3] }],
  ['wspt', { time: [9, 3], weight: [0.9, 0.3] }],
  ['atc', { time: [0.1, 0.3], weight: [1, 3] }],
  ['critical-ratio', { time: [1, 0.1], due: [3, 0.3] }],
])('In %s a tie between decimals goes to the lower job: %j', (solver, columns) => {
  for (const jobs of [jobsOf(columns), jobsOf(columns).reverse()])
    expect(solve(single(jobs), { solver }).sequence).toEqual([0, 1]);
});

test('A bound of zero has no sign', () => {
  const jobs = jobsOf({ time: [0.3, 0, 0.3], due: [0.6, 0.5, 0.4] });
  expect(solve(single(jobs, { objective: 'max-lateness' }), { solver: 'fcfs' }).lowerBound).toBe(0);
});

test('johnson-3 proves the optimum just where a neighbour dominates the middle machine', () => {
  const seen = new Set();
  for (let seed = 1; seed <= 80; seed++) {
    const times = generate('flow-shop', { size: 5, machines: 3, seed, maxTime: 6 }).jobs.map((job) =>
      job.times.map((time, machine) => (time + (machine === 2 * (seed % 2) ? 4 : 0)) / (seed % 3 ? 1 : 10)),
    );
    const on = (machine) => times.map((row) => row[machine]);
    const dominated = Math.max(Math.min(...on(0)), Math.min(...on(2))) >= Math.max(...on(1));
    const { objective, status } = solve(line(times), { solver: 'johnson-3' });
    expect(status === 'optimal').toBe(dominated);
    if (dominated) expect(objective).toBe(solve(line(times), { solver: 'enumerate' }).objective);
    seen.add(dominated);
  }
  expect(seen.size).toBe(2);
});

test('Profile fitting takes the job that loses least behind the last', () => {
  const jobs = [
    [1, 1, 1, 1],
    [1, 1, 1, 1],
    [1, 0, 3, 1],
    [3, 0, 0, 3],
    [1, 3, 0, 0],
  ];
  const behindFirst = solve(line(jobs, { buffers: 'blocking' }), { solver: 'profile-fitting', trace: true })
    .trace.steps[1];
  expect(behindFirst.board.rows.map(({ values }) => values.at(-1))).toEqual([null, 0, 3, 3, 3]);
  expect(
    solve(line(jobs, { buffers: 'blocking' }), { solver: 'profile-fitting' }).sequence.slice(0, 3),
  ).toEqual([0, 1, 2]);
});

test('Giffler and Thompson leave a machine idle for a job that the rule prefers', () => {
  const shop = routedShop(
    [[0, 5]],
    [
      [1, 1],
      [0, 1],
      [1, 9],
    ],
  );
  const run = (rule) => solve(shop, { solver: 'giffler-thompson', parameters: { rule } }).objective;
  expect([run('mwkr'), run('lpt'), solve(shop, { solver: 'mwkr' }).objective]).toEqual([11, 15, 15]);
});
