import { load } from 'schedlab/core';
import { describe, expect, test } from 'vitest';
import { routedShop, shopOf } from './shops.mjs';
import { infoOf, isWorded, traced } from './traced.mjs';

const core = await load();
const single = shopOf('single-machine');
const RULES = ['fcfs', 'spt', 'lpt', 'wspt', 'edd', 'slack', 'critical-ratio', 'mwkr', 'atc'];
const MIXED = { objective: 'weighted-tardiness', releaseSpread: 0.3, maxSetup: 9, learningIndex: -0.2 };
const LATENESS = { objective: 'max-lateness', releaseSpread: 0.5 };

// A method, its model, options of the generator that suit it, and keys to add.
const METHODS = [
  ...RULES.map((id, at) => [id, ['job-shop', 'flow-shop', 'flexible-flow-shop'][at % 3], MIXED]),
  ['moore-hodgson', 'single-machine', { objective: 'late-jobs' }],
  ['lawler', 'single-machine', { objective: 'max-lateness', precedence: 0.4 }],
  ['chains', 'single-machine', { objective: 'weighted-completion' }],
  ['srpt', 'single-machine', LATENESS, { preemptive: true }],
  ['preemptive-edd', 'single-machine', LATENESS, { preemptive: true }],
  ['lateness-branch-and-bound', 'single-machine', LATENESS],
  ['multifit', 'parallel-machines', {}],
  ['mcnaughton', 'parallel-machines', {}, { preemptive: true }],
  ['hu', 'parallel-machines', { precedence: 0.4 }],
  ['assignment', 'parallel-machines', { speeds: 'unrelated', objective: 'total-completion' }],
  ['johnson-3', 'flow-shop', { machines: 3 }],
  ['profile-fitting', 'flow-shop', { buffers: 'blocking' }],
  ['jackson', 'job-shop', { machines: 2 }],
  ['giffler-thompson', 'job-shop', { machines: 3, ...MIXED }],
  ['shifting-bottleneck', 'job-shop', { machines: 3 }],
  ['lapt', 'open-shop', { machines: 2 }],
];

test.each(METHODS)(
  '%s explains every step, and runs as it does untraced',
  async (solver, model, shape, keys) => {
    const info = infoOf(model, solver);
    expect(info.published).toBe(true);
    expect(info.reference).toMatch(/“.+”.+\(\d{4}\)/);
    expect(info.pseudocode.filter(isWorded).length).toBe(Math.max(info.pseudocode.length, 4));
    const parameters = solver.endsWith('bound') ? { warmStart: 0 } : {};
    const shown = new Set();
    for (const size of [1, 5, 26]) {
      const instance = { ...core.generate(model, { ...shape, size, seed: size }), ...keys };
      const { trace, operations } = await traced(instance, solver, parameters);
      expect(operations).toEqual(core.solve(instance, { solver, parameters }).operations);
      expect(trace.steps.at(-1).line).toBe(info.pseudocode.length - 1);
      if (size === 5) expect(trace.steps.at(-1).chart.operations).toEqual(operations);
      for (const step of trace.steps) for (const part in step) shown.add(part);
    }
    expect([...shown]).toEqual(expect.arrayContaining(['board', 'chart', 'question']));
    expect(shown.has('graph')).toBe(model === 'job-shop');
  },
);

test('A rule shows the clock and the queue with its keys, and a tie accepts either job', async () => {
  const jobs = [
    { name: 'Desk', time: 6, weight: 3 },
    { name: 'Bed', time: 2 },
    { name: 'Shelf', time: 5, release: 1 },
  ];
  const { trace } = await traced(single(jobs), 'wspt');
  const choices = trace.steps.filter((step) => step.line === 4);
  expect(choices.map(({ clock }) => clock)).toEqual([0, 6, 8]);
  expect(choices[0].board.rows.map(({ values }) => values)).toEqual([
    [6, 3, 2],
    [2, 1, 2],
  ]);
  expect(choices[0].text.en).toMatch(/Desk.*p\/w = 2 ties/);
  expect(choices.map(({ question }) => question?.answers.map(({ right }) => right))).toEqual([
    [true, true],
    [true, false],
    undefined,
  ]);
});

