import { evaluate, solve, taillard } from 'schedlab';
import { describe, expect, test } from 'vitest';
import { hasShared, readShared, taillardRecords } from './shared-data.mjs';

const cases = hasShared ? JSON.parse(readShared('cases.json')) : [];

describe.skipIf(!hasShared)('the worked cases', () => {
  test.each(cases)('$name', async ({ instance, optimum, solvers }) => {
    expect((await evaluate(instance, optimum.sequence)).objective).toBeCloseTo(optimum.objective, 5);
    for (const solver of ['auto', 'exact', 'enumerate']) {
      const result = await solve(instance, { solver });
      expect(result.status, solver).toBe('optimal');
      expect(result.objective, solver).toBeCloseTo(optimum.objective, 5);
      expect(result.lowerBound, solver).toBe(result.objective);
    }
    for (const [solver, expected] of Object.entries(solvers)) {
      const result = await solve(instance, { solver });
      expect(result.sequence, solver).toEqual(expected.sequence);
      expect(result.objective, solver).toBeCloseTo(expected.objective, 5);
      if (expected.objective > optimum.objective) expect(result.status, solver).toBe('feasible');
    }
  });

  test("NEH's mean gap to the records of Taillard's 120 instances is 3.38%", async () => {
    let sum = 0;
    for (const [index, record] of taillardRecords().entries()) {
      const { objective } = await solve(await taillard(index + 1), { solver: 'neh' });
      sum += (100 * (objective - record)) / record;
    }
    expect((sum / 120).toFixed(2)).toBe('3.38');
  });
});
