import {
  catalog,
  evaluate,
  generate,
  learningCurve,
  refusals,
  runExperiment,
  solve,
  stationCountOf,
} from 'schedlab';
import { load } from 'schedlab/core';
import { describe, expect, test } from 'vitest';
import { planOf, shopOf, workshop } from './shops.mjs';

const models = await catalog();
const core = await load();
const [single, line, parallel] = ['single-machine', 'flow-shop', 'parallel-machines'].map(shopOf);
const orderOf = (result) => result.plan ?? result.sequence;

test('A plan is timed with its setups, learning, stations and measures', async () => {
  const plan = planOf([0, 0, 0], [0, 1, 2], [1, 0, 0]);
  const result = await evaluate(workshop, plan);
  const last = 10 + 5 * 2 ** -0.2;
  expect(result).toMatchObject({
    objectiveId: 'weighted-tardiness',
    plan,
    sequence: [0, 1],
    machines: ['Saw', 'Mill 1', 'Mill 2'],
    stations: [
      { name: 'Saw', machines: [0] },
      { name: 'Mill', machines: [1, 2], available: 3 },
    ],
    items: [
      { completion: 10, lateness: 2, tardiness: 2 },
      { release: 2, flowTime: expect.closeTo(last - 2) },
    ],
    measures: { makespan: expect.closeTo(last), 'late-jobs': 2, 'weighted-late-jobs': 4, 'setup-time': 2 },
  });
  expect(result.objective).toBeCloseTo(3 * 2 + last - 11);
  const processed = result.operations.filter(({ kind }) => kind === 'process');
  expect(await evaluate(workshop, processed)).toEqual(result);
  expect(stationCountOf(workshop)).toBe(2);
});

test.each([
  [7.611652, workshop],
  [9, parallel([5, 5, 4, 4, 3, 3, 3], { machineCount: 3 })],
  [3.5, parallel([3, 2, 2], { machines: ['A', 'B'], preemptive: true })],
  [4, parallel([[1, null], [9, 4], 3])],
  [
    0,
    single(
      [
        { time: 4, release: 1, due: 10 },
        { time: 4, release: 2, due: 8 },
        { time: 3, release: 3, due: 13 },
      ],
      { objective: 'max-lateness' },
    ),
  ],
])('The optimum %d is proven', async (optimum, instance) => {
  expect(await solve(instance)).toMatchObject({ status: 'optimal', objective: expect.closeTo(optimum, 5) });
});

test('Jobs that may overtake end sooner than in one order on every machine', () => {
  const jobs = [
    [4, 1, 1, 4],
    [1, 4, 4, 1],
  ];
  const optimum = (model) => core.solve(shopOf(model)(jobs)).lowerBound;
  expect(['flow-shop', 'flexible-flow-shop'].map(optimum)).toEqual([14, 12]);
});

test.each([
  ['unlimited', 25, 30],
  ['blocking', 29, 31],
  ['no-wait', 30, 34],
])('With the buffers %s, the optimum is %d and shortest first gives %d', (buffers, optimum, shortest) => {
  const jobs = [
    [1, 7, 2],
    [2, 1, 9],
    [8, 2, 1],
    [1, 3, 8],
    [6, 9, 1],
  ];
  expect(core.solve(line(jobs, { buffers }))).toMatchObject({ status: 'optimal', objective: optimum });
  expect(core.solve(line(jobs, { buffers }), { solver: 'spt' }).objective).toBe(shortest);
});

test('A blocked job holds its machine', async () => {
  const { operations } = await evaluate(
    line(
      [
        [1, 5],
        [1, 1],
      ],
      { buffers: 'blocking' },
    ),
    [0, 1],
  );
  expect(operations.map(({ blockedUntil }) => blockedUntil)).toEqual([undefined, undefined, 6, undefined]);
});

