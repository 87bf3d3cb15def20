import { taillard } from '../../dist/index.js';
import { button, expect, openInstance, seriousFindings, settled, solve, test } from './helpers.mjs';
import { SIX_JOBS } from './instances.mjs';

test('a long proof uses the cores, and shows the gap closing and how much of the tree is done', async ({
  page,
}) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 }));
  await openInstance(page, await taillard(23), { solvers: ['exact'] });
  await page.getByLabel('Time limit').fill('600');
  await button(page, 'Solve').click();
  const gap = page.getByRole('progressbar', { name: 'Gap to bound' });
  const tree = page.getByRole('progressbar', { name: 'Search tree' });
  await expect(gap).toHaveAttribute('aria-valuetext', /^[\d.]+% left$/);
  await expect.poll(() => page.workers().length).toBe(2);
  for (const bar of [gap, tree]) {
    const value = () => bar.evaluate((element) => element.value);
    await expect.poll(value).toBeGreaterThan(0);
    expect(await value()).toBeLessThan(1);
  }
  const first = await tree.evaluate((element) => element.value);
  await expect.poll(() => tree.evaluate((element) => element.value)).toBeGreaterThan(first);

  await button(page, 'Stop').click();
  await settled(page);
  await expect(tree).toHaveAttribute('aria-valuetext', /% done$/);
  expect(await seriousFindings(page)).toEqual([]);
});

test('a quick proof shows no progress', async ({ page }) => {
  await openInstance(page, SIX_JOBS);
  await solve(page);
  await expect(page.locator('.headline')).toContainText('Proven optimal');
  await expect(page.locator('.proof-progress')).toHaveCount(0);
});
