import { catalog } from 'schedlab';
import { expect, test } from 'vitest';
import { loadModels } from '../../web/src/common/models.ts';
import { exerciseFor } from '../../web/src/practice/exercises.ts';
import { isWorded, traced } from './traced.mjs';

await loadModels();

test.each(await catalog())(
  'each published method of $id can be followed and practised',
  async (model) => {
    const taught = model.solvers.filter(({ published, pseudocode }) => published || pseudocode.length > 0);
    expect(taught.length).toBeGreaterThan(1);
    for (const { id, pseudocode, reference } of taught) {
      expect(pseudocode.filter(isWorded).length, id).toBe(Math.max(pseudocode.length, 4));
      expect(reference, id).toBeTruthy();
      const { trace } = await traced(await exerciseFor(model.id, id, { seed: 1 }), id);
      expect(trace.steps.filter(({ question }) => question).length, id).toBeGreaterThan(1);
    }
  },
  30_000,
);

test("an exercise follows from its seed, and Johnson's for three machines is one that the rule proves", async () => {
  const [one, same, other] = await Promise.all(
    [1, 1, 2].map((seed) => exerciseFor('flow-shop', 'johnson-3', { seed })),
  );
  expect(same).toEqual(one);
  expect(other.jobs).not.toEqual(one.jobs);
  for (const instance of [one, other]) expect((await traced(instance, 'johnson-3')).status).toBe('optimal');
});
