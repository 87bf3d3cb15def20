import threads from 'node:worker_threads';
import { catalog, evaluate, generate, refusals, solve, taillard } from 'schedlab';
import { load } from 'schedlab/core';
import { expect, test, vi } from 'vitest';

// The workers that are alive, so that tests can count and kill them.
const alive = new Set();
threads.Worker = class extends threads.Worker {
  constructor(...args) {
    super(...args);
    alive.add(this);
    this.on('exit', () => alive.delete(this));
  }
};
const killWorkers = () => Promise.all([...alive].map((worker) => worker.terminate()));
const expectWorkers = (count) => vi.waitFor(() => expect(alive.size).toBe(count), { timeout: 20_000 });

const small = await generate('flow-shop', { size: 6, machines: 6 });
const hard = await taillard(51);
const smallOptimum = (await solve(small)).objective;

function solveAndAbort(instance, options) {
  const controller = new AbortController();
  return solve(instance, {
    timeLimit: 100,
    ...options,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
}

test('Aborting resolves with the best schedule so far', async () => {
  const result = await solveAndAbort(hard);
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'aborted' });
  expect(result.objective).toBe((await evaluate(hard, result.sequence)).objective);
});

test('Aborting before there is a schedule rejects', async () => {
  await expect(solve(hard, { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'aborted' });
});

test.each(await catalog())(
  'Every solver of $id gives a schedule when it has no time, and when it is aborted',
  async (model) => {
    for (const { id, sizeLimit } of model.solvers) {
      const instance = await generate(model.id, { size: Math.min(sizeLimit, 2000) });
      if ((await refusals(instance))[id]) continue;
      const count = instance[model.itemKey].length;
      expect(new Set((await solve(instance, { solver: id, timeLimit: 0 })).sequence).size, id).toBe(count);
      expect(new Set((await solveAndAbort(instance, { solver: id })).sequence).size, id).toBe(count);
    }
  },
);

test('A worker that dies leaves its best schedule, with the reason', async () => {
  const result = await solve(hard, { timeLimit: 100, onProgress: killWorkers });
  expect(result).toMatchObject({
    stopReason: 'aborted',
    failure: { en: expect.stringContaining('unexpectedly') },
  });
  expect((await solve(small)).objective).toBe(smallOptimum);
});

test('A worker that dies before it has a schedule gives a clear error', async () => {
  await killWorkers();
  const run = solve(hard).catch((error) => error);
  while (alive.size === 0) await null;
  await killWorkers();
  expect(await run).toMatchObject({ code: 'internal' });
  expect((await solve(small)).objective).toBe(smallOptimum);
});

test('A worker that dies while idle is replaced', async () => {
  await solve(small);
  await killWorkers();
  expect((await solve(small)).objective).toBe(smallOptimum);
});

test('Out of memory, an exact method gives its best schedule and a bound', async () => {
  const instance = await generate('batch-tardiness', { size: 24 });
  const result = await solve(instance, { solver: 'subset-dp', memoryLimit: 1 });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'memory-limit' });
  expect(result.lowerBound).toBeLessThanOrEqual(result.objective);
});

test('A worker that grew large is released', async () => {
  await killWorkers();
  await solve(await generate('batch-tardiness', { size: 25 }), { solver: 'subset-dp', timeLimit: 0.5 });
  await expectWorkers(0);
});

test('Overlapping calls never mix their results, even when they outnumber the workers', async () => {
  const core = await load();
  const instances = Array.from({ length: 60 }, (_, seed) => core.generate('flow-shop', { size: 7, seed }));
  const results = await Promise.all(instances.map((instance) => solve(instance)));
  expect(results.map((result) => result.sequence)).toEqual(
    instances.map((instance) => core.solve(instance).sequence),
  );
});

test('Editing the instance after the call does not reach the run', async () => {
  const edited = structuredClone(small);
  const run = solve(edited);
  edited.jobs[0].times[0] = 1000;
  edited.jobs.pop();
  expect((await run).objective).toBe(smallOptimum);
});

test("A listener's exception ends the call, and the next call works", async () => {
  const onProgress = () => {
    throw new RangeError('mine');
  };
  await expect(solve(hard, { onProgress })).rejects.toThrow(RangeError);
  expect((await solve(small)).objective).toBe(smallOptimum);
  const core = await load();
  expect(() => core.solve(small, { onProgress })).toThrow(RangeError);
  expect(core.solve(small).objective).toBe(smallOptimum);
});

test('10,000 solves and 200 aborts leave memory and the number of workers flat', async () => {
  const churn = async (solves, aborts) => {
    for (let run = 0; run < aborts; run++) await solveAndAbort(hard);
    for (let run = 0; run < solves; run++) await solve(small, { solver: 'neh' });
    await expectWorkers(1);
    globalThis.gc();
    return process.memoryUsage();
  };
  await killWorkers();
  const before = await churn(2000, 20);
  const after = await churn(10_000, 200);
  const grown = (kind) => (after[kind] - before[kind]) / 2 ** 20;
  expect(grown('heapUsed')).toBeLessThan(4);
  expect(grown('external')).toBeLessThan(4);
  expect(grown('rss')).toBeLessThan(100);
});
