import { evaluate, generate, solve } from 'schedlab';
import { expect, test } from 'vitest';

// Far too large to prove, so that only an abort or a limit ends a run.
const shop = await generate('job-shop', { size: 20, machines: 15, objective: 'total-completion' });
const objectiveOf = async (plan) => (await evaluate(shop, plan)).objective;

test('An aborted run gives the plan of its last report', async () => {
  const controller = new AbortController();
  const reports = [];
  const onProgress = (report) => {
    reports.push(report);
    controller.abort();
  };
  const result = await solve(shop, { timeLimit: 100, signal: controller.signal, onProgress });
  expect(result).toMatchObject({
    stopReason: 'aborted',
    plan: reports[0].plan,
    sequence: reports[0].sequence,
  });
  expect(await objectiveOf(result.plan)).toBe(result.objective);
});

test("With several workers, each report's plan has the objective reported with it, and none is worse than the start", async () => {
  const start = await solve(shop, { solver: 'search', timeLimit: 0.3 });
  const reports = [];
  const onProgress = (report) => reports.push(report);
  const result = await solve(shop, {
    solver: 'search',
    workers: 3,
    timeLimit: 1,
    start: start.plan,
    seed: 2,
    onProgress,
  });
  expect(reports.length).toBeGreaterThan(1);
  for (const { plan, objective } of [...reports, result]) {
    expect(await objectiveOf(plan)).toBe(objective);
    expect(objective).toBeLessThanOrEqual(start.objective);
  }
  expect(result.objective).toBe(Math.min(...reports.map(({ objective }) => objective)));
});
