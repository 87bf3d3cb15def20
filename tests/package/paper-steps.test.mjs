import { evaluate, generate, refusals, solve } from 'schedlab';
import { describe, expect, test } from 'vitest';
import { infoOf, isWorded, traced } from './traced.mjs';

const FLOW_HEURISTICS = ['palmer', 'gupta', 'cds', 'ra', 'tang-huang', 'neh'];
const CLASSICS = {
  'flow-shop': ['johnson', ...FLOW_HEURISTICS],
  'learning-flow-shop': ['wang-heuristic', 'wang-branch-and-bound'],
  'batch-tardiness': ['spt', 'wspt', 'edd', 'wedd', 'subset-dp', 'hu-annealing'],
  'batch-forgetting': ['algorithm-a', 'weighted-spt', 'algorithm-b', 'algorithm-c'],
  'common-due-date': ['wspt-penalty', 'wspt-award', 'spt', 'yu-heuristic', 'yu-branch-and-bound'],
};
/** Between them they meet every method's condition. */
const SHAPES = {
  'flow-shop': [{ machines: 2 }, { machines: 4, maxTime: 3 }, { machines: 1 }],
  'batch-forgetting': [{}, { transfer: 'total', minJobs: 2, maxJobs: 2 }],
};

describe.each(Object.entries(CLASSICS))('%s', (model, solvers) => {
  test.each(solvers)('%s explains every step, and runs as it does untraced', async (solver) => {
    const info = infoOf(model, solver);
    expect(info.published).toBe(true);
    expect(info.reference.length).toBeGreaterThan(40);
    expect(info.pseudocode.filter(isWorded).length).toBe(Math.max(info.pseudocode.length, 4));
    const parameters = solver === 'hu-annealing' ? { coolingRate: 0.5 } : {};
    const shown = new Set();
    for (const shape of SHAPES[model] ?? [{}]) {
      for (const size of solver.includes('bound') || solver === 'subset-dp' ? [1, 5] : [1, 5, 26]) {
        const instance = await generate(model, { ...shape, size, seed: size });
        if (solver in (await refusals(instance))) continue;
        const { trace, sequence } = await traced(instance, solver, parameters);
        expect(sequence).toEqual((await solve(instance, { solver, parameters })).sequence);
        expect(trace.steps.at(-1).line).toBe(info.pseudocode.length - 1);
        for (const step of trace.steps) for (const part in step) shown.add(part);
      }
    }
    expect([...shown]).toEqual(expect.arrayContaining(['board', 'chart', 'question']));
  });
});

test("Johnson's rule places one job at a time, from both ends", async () => {
  const times = { Desk: [3, 6], Bed: [5, 2], Shelf: [1, 4] };
  const jobs = Object.entries(times).map(([name, each]) => ({ name, times: each }));
  const { trace } = await traced({ model: 'flow-shop', jobs }, 'johnson');
  const placing = trace.steps.filter((step) => step.line === 3 || step.line === 4);
  expect(placing.map(({ chart }) => chart.operations[chart.fresh[0]].item)).toEqual([2, 1, 0]);
  expect(placing.map(({ line }) => line)).toEqual([3, 4, 3]);
  expect(placing[1].text.en).toMatch(/p₂ = 2.*Bed/);
});

test.each([
  ['flow-shop', 'branch-and-bound', { machines: 4 }],
  ['learning-flow-shop', 'wang-branch-and-bound', {}],
])('without a heuristic, %s %s gives a tree with a reason for each cut', async (model, solver, shape) => {
  const instance = await generate(model, { ...shape, size: 5, seed: 2 });
  const { trace, status, objective } = await traced(instance, solver, { warmStart: 0 });
  expect([status, objective]).toEqual(['optimal', (await solve(instance)).objective]);
  const nodes = trace.steps.filter((step) => step.kind === 'node');
  expect(nodes[0].best).toBe(Number.MAX_VALUE);
  const open = new Set([0]);
  for (const { id, parent, verdict, bound, best, text } of nodes) {
    expect(open).toContain(parent);
    if (verdict === 'open') open.add(id);
    if (verdict === 'open' || verdict === 'bound') expect(bound >= best).toBe(verdict === 'bound');
    if (verdict === 'bound' || verdict === 'dominance') expect(text.en).toContain('cut');
  }
  expect(nodes.map((node) => node.verdict)).toEqual(expect.arrayContaining(['open', 'bound', 'leaf']));
});

describe.each([
  { objective: 'total-completion' },
  { objective: 'weighted-tardiness', buffers: 'blocking', available: [0, 9, 2] },
  { objective: 'max-lateness', learning: { curve: 'work', index: -0.2 } },
  { buffers: 'no-wait' },
])('on a line with %j', (keys) => {
  const jobs = [
    { times: [8, 7, 1], due: 20, weight: 2 },
    { times: [5, 0, 7], due: 35, release: 6 },
    { times: [7, 8, 5], due: 25, weight: 5 },
    { times: [1, 9, 9], due: 50 },
    { times: [2, 2, 3], due: 9, weight: 3, release: 1 },
  ];
  const line = { model: 'flow-shop', ...keys, jobs };
  const costOf = async (order) =>
    (await evaluate({ ...line, jobs: order.map((job) => jobs[job]) }, [...order.keys()])).objective;

  test.each(FLOW_HEURISTICS)('%s shows the schedule that the line gives', async (solver) => {
    const { trace, status, operations } = await traced(line, solver);
    expect(status).toBe('feasible');
    expect(trace.steps.at(-1).chart.operations).toEqual(operations);
  });

  test('neh and cds compare by its objective', async () => {
    let order = [];
    for (const job of [2, 3, 0, 1, 4]) {
      const trials = [...order.keys(), order.length].map((at) => order.toSpliced(at, 0, job));
      const costs = await Promise.all(trials.map(costOf));
      order = trials[costs.indexOf(Math.min(...costs))];
    }
    expect((await solve(line, { solver: 'neh' })).sequence).toEqual(order);
    const { trace, objective } = await traced(line, 'cds');
    const tried = trace.steps.filter((step) => step.kind === 'johnson').map((step) => step.sequence);
    expect(objective).toBe(Math.min(...(await Promise.all(tried.map(costOf)))));
  });
});
