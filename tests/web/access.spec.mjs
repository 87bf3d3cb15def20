import { button, cell, chooseModel, expect, openPage, seriousFindings, test } from './helpers.mjs';

const MODELS = ['learning-flow-shop', 'batch-tardiness', 'batch-forgetting', 'common-due-date'];

test('axe finds nothing serious in the light theme, nor in a dialog', async ({ page }) => {
  await openPage(page);
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Generate').click();
  expect(await seriousFindings(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Generate')).toBeFocused();
});

test.describe('at 380 px, dark and in Chinese', () => {
  test.use({ viewport: { width: 380, height: 740 }, colorScheme: 'dark', locale: 'zh-CN' });

  test('no model overflows the screen, and axe finds nothing serious', async ({ page }) => {
    await openPage(page);
    for (const model of [...MODELS, 'flow-shop']) {
      await chooseModel(page, model);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), model).toBe(380);
    }
    expect(await seriousFindings(page)).toEqual([]);
    await cell(page, '工件 1，切割').fill('x');
    expect(await seriousFindings(page)).toEqual([]);
  });
});

test('at 380 px the longest objective name leaves the status inside its card', async ({ page }) => {
  await page.setViewportSize({ width: 380, height: 800 });
  await openPage(page);
  await chooseModel(page, 'learning-flow-shop');
  expect(await page.locator('.headline').evaluate((row) => row.scrollWidth - row.clientWidth)).toBe(0);
});

test('the keyboard alone loads an example and changes tabs', async ({ page }) => {
  await openPage(page);
  await button(page, 'Examples').focus();
  for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByText('6 jobs, 2 machines')).toBeVisible();
  await expect(button(page, 'Examples')).toBeFocused();
  await page.getByRole('tab', { name: 'Schedule' }).press('ArrowLeft');
  await expect(page.getByRole('tab', { name: 'Progress', selected: true })).toBeFocused();
});
