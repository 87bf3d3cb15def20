import { generate, meanInterval, rateInterval, runExperiment, solve } from 'schedlab';
import { expect, test } from 'vitest';

const SHOPS = {
  model: 'flow-shop',
  solvers: ['palmer', 'neh'],
  sizes: [4, 6],
  parameters: { machines: [3, 5] },
  samples: 6,
};
const untimed = (rows) => JSON.stringify(rows, (key, value) => (/seconds/i.test(key) ? undefined : value));

test('rows cover sizes × parameters × solvers, with gaps to the optimum of each instance', async () => {
  const rows = await runExperiment(SHOPS);
  expect(rows.map(({ size, parameters, solver }) => `${size} ${parameters.machines} ${solver}`)).toEqual(
    [4, 6].flatMap((n) => [3, 5].flatMap((m) => [`${n} ${m} palmer`, `${n} ${m} neh`])),
  );
  const row = rows.at(-2);
  const gaps = [];
  for (const { seed } of row.runs) {
    const instance = await generate('flow-shop', { size: 6, machines: 5, seed });
    const [found, best] = await Promise.all(
      ['palmer', 'enumerate'].map((solver) => solve(instance, { solver })),
    );
    gaps.push((100 * (found.objective - best.objective)) / best.objective);
  }
  expect(row).toMatchObject({ samples: 6, proven: 6, gapTo: 'optimum', maxGap: Math.max(...gaps) });
  expect(row.maxGap).toBeGreaterThan(0);
  expect(row.meanGap).toBeCloseTo(gaps.reduce((a, b) => a + b) / 6);
  expect(row.optimalRate).toBeCloseTo((100 * gaps.filter((gap) => gap === 0).length) / 6);
});

test('the rows depend on the seed, and not on the number of workers', async () => {
  const alone = untimed(await runExperiment(SHOPS, { workers: 1 }));
  expect(untimed(await runExperiment(SHOPS, { workers: 3 }))).toBe(alone);
  expect(untimed(await runExperiment({ ...SHOPS, seed: 2 }))).not.toBe(alone);
});

test('without a proof, gaps say that they are to the best value found', async () => {
  const hasty = {
    solver: 'hu-annealing',
    label: 'hasty',
    parameters: { movesPerTemperature: 1, coolingRate: 0.1 },
  };
  const spec = {
    model: 'batch-tardiness',
    solvers: [hasty, 'hu-annealing'],
    sizes: [30],
    samples: 2,
    reference: null,
  };
  expect(await runExperiment(spec)).toMatchObject([
    { label: 'hasty', gapTo: 'best-found', proven: 0, optimalRate: 0 },
    { label: 'hu-annealing', gapTo: 'best-found', meanGap: 0 },
  ]);
});

test('a gap is positive above a negative optimum, and null above zero', async () => {
  const early = { model: 'common-due-date', solvers: ['spt'], sizes: [6], parameters: { tightness: 3 } };
  const [awarded] = await runExperiment(early);
  expect([awarded.meanObjective < 0, awarded.meanGap > 0]).toEqual([true, true]);
  const loose = {
    model: 'batch-tardiness',
    solvers: ['spt'],
    sizes: [{ size: 6, minDueShare: 0.8, maxDueShare: 1.5 }],
  };
  const [{ runs }] = await runExperiment(loose);
  const missed = runs.filter(({ best, objective }) => best === 0 && objective > 0);
  expect(new Set(missed.map(({ gap }) => gap))).toEqual(new Set([null]));
});

test('a solver that does not apply gets an empty row with the reason', async () => {
  const [two, three] = await runExperiment({
    ...SHOPS,
    solvers: ['johnson'],
    sizes: [4],
    parameters: { machines: [2, 3] },
  });
  expect(two).toMatchObject({ samples: 6, optimalRate: 100 });
  expect(three).toMatchObject({
    samples: 0,
    meanGap: null,
    refusal: { en: expect.stringContaining('johnson') },
  });
});

