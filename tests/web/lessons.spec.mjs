import { button, expect, objective, openPage, seriousFindings, settled, test } from './helpers.mjs';

const row = (page, solver) => page.locator(`.trial tr[data-solver="${solver}"]`);

test('every lesson runs its methods, and every claim under test misses the optimum', async ({ page }) => {
  await openPage(page, '#lessons');
  const missed = [];
  for (let more = true; more; ) {
    await button(page, 'Run all').click();
    await expect(row(page, 'exact')).toContainText('Proven optimal');
    await expect(page.locator('.moral')).toBeVisible();
    missed.push((await page.locator('.trial tbody tr').first().locator('.missed').count()) === 1);
    more = await button(page, 'Next lesson').isVisible();
    if (more) await button(page, 'Next lesson').click();
  }
  expect(missed).toEqual([false, ...Array(10).fill(true)]);
});

test('a student runs the printed method and the exact one by keyboard, then edits the instance', async ({
  page,
}) => {
  await openPage(page, '#lessons');
  await button(page, 'Is the shortest batch first best?').press('Enter');
  await button(page, 'Run: Algorithm A').press('Enter');
  await expect(row(page, 'algorithm-a')).toContainText(/32\.2.*Not proven/);
  await row(page, 'exact').getByRole('button').press('Enter');
  await expect(row(page, 'algorithm-a')).toContainText('8.61 above the optimum');
  await expect(page.locator('.trial .chart-canvas')).toContainText('Algorithm A');
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Change it in Solve').press('Enter');
  await settled(page);
  await expect(objective(page)).toHaveText('23.59');
});

test.describe('in Chinese on a phone', () => {
  test.use({ locale: 'zh-CN', viewport: { width: 380, height: 800 } });

  test('lessons are chosen from a list, and fit the screen', async ({ page }) => {
    await openPage(page, '#lessons');
    await page.getByRole('combobox', { name: '课程' }).selectOption('theorem-2');
    await button(page, '全部运行').click();
    await expect(row(page, 'wspt-award')).toContainText('比最优值高 15.19');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
  });
});
