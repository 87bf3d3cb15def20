import { button, chooseFromMenu, chooseModel, expect, openInstance, openPage, test } from './helpers.mjs';
import { SIX_JOBS } from './instances.mjs';

const step = (page) => page.locator('.step');

/** Opens a method's trace, and goes forward to its first step of a kind. */
async function stepTo(page, solver, kind) {
  await page.getByRole('tab', { name: 'Step through' }).click();
  await page.getByLabel('Method to step through').selectOption(solver);
  await expect(page.getByText('Step 1 of')).toBeVisible();
  for (let left = 40; left > 0 && (await step(page).getAttribute('data-kind')) !== kind; left--) {
    await button(page, 'Forward').press('Enter');
  }
  await expect(step(page)).toHaveAttribute('data-kind', kind);
}

test('the flow-shop methods are stepped through, forward, back and by playing', async ({ page }) => {
  await openInstance(page, SIX_JOBS);
  await stepTo(page, 'palmer', 'sort');
  await expect(step(page).locator('tbody td')).toHaveText(['38', '−12', '12', '−38', '−20', '−8']);
  await button(page, 'Play').click();
  await expect(step(page).locator('tbody th')).toHaveText([...'136254']);
  await expect(step(page)).toContainText('That order gives 46');
  await button(page, 'Back').click();
  await expect(step(page).locator('tbody th')).toHaveText([...'123456']);

  await stepTo(page, 'cds', 'johnson');
  await expect(step(page)).toContainText('Sub-problem 1');
  await stepTo(page, 'tang-huang', 'compare');
  await expect(step(page)).toContainText(/Job \d goes first/);

  await stepTo(page, 'neh', 'insert');
  await button(page, 'Last step').click();
  await button(page, 'Back').click();
  await expect(step(page).locator('.trials li')).toHaveCount(5);
  await expect(step(page).locator('.bar')).toHaveCount(5 * 5);

  await button(page, '中文').click();
  await expect(step(page)).toContainText('试插到每个位置');
});

test('the learning models show swaps, trees, tables, matrices and cooling', async ({ page }) => {
  await openPage(page);
  await chooseModel(page, 'learning-flow-shop');
  await stepTo(page, 'wang-heuristic', 'swap');
  await expect(step(page)).toContainText('Swapping positions 1 and 2');
  await page.getByLabel('Method to step through').selectOption('wang-branch-and-bound');
  await button(page, 'Last step').click();
  await expect(page.getByRole('table', { name: 'Search tree' })).toContainText('Cut:');

  await chooseModel(page, 'batch-tardiness');
  await stepTo(page, 'subset-dp', 'state');
  await button(page, 'Forward').click();
  await expect(step(page).locator('tbody tr')).toHaveCount(2);
  await stepTo(page, 'hu-annealing', 'temperature');
  await expect(step(page)).toContainText('at temperature 500');

  await chooseModel(page, 'batch-forgetting');
  await stepTo(page, 'algorithm-b', 'assignment');
  await button(page, 'Forward').click();
  await expect(step(page).locator('tbody td')).toHaveCount(5 * 5);
  await expect(step(page).locator('.chosen')).toHaveCount(5);

  await chooseModel(page, 'common-due-date');
  await stepTo(page, 'yu-heuristic', 'resort');
  await expect(step(page)).toContainText('Sort the early jobs again');
});

test('a long trace says that it is capped', async ({ page }) => {
  await openPage(page);
  await chooseFromMenu(page, 'Examples', 'benchmark 111');
  await expect(page.getByText('500 jobs')).toBeVisible();
  await stepTo(page, 'tang-huang', 'compare');
  await expect(step(page)).toContainText('more steps than are kept');
});