test('Moore–Hodgson drops the longest job, not the late one', async () => {
  const jobs = [7, 8, 4, 6, 6].map((time, at) => ({ time, due: [9, 17, 18, 19, 21][at] }));
  const { trace, objective } = await traced(single(jobs, { objective: 'late-jobs' }), 'moore-hodgson');
  const drops = trace.steps.filter((step) => step.line === 3);
  expect(drops.map(({ question }) => question.answers.find(({ right }) => right).item)).toEqual([1, 0]);
  expect(objective).toBe(2);
});

test('The branch and bound for lateness gives a tree, with a reason for each cut', async () => {
  const jobs = [4, 2, 6, 5].map((time, at) => ({
    time,
    release: [0, 1, 3, 5][at],
    due: [8, 12, 11, 10][at],
  }));
  const instance = single(jobs, { objective: 'max-lateness' });
  const { trace, sequence, objective } = await traced(instance, 'lateness-branch-and-bound', {
    warmStart: 0,
  });
  expect([sequence, objective]).toEqual([[0, 2, 3, 1], 5]);
  const nodes = trace.steps.filter((step) => step.kind === 'node');
  const open = new Set([0]);
  for (const { id, parent, verdict } of nodes) {
    expect(open).toContain(parent);
    if (verdict === 'open') open.add(id);
  }
  expect(nodes.filter(({ parent }) => parent === 0)).toMatchObject([
    { item: 2, verdict: 'dominance' },
    { item: 3, verdict: 'dominance' },
    { item: 0, verdict: 'open', bound: 5 },
    { item: 1, verdict: 'bound', bound: 7, best: 5 },
  ]);
});

describe('shifting bottleneck', () => {
  const instance = routedShop(
    [
      [0, 10],
      [1, 8],
      [2, 4],
    ],
    [
      [1, 8],
      [0, 3],
      [3, 5],
      [2, 6],
    ],
    [
      [0, 4],
      [1, 7],
      [3, 3],
    ],
  );

  test('fixes the graph machine by machine, and its critical path is always the longest', async () => {
    const { trace, objective } = await traced(instance, 'shifting-bottleneck');
    expect(objective).toBe(28);
    const lengthOf = ({ nodes, criticalPath }) => criticalPath.reduce((sum, at) => sum + nodes[at].time, 0);
    const graphs = trace.steps.filter(({ line }) => line === 0 || line === 5).map(({ graph }) => graph);
    expect(graphs.map(lengthOf)).toEqual([22, 27, 28, 28, 28]);
    expect(graphs.map(({ fixed }) => fixed.length)).toEqual([0, 2, 4, 5, 6]);
    for (const { graph } of trace.steps)
      expect(lengthOf(graph)).toBe(Math.max(...graph.nodes.map(({ head, time }) => head + time)));
  });

  test('shows the heads and tails of a machine, asks for its order, and ends with the completion times', async () => {
    const { trace, items } = await traced(instance, 'shifting-bottleneck');
    const [, paths, solved] = trace.steps;
    expect(paths.board.rows.map(({ values }) => values)).toEqual([
      [0, 10, 12],
      [8, 3, 11],
      [0, 4, 10],
    ]);
    expect(solved.text.en).toContain(
      'ends at C = 17 with q = 10 to follow, so the shop needs at least V = 27',
    );
    expect(solved.question.answers.map(({ why }) => Number(why.en.match(/\d+/)[0]))).toEqual([
      27, 28, 35, 33,
    ]);
    expect(solved.question.answers.map(({ right }) => right)).toEqual([true, false, false, false]);
    const ends = trace.steps.at(-1).board.rows.map(({ values }) => values.at(-1));
    expect(ends).toEqual(items.map(({ completion }) => completion));
  });

  test('accepts its own order as an answer, also with zero times and jobs that come back', async () => {
    for (let seed = 1; seed <= 30; seed++) {
      const { jobs } = core.generate('flow-shop', { size: 3, machines: 4, minTime: 0, maxTime: 8, seed });
      const routes = jobs.map(({ times }) => times.map((code) => [code % 3, Math.floor(code / 3)]));
      const { trace } = await traced(routedShop(...routes), 'shifting-bottleneck');
      for (const { question, board } of trace.steps.filter((step) => step.line === 3 && step.question)) {
        const order = board.rows.map(({ label }) => label.en).join(', ');
        expect(question.answers.filter(({ label }) => label.en === order)).toMatchObject([{ right: true }]);
      }
    }
  });
});