test("Johnson's rule proves nothing with release dates, and due dates alone leave a flow shop plain", async () => {
  const late = line([{ times: [1, 5], release: 9 }, [5, 1]]);
  expect(await solve(late, { solver: 'johnson' })).toMatchObject({ status: 'feasible', objective: 16 });
  expect(await solve(late)).toMatchObject({ status: 'optimal', objective: 15 });
  expect(await refusals(late)).toHaveProperty('beam-search');
  expect(await solve(line([{ times: [1, 5], due: 4 }, [5, 1]]))).toMatchObject({
    proof: { id: 'johnson' },
    makespanParts: { firstJob: 6 },
    measures: { makespan: 7, 'max-lateness': 2 },
  });
});

describe('a case of a paper', () => {
  const times = [
    [7, 3],
    [2, 9],
    [5, 5],
    [8, 1],
    [4, 6],
    [3, 3],
  ];
  const tardy = (change) =>
    single(
      times.map(([time, due], job) => change({ time, due: 2 * due, weight: job % 4 }, job)),
      { objective: 'weighted-tardiness' },
    );
  const learner = (curve, keys) =>
    line(
      times.map((row, job) => ({ times: row, weight: job % 4, ...keys })),
      { objective: 'weighted-completion', learning: { curve, index: -0.4, floor: 0.6 } },
    );

  test.each([
    ['plain weighted tardiness', 'tardiness-exact', tardy((job) => job)],
    [
      'decimal times',
      'tardiness-exact',
      tardy((job) => ({ ...job, time: job.time / 10, due: job.due / 10 })),
    ],
    [
      'a job without a due date',
      'tardiness-exact',
      tardy((job, at) => (at === 1 ? { time: 2, weight: 9 } : job)),
    ],
    ['a negative due date', 'portfolio', tardy((job) => ({ ...job, due: job.due - 5 }))],
    ['a time of 0', 'portfolio', tardy((job) => ({ ...job, time: job.time - 2 }))],
    ['thirds', 'portfolio', tardy((job) => ({ ...job, time: job.time / 3 }))],
    ['a position curve', 'learning-exact', learner('position')],
    ["DeJong's curve", 'portfolio', learner('dejong')],
    ['a position curve and releases', 'portfolio', learner('position', { release: 1 })],
  ])('with %s goes to %s', (_, solver, instance) => {
    const { objective } = core.solve(instance, { solver: 'enumerate' });
    expect(core.solve(instance)).toMatchObject({
      solver,
      status: 'optimal',
      objective: expect.closeTo(objective, 9),
    });
  });
});

test('The solvers that are handed a case agree with enumeration, through ties, zeros and decimals', () => {
  for (let seed = 1; seed <= 60; seed++) {
    const options = { size: 6, seed, maxTime: 6, maxWeight: 3 };
    const tardy = core.generate('single-machine', {
      ...options,
      objective: seed % 2 ? 'total-tardiness' : 'weighted-tardiness',
    });
    const learner = core.generate('flow-shop', {
      ...options,
      machines: 1 + (seed % 3),
      objective: seed % 2 ? 'total-completion' : 'weighted-completion',
      learningIndex: -seed / 20,
      learningFloor: (seed % 4) / 4,
    });
    const scale = 10 ** (seed % 3);
    tardy.jobs = tardy.jobs.map(({ time, due, weight }) => ({
      time: time / scale,
      due: due / scale,
      weight: weight - 1,
    }));
    for (const [solver, instance] of Object.entries({
      'tardiness-exact': tardy,
      'learning-exact': learner,
    })) {
      const { objective } = core.solve(instance, { solver: 'enumerate' });
      expect(core.solve(instance, { solver }), `${solver} ${seed}`).toMatchObject({
        status: 'optimal',
        objective: expect.closeTo(objective, 9),
      });
    }
  }
});

test('Thirty jobs in hundredths have a hundredth of the tardiness, proven', () => {
  const whole = core.generate('single-machine', { size: 30, objective: 'weighted-tardiness' });
  const jobs = whole.jobs.map((job) => ({ ...job, time: job.time / 100, due: job.due / 100 }));
  const { objective } = core.solve(whole);
  expect(core.solve({ ...whole, jobs })).toMatchObject({ status: 'optimal', objective: objective / 100 });
});

