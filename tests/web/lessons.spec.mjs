import { button, expect, objective, openPage, seriousFindings, settled, test } from './helpers.mjs';
import { sharedLink } from './results-helpers.mjs';

const row = (page, solver) => page.locator(`.trial tr[data-solver="${solver}"]`);

// What the lessons say is checked against the solvers in tests/package/course.test.mjs.
test('the course runs from one machine to the papers, and each lesson leads into a step-through', async ({
  page,
}) => {
  await openPage(page, '#lessons');
  await expect(page.locator('.topic-index legend')).toHaveText([
    'One machine',
    'Parallel machines',
    'Flow shops',
    'Job shops',
    'Open shops',
    'Learning',
    'The five papers',
    /claims/,
  ]);
  const count = await page.locator('.topic-index button').count();
  for (let number = 1; number <= count; number++) {
    await expect(page.locator('.lesson')).toContainText(`Lesson ${number} of ${count}`);
    await button(page, 'Run all').press('Enter');
    await expect(row(page, 'exact')).toContainText('Proven optimal');
    await expect(page.locator('.trial:has(.moral) .chart-canvas svg')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Step through:' }).first()).toBeVisible();
    if (number < count) await button(page, 'Next lesson').press('Enter');
  }
  await expect(page.locator('.notice')).toHaveCount(0);
});

test('a student runs the printed method and the exact one by keyboard, then edits the instance', async ({
  page,
}) => {
  await openPage(page, '#lessons');
  await button(page, 'Is the shortest batch first best?').press('Enter');
  await expect(page.locator('.source')).toContainText('Yang Mingming, Zhang Shujuan and Han Xiangling');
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

test('a lesson is as it was after a step-through, and in a link', async ({ page, browser }) => {
  await openPage(page, '#lessons');
  await button(page, 'A little late, or seldom late?').click();
  await page.getByLabel('Keep the late jobs few').check();
  await button(page, 'Run all').click();
  await expect(row(page, 'edd')).toContainText('3 above the optimum');
  await button(page, 'Practise: Moore–Hodgson').click();
  await expect(page.locator('.method-choice')).toHaveValue('moore-hodgson');
  await page.goBack();
  await expect(row(page, 'edd')).toContainText('3 above the optimum');

  const student = await browser.newPage();
  await student.goto(await sharedLink(page));
  await expect(student.getByLabel('Keep the late jobs few')).toBeChecked();
  await expect(row(student, 'edd')).toContainText('3 above the optimum');
  await student.reload();
  await expect(student.locator('.topic-title')).toHaveText('A little late, or seldom late?');
  await student.close();
});

test.describe('in Chinese on a dark phone', () => {
  test.use({ locale: 'zh-CN', colorScheme: 'dark', viewport: { width: 380, height: 800 } });

  test('lessons are chosen from a list, and fit the screen', async ({ page }) => {
    await openPage(page, '#lessons');
    for (const [id, solver, excess] of [
      ['theorem-2', 'wspt-award', 15.19],
      ['setups', 'spt', 40],
    ]) {
      await page.getByRole('combobox', { name: '课程' }).selectOption(id);
      await button(page, '全部运行').click();
      await expect(row(page, solver)).toContainText(`比最优值高 ${excess}`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
    }
    expect(await seriousFindings(page)).toEqual([]);
  });
});
