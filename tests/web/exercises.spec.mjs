import { catalog } from 'schedlab';
import { loadModels } from '../../web/src/common/models.ts';
import { drawnFor } from '../../web/src/practice/exercises.ts';
import { expect, openPage, test } from './helpers.mjs';
import { stepsFragment } from './steps-helpers.mjs';

test('every method with pseudocode has an exercise, whose steps the page can show', async ({ page }) => {
  await loadModels();
  await openPage(page);
  const seen = new Set();
  for (const { id: model, groups, solvers } of await catalog()) {
    for (const { id: solver } of solvers.filter(({ pseudocode }) => pseudocode.length > 0)) {
      const instance = await drawnFor(model, solver, { seed: 1 });
      // The shops share their dispatching rules, so each is shown once.
      const key = groups.includes('shop') ? solver : model + solver;
      if (seen.has(key)) continue;
      seen.add(key);
      const state = { instance: { ...instance, name: key }, solver, step: 4 };
      await page.evaluate((hash) => location.assign(hash), stepsFragment(state));
      await expect(page.locator('.method-about b')).toHaveText(new RegExp(` · ${key}$`));
      await expect(page.locator('.pseudocode [aria-current="step"]'), key).toBeVisible();
    }
  }
  expect(seen.size).toBeGreaterThan(40);
});