describe.each(models)('$id', (model) => {
  const isShop = model.groups.includes('shop');
  const features = {
    objective: 'weighted-tardiness',
    releaseSpread: 0.3,
    maxSetup: 9,
    families: 3,
    learningIndex: -0.2,
  };
  const instance = core.generate(model.id, { size: 14, ...(isShop && features) });

  test('With no time at all, an alias still gives back its start', async () => {
    const good = core.solve(instance, { solver: 'search', iterationLimit: 20 });
    for (const solver of ['auto', 'search', 'exact']) {
      const result = await solve(instance, { solver, start: orderOf(good), timeLimit: 0 });
      expect(result.objective, solver).toBeLessThanOrEqual(good.objective);
    }
  });

  test('A result has the measures that the catalog lists, its objective among them', () => {
    const { measures, objective, objectiveId } = core.solve(instance, { timeLimit: 0 });
    expect(Object.keys(measures).sort()).toEqual(model.measures.map(({ id }) => id).sort());
    if (objectiveId !== 'penalties-less-awards') expect(measures[objectiveId]).toBe(objective);
  });

  if (!isShop) return;

  test('Progress and an aborted run carry a schedule that evaluates to their objective', async () => {
    const controller = new AbortController();
    const heard = [];
    const onProgress = (progress) => heard.push(progress) && controller.abort();
    const large = core.generate(model.id, { size: 60, ...features });
    const result = await solve(large, { signal: controller.signal, onProgress });
    expect(result.stopReason).toBe('aborted');
    for (const report of [heard[0], result]) {
      expect('plan' in report).toBe(model.schedule === 'plan');
      expect(core.evaluate(large, orderOf(report))).toMatchObject({
        objective: report.objective,
        sequence: report.sequence,
      });
    }
  });

  test('The generator adds only the features that are asked for', () => {
    expect(instance).toMatchObject({
      objective: 'weighted-tardiness',
      learning: { curve: 'position', index: -0.2 },
    });
    expect(instance.setups[0].times).toHaveLength(3);
    const plain = core.generate(model.id, { size: 14 });
    expect(instance.jobs).toMatchObject(plain.jobs);
    expect(Object.keys(plain.jobs[0])).toHaveLength(1);
    expect(Object.keys(instance.jobs[0]).slice(1)).toEqual(['release', 'due', 'weight', 'family']);
  });
});

test("A generated job shop's routes are permutations, and an operation's options are on different machines", async () => {
  const { jobs, copies } = await generate('job-shop', {
    machines: 4,
    flexibility: 3,
    copies: 2,
    precedence: 1,
  });
  expect(copies).toEqual([2, 2, 2, 2]);
  for (const [at, { operations, after = [] }] of jobs.entries()) {
    expect(after).toHaveLength(Math.min(at, 1));
    expect(operations.map(({ options }) => options[0].machine).sort()).toEqual([0, 1, 2, 3]);
    for (const { options } of operations) expect(new Set(options.map(({ machine }) => machine)).size).toBe(3);
  }
});

test('Edits after the call do not reach the run or its result', async () => {
  const instance = structuredClone(workshop);
  const run = solve(instance);
  instance.jobs[0].operations[0].time = 99;
  instance.jobs[0].name = 'Other';
  instance.setups[0].times[0][1] = 99;
  instance.copies[1] = 5;
  expect({ ...(await run), stats: null }).toEqual({ ...(await solve(workshop)), stats: null });
});

test('The curve by work done counts mean operations', async () => {
  const curve = await learningCurve(single([2, 4], { learning: { curve: 'work', index: -0.5 } }));
  expect(curve).toEqual([
    { position: 1, factor: 1 },
    { position: 2, factor: 0.5 },
  ]);
});

test('An experiment compares rules on a general shop', async () => {
  const parameters = { machines: 3, objective: ['makespan', 'total-tardiness'] };
  const rows = await runExperiment({
    model: 'job-shop',
    solvers: ['spt', 'exact'],
    sizes: [4],
    parameters,
    samples: 3,
  });
  expect(rows.map(({ solver, gapTo }) => [solver, gapTo])).toEqual(
    ['spt', 'exact', 'spt', 'exact'].map((id) => [id, 'optimum']),
  );
  expect(rows.map(({ meanGap }) => meanGap > 0)).toEqual([true, false, true, false]);
});
