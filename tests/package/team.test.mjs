import threads from 'node:worker_threads';
import { evaluate, generate, solve, taillard } from 'schedlab';
import { afterEach, expect, test } from 'vitest';

// Sees the messages between the calling thread and its workers. Each worker rests between its slices, so that a
// small tree lasts until the others have joined, and a test does not depend on how fast they start.
const RESTING = 'globalThis.setImmediate = (next) => setTimeout(next, 3);';
let spy = {};
threads.Worker = class extends threads.Worker {
  constructor(script, options) {
    super(RESTING + script, options);
  }
  postMessage(message) {
    if (message.settings) this.member = message.settings.team?.member;
    if (message.news?.parts.length && spy.onDeal?.(this) === 'lost') return;
    if (message.news?.solution.length) spy.onPlan?.(this);
    super.postMessage(message);
  }
  emit(event, message) {
    if (event === 'message' && message.pause?.account?.given.length && spy.onGift?.(this) === 'lost')
      this.muted = true;
    return event === 'message' && this.muted ? true : super.emit(event, message);
  }
};
afterEach(() => {
  spy = {};
});

function bruteForce({ jobs }) {
  const rows = Array.from({ length: jobs.length + 1 }, () => new Int32Array(jobs[0].times.length));
  function best(depth, free) {
    if (free.length === 0) return rows[depth].at(-1);
    const costs = free.map((job) => {
      const [before, after] = [rows[depth], rows[depth + 1]];
      for (let at = 0, end = 0; at < after.length; at++)
        after[at] = end = Math.max(end, before[at]) + job.times[at];
      return best(
        depth + 1,
        free.filter((other) => other !== job),
      );
    });
    return Math.min(...costs);
  }
  return best(0, jobs);
}

// With so many machines the bound is weak, and the tree is large for its few jobs.
const shops = await Promise.all(
  [1, 2, 3, 4].map(async (seed) => {
    const shop = await generate('flow-shop', { size: 8, machines: 700, maxTime: 99, seed });
    return { shop, optimum: bruteForce(shop) };
  }),
);
const bareTree = { solver: 'branch-and-bound', parameters: { warmStart: 0 }, timeLimit: 100 };
await Promise.all(Array.from({ length: 8 }, () => solve(shops[0].shop, { solver: 'palmer' })));

/** Solves until the spy has been called at least once, since the first worker may finish alone. */
async function solveWatched(shop, options, event, action) {
  let calls = 0;
  spy = { [event]: (worker) => action(worker, ++calls) };
  for (let attempt = 0; attempt < 20; attempt++) {
    const bounds = [];
    const onProgress = ({ lowerBound }) => bounds.push(lowerBound ?? 0);
    const result = await solve(shop, { ...bareTree, ...options, onProgress });
    if (calls > 0) return { ...result, highestBound: Math.max(...bounds) };
  }
  throw new Error('The tree was never shared');
}

test('Eight workers split the tree, and prove the optimum that brute force finds', async () => {
  for (const { shop, optimum } of shops) {
    const result = await solveWatched(shop, { workers: 8 }, 'onDeal', () => {});
    expect(result).toMatchObject({ status: 'optimal', objective: optimum, highestBound: optimum });
  }
});

test.each([
  ['before the parts that it was dealt arrive', 'onDeal'],
  ['before the parts that it gives away arrive', 'onGift'],
])('The others search the parts of a worker that dies %s', async (_, event) => {
  for (const { shop, optimum } of shops.slice(0, 2)) {
    const result = await solveWatched(shop, { workers: 3 }, event, (worker, calls) => {
      if (calls > 1) return;
      worker.terminate();
      return 'lost';
    });
    expect(result).toMatchObject({ status: 'optimal', objective: optimum, highestBound: optimum });
    expect(result.failure).toBeUndefined();
  }
});

test('An abort in the middle of a hand-over proves nothing, and leaves a valid bound', async () => {
  const { shop, optimum } = shops[0];
  const controller = new AbortController();
  const result = await solveWatched(shop, { workers: 2, signal: controller.signal }, 'onDeal', () => {
    queueMicrotask(() => controller.abort());
  });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'aborted' });
  expect(result.lowerBound).toBeLessThan(optimum);
  expect(result.objective).toBe((await evaluate(shop, result.sequence)).objective);
});

test('Parts that are still on their way at the time limit stand in the way of a proof', async () => {
  const { shop, optimum } = shops[1];
  const result = await solveWatched(shop, { workers: 2, timeLimit: 1.5 }, 'onDeal', () => 'lost');
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'time-limit' });
  expect(result.lowerBound).toBeLessThan(optimum);
});

test('The portfolio shares its proof, and reports how much of the tree is done', async () => {
  const members = new Set();
  const shares = [];
  spy = { onDeal: (worker) => void members.add(worker.member) };
  const result = await solve(await taillard(30), {
    workers: 2,
    timeLimit: 100,
    onProgress: ({ explored }) => shares.push(explored ?? 0),
  });
  expect(result).toMatchObject({ status: 'optimal', objective: 2178 });
  expect(members).toContain(1);
  expect(shares.some((share) => share > 0 && share < 1)).toBe(true);
  expect(shares.at(-1)).toBe(1);
});

test('The memory limit is for all workers together', async () => {
  // The path from the root to a leaf of this tree fits in the limit, but not in an eighth of it.
  const long = await generate('flow-shop', { size: 300, machines: 10, maxTime: 99 });
  const options = { ...bareTree, memoryLimit: 4, iterationLimit: 400 };
  expect((await solve(long, options)).stopReason).toBe('iteration-limit');
  expect((await solve(long, { ...options, workers: 8 })).stopReason).toBe('memory-limit');
});

test.each([
  ['job-shop', { size: 20, machines: 15 }, 'auto', { objective: 'total-completion' }],
  ['job-shop', { size: 20, machines: 15 }, 'search', { objective: 'total-completion' }],
  ['job-shop', { size: 20, machines: 15 }, 'branch-and-bound', { objective: 'total-completion' }],
  ['flow-shop', { size: 40, machines: 10 }, 'auto', { objective: 'total-completion' }],
])('In a %s of %o, the workers of %s hear of better plans', async (model, size, solver, more) => {
  const shop = { ...(await generate(model, size)), ...more };
  const controller = new AbortController();
  const hearers = new Set();
  spy = {
    onPlan({ member }) {
      if (hearers.add(member).size === 2) queueMicrotask(() => controller.abort());
    },
  };
  const result = await solve(shop, { solver, workers: 3, timeLimit: 100, signal: controller.signal });
  expect(hearers.size).toBeGreaterThan(1);
  expect(result.objective).toBe((await evaluate(shop, result.plan ?? result.sequence)).objective);
});

test('Three workers prove the same optimum of a job shop as one', async () => {
  const shop = await generate('job-shop', { size: 9, machines: 9 });
  const { objective } = await solve(shop, { timeLimit: 100 });
  expect(await solve(shop, { workers: 3, timeLimit: 100 })).toMatchObject({ status: 'optimal', objective });
});