test('rows come as they are finished, and aborting keeps them', async () => {
  const controller = new AbortController();
  const spec = {
    model: 'flow-shop',
    solvers: ['exact'],
    sizes: [4, { size: 200, machines: 50 }],
    samples: 2,
    timeLimit: 600,
  };
  const onProgress = ({ rows }) => rows.length > 0 && controller.abort();
  expect(await runExperiment(spec, { signal: controller.signal, onProgress })).toMatchObject([
    { size: 4, samples: 2 },
  ]);
  await expect(runExperiment(spec, { signal: controller.signal })).rejects.toMatchObject({ code: 'aborted' });
});

test.each([
  [{ solvers: [] }, 'solvers'],
  [{ solvers: ['wedd'] }, 'solvers'],
  [{ sizes: [4, 0] }, 'size'],
  [{ samples: 1.5 }, 'samples'],
  [{ samples: 1e6 }, 'samples'],
  [{ timeLimit: -1 }, 'timeLimit'],
  [{ parameters: { machine: 3 } }, 'parameters.machine'],
])('the change %j is refused', async (change, path) => {
  await expect(runExperiment({ ...SHOPS, ...change })).rejects.toMatchObject({ name: 'SchedlabError', path });
});

// The quantiles of Student's t at 97.5%, as any table has them.
test.each([
  [2, 12.706],
  [6, 2.571],
  [7, 2.447],
  [10, 2.262],
  [31, 2.042],
  [201, 1.972],
])('the interval of a mean of %i values reaches %f standard errors each way', (count, t) => {
  // Their mean is 1, and so is its standard error.
  const [low, high] = meanInterval([count, ...Array(count - 1).fill(0)]);
  expect(1 - low).toBeCloseTo(t, 3);
  expect(high - 1).toBeCloseTo(t, 3);
});

test('each end of the interval of a rate is 1.96 of its own standard errors from the rate', () => {
  for (const end of rateInterval(7, 20))
    expect(Math.abs(end - 35) / Math.sqrt((end * (100 - end)) / 20)).toBeCloseTo(1.96, 3);
  expect(rateInterval(0, 20)).toEqual([0, expect.closeTo(16.11)]);
  expect(rateInterval(20, 20)).toEqual([expect.closeTo(83.89), 100]);
});

test('too small a sample has no interval, and a bad one is refused', () => {
  expect([meanInterval([]), meanInterval([3]), rateInterval(0, 0)]).toEqual([null, null, null]);
  expect(() => meanInterval([1, null])).toThrow('values[1]');
  expect(() => meanInterval('12')).toThrow('values');
  expect(() => rateInterval(3, 2)).toThrow('hits must be a whole number from 0 to 2');
});

// What the page says of the papers' experiments, where it disagrees with them.
test("Wang and others' heuristic errs far less than printed, and their tree is far larger", async () => {
  const solvers = ['wang-heuristic', 'wang-branch-and-bound'];
  const [heuristic, tree] = await runExperiment({
    model: 'learning-flow-shop',
    solvers,
    sizes: [10],
    samples: 5,
  });
  expect(meanInterval(heuristic.runs.map(({ gap }) => gap))[1]).toBeLessThan(13 / 3);
  expect(tree.meanNodes).toBeGreaterThan(10 * 367);
});

test("Hu and others' annealing gains its 20% over three rules, but can lose to EDD", async () => {
  const solvers = ['hu-annealing', 'edd', 'spt', 'wspt', 'wedd'];
  const spec = { model: 'batch-tardiness', solvers, sizes: [600], samples: 4, reference: null };
  const [annealing, edd, ...others] = await runExperiment(spec);
  for (const { meanObjective } of others) expect(annealing.meanObjective).toBeLessThan(0.8 * meanObjective);
  expect(annealing.runs.some(({ objective }, at) => objective > edd.runs[at].objective)).toBe(true);
});
