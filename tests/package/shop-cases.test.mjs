import { evaluate, solve } from 'schedlab';
import { describe, expect, test } from 'vitest';
import { hasShared, readShared } from './shared-data.mjs';

const cases = hasShared ? JSON.parse(readShared('shop-cases.json')) : [];

describe.skipIf(!hasShared)('the worked shops', () => {
  test.each(cases)('$name', async ({ instance, optimum, rules }) => {
    for (const solver of ['auto', 'exact', 'enumerate']) {
      const result = await solve(instance, { solver });
      expect(result.status, solver).toBe('optimal');
      expect(result.objective, solver).toBeCloseTo(optimum, 5);
      const again = await evaluate(instance, result.plan ?? result.sequence);
      expect([again.objective, again.sequence], solver).toEqual([result.objective, result.sequence]);
    }
    for (const [solver, { objective, ...order }] of Object.entries(rules)) {
      const result = await solve(instance, { solver });
      expect(result.objective, solver).toBeCloseTo(objective, 5);
      expect(result, solver).toMatchObject(order);
      if (objective > optimum + 1e-5) expect(result.status, solver).toBe('feasible');
    }
  });
});
