import { button, expect, seriousFindings, test } from './helpers.mjs';
import { caption, lettered, openSteps, stepCount, TWO_MACHINES } from './steps-helpers.mjs';

test('a student picks each step, is told why at once, and may take either side of a tie', async ({
  page,
}) => {
  await openSteps(page, { instance: TWO_MACHINES, solver: 'johnson', mode: 'practise' });
  const question = page.locator('.question');
  await button(question, 'C').click();
  await expect(question).toContainText('C: not this one. Here min(p₁, p₂) = 7, but the smallest is 2.');
  await expect(stepCount(page)).toHaveText('1 of 10');
  expect(await seriousFindings(page)).toEqual([]);

  // The solver takes B.
  await button(question, 'A').click();
  await expect(question).toContainText('A: right. min(p₁, p₂) = 2 ties for the smallest');
  await expect(caption(page)).toContainText('job B');
  await button(question, 'In the first free position').click();
  await expect(question).toContainText('1 of 2 right first time');
  await button(page, 'Show me').click();
  await expect(stepCount(page)).toHaveText('4 of 10');
  await expect(question).toContainText('1 of 3 right first time');

  await page.keyboard.press('End');
  await button(page, 'Start again').click();
  await expect(question).toContainText('Which job is placed next?');
  await expect(question).not.toContainText('first time');
});

test('a heuristic is beaten by hand, and one that is optimal says so', async ({ page }) => {
  // Palmer's order A, B, C ends at 23, B, C, A at 22, and B, A, C at 21.
  const instance = lettered([
    [5, 10],
    [1, 3],
    [6, 5],
  ]);
  await openSteps(page, { instance, solver: 'palmer', mode: 'beat' });
  const standing = page.locator('.beat-standing [role="status"]');
  await expect(caption(page)).toContainText('Palmer gives 23');
  await expect(standing).toContainText('Level');
  await page.locator('.order-strip button').first().press('Shift+End');
  await expect(standing).toContainText('You beat the method by 1. A still better schedule exists.');
  await page.keyboard.press('Shift+ArrowLeft');
  await expect(standing).toContainText('21 You beat the method by 2. That is proven optimal.');
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Start again').click();
  await expect(standing).toContainText('23 Level');

  await page.getByLabel('Method to step through').selectOption('neh');
  await expect(caption(page)).toContainText('nobody can beat it');
  await button(page, 'Small example').click();
  await expect(caption(page)).toContainText('a better schedule exists');
});

test('a worksheet follows from its seed, and each solution is printed on a page of its own', async ({
  page,
}) => {
  await openSteps(page, { instance: TWO_MACHINES, solver: 'johnson', mode: 'worksheet' });
  const tables = page.locator('.exercise table');
  await expect(tables).toHaveCount(3);
  const first = await tables.allTextContents();
  expect(new Set(first).size).toBe(3);
  await expect(page.locator('.solution .table')).toHaveText(first);
  await expect(page.locator('.solution .worked > :last-child')).toContainText(Array(3).fill('The answer is'));
  expect(await seriousFindings(page)).toEqual([]);

  await page.getByLabel('Seed').fill('2');
  await expect(tables).toHaveCount(3);
  await expect(tables).not.toHaveText(first);
  await page.getByLabel('Seed').fill('x');
  await expect(page.getByRole('alert')).toContainText('Seed must be a whole number');
  await page.getByLabel('Seed').fill('1');
  await page.getByLabel('Exercises').fill('2');
  await expect(tables).toHaveText(first.slice(0, 2));

  const pages = async () =>
    (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length;
  const withSolutions = await pages();
  await page.getByLabel('With worked solutions').uncheck();
  expect(withSolutions - (await pages())).toBe(2);
});
