import {
  catalog,
  evaluate,
  generate,
  learningCurve,
  learningIndexOf,
  refusals,
  solve,
  taillard,
} from 'schedlab';
import { load } from 'schedlab/core';
import { describe, expect, test } from 'vitest';

const models = await catalog();
const withoutTime = ({ stats, ...result }) => ({
  ...result,
  nodes: stats.nodes,
  iterations: stats.iterations,
});

describe.each(models)('$id', (model) => {
  test('Every solver gives plain data that agrees with evaluate', async () => {
    const instance = await generate(model.id, {
      ...(model.schedule === 'plan' ? { size: 3, machines: 2 } : { size: 6 }),
      seed: 3,
    });
    const refused = await refusals(instance);
    for (const { id } of model.solvers) {
      if (refused[id]) {
        await expect(solve(instance, { solver: id })).rejects.toMatchObject({
          code: 'unsupported',
          message: refused[id].message,
        });
        continue;
      }
      const result = await solve(instance, { solver: id, trace: true });
      const given = await evaluate(instance, result.plan ?? result.sequence);
      expect(model.solvers.find((solver) => solver.id === result.solver).kind, id).not.toBe('alias');
      expect(result, id).toMatchObject({
        objective: given.objective,
        operations: given.operations,
        stopReason: 'completed',
      });
      expect(
        result.items.reduce((sum, item) => sum + item.cost, 0),
        id,
      ).toBeCloseTo(result.objective, 6);
      expect(result.proof !== null, id).toBe(result.status === 'optimal');
      expect(JSON.parse(JSON.stringify(result)), id).toEqual(result);
    }
  });

  test('A seed and an iteration limit give the same run in a worker and on this thread', async () => {
    const core = await load();
    const instance = core.generate(model.id, { size: 40, seed: 5 });
    expect(instance).toEqual(await generate(model.id, { size: 40, seed: 5 }));
    expect(instance).not.toEqual(await generate(model.id, { size: 40, seed: 6 }));
    for (const solver of ['auto', 'search']) {
      const options = { solver, seed: 7, iterationLimit: 60, timeLimit: 100 };
      expect(withoutTime(await solve(instance, options))).toEqual(withoutTime(core.solve(instance, options)));
    }
  });

  test('The learning curve starts at the normal time', async () => {
    const [first] = await learningCurve(await generate(model.id));
    expect(first).toEqual({ position: 1, factor: 1 });
  });

  test('The catalog names every solver in both languages', () => {
    expect(model.solvers.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['auto', 'search', 'exact', 'enumerate']),
    );
    for (const { name, summary } of model.solvers) {
      expect(name.en && name.zh && summary.en).toBeTruthy();
      expect(summary.zh).toMatch(/\p{Script=Han}/u);
    }
  });
});

test('A result carries the names, the operations and the reason for its proof', async () => {
  const jobs = [{ name: 'Desk', times: [3, 1] }, { times: [1, 2] }];
  expect(await solve({ model: 'flow-shop', name: 'Shop', machines: ['Saw', 'Paint'], jobs })).toMatchObject({
    name: 'Shop',
    solver: 'johnson',
    objective: 5,
    proof: { id: 'johnson' },
    sequence: [1, 0],
    machines: ['Saw', 'Paint'],
    items: [
      { name: 'Desk', position: 1, start: 1, completion: 5 },
      { name: '2', position: 0 },
    ],
    operations: [
      { item: 1, machine: 0, kind: 'process', start: 0, end: 1 },
      { item: 1, machine: 1, kind: 'process', start: 1, end: 3 },
      { item: 0, machine: 0, kind: 'process', start: 1, end: 4 },
      { item: 0, machine: 1, kind: 'process', start: 4, end: 5 },
    ],
  });
});

test.each([1, 3])('With %i workers, progress only improves and ends at the result', async (workers) => {
  const heard = [];
  const result = await solve(await taillard(51), {
    timeLimit: 0.6,
    workers,
    onProgress: (progress) => heard.push(progress),
  });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'time-limit' });
  expect(result.lowerBound).toBeLessThanOrEqual(3846);
  const objectives = heard.map((progress) => progress.objective);
  const bounds = heard.map((progress) => progress.lowerBound ?? 0);
  expect(objectives).toEqual(objectives.toSorted((a, b) => b - a));
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
  expect(heard.at(-1)).toMatchObject({ objective: result.objective, sequence: result.sequence });
});

test('A very large result reads, clones and stringifies like a small one', async () => {
  const instance = await generate('flow-shop', { size: 600, machines: 100 });
  const result = await solve(instance, { solver: 'palmer' });
  const { solver, solverName, stats, ...copy } = structuredClone(result);
  const { solver: _, stats: __, ...given } = await evaluate(instance, result.sequence);
  expect(JSON.stringify(copy)).toBe(JSON.stringify(given));
  expect(Object.getOwnPropertyDescriptor(result, 'operations')).toMatchObject({
    writable: true,
    enumerable: true,
  });
});

test('The order inside a batch can be given', async () => {
  const batches = [{ times: [1, 4], learningIndex: 0 }];
  const instance = { model: 'batch-forgetting', transfer: 'none', incompressibility: 0.5, batches };
  expect((await evaluate(instance, [0])).objective).toBe(6);
  expect((await evaluate(instance, [0], { jobOrder: [[1, 0]] })).objective).toBe(9);
});

test('A learning rate of 80% is an index of -0.322', () => {
  expect(learningIndexOf(0.8)).toBeCloseTo(-0.322, 3);
});
