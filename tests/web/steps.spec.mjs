import { taillard } from 'schedlab';
import { button, chooseModel, expect, openInstance, openPage, seriousFindings, test } from './helpers.mjs';
import {
  caption,
  currentLine,
  lettered,
  openSteps,
  stepCount,
  stepUntil,
  TWO_MACHINES,
} from './steps-helpers.mjs';

const bars = (page) => page.locator('.step-chart .bar');
const positions = (page) => page.locator('.positions li');
const method = (page) => page.getByLabel('Method to step through');

test('one click on a row opens its steps, where the code, the numbers and the chart move together', async ({
  page,
}) => {
  await openInstance(page, TWO_MACHINES, { solvers: ['johnson'] });
  await page.locator('.solve-button').click();
  await button(page, "Steps: Johnson's rule").click();
  await expect(stepCount(page)).toHaveText('1 of 10');
  await expect(bars(page)).toHaveCount(0);
  await stepUntil(page, 'last free position, 4');
  await expect(currentLine(page)).toContainText('last free position');
  await expect(page.locator('.board [data-state="chosen"] :is(.item-name, mark)')).toHaveText(['A', '2']);
  await expect(positions(page)).toHaveText(['B', '2', '3', 'A']);
  await expect(bars(page)).toHaveCount(4);
  await expect(page.locator('.step-chart .interrupted')).toHaveCount(0);
  await expect(page.locator('.symbols')).toContainText('p₁, p₂Time on machine M1 / M2');
  expect(await seriousFindings(page)).toEqual([]);

  await page.keyboard.press('ArrowLeft');
  await expect(bars(page)).toHaveCount(2);
  await button(page, 'Play').click();
  await expect(bars(page)).toHaveCount(4);
  await page.keyboard.press('End');
  await expect(caption(page)).toContainText('B, D, C, A, with Cmax = 25');
  await button(page, '中文').click();
  await expect(currentLine(page)).toContainText('排序');
});

test('branch and bound draws its tree, with each bound and the reason for each cut', async ({ page }) => {
  const instance = lettered([
    [3, 3, 2],
    [1, 3, 1],
    [8, 6, 1],
    [9, 6, 9],
  ]);
  await openSteps(page, { instance, solver: 'branch-and-bound' });
  await page.getByLabel('Start without a heuristic').check();
  await stepUntil(page, 'At the root');
  await expect(page.locator('.tree-node[data-outcome="waiting"]')).toHaveCount(4);
  await stepUntil(page, 'is cut');
  const nodes = page.locator('.tree-node:not([data-outcome="waiting"])');
  await expect(positions(page).last()).toHaveText('B');
  await expect(nodes).toHaveCount(6);
  await expect(page.locator('.tree-node[aria-current="step"] text')).toHaveText(['…D', '35', '✕ ≥ 30']);
  await expect(page.locator('.tree-node[data-outcome="best"] title')).toHaveText('D, C, A, B');
  await expect(page.locator('.pane-figure')).toContainText('best so far = 30');
  expect(await seriousFindings(page)).toEqual([]);
  await nodes.nth(1).click();
  await expect(nodes).toHaveCount(2);

  // Johnson's rule needs two machines, so it gets an example, and the next method gets the instance back.
  await method(page).selectOption('johnson');
  await expect(page.locator('.board tbody tr')).toHaveCount(5);
  await method(page).selectOption('neh');
  await expect(page.locator('.board tbody tr')).toHaveCount(4);
});

test.describe('at 380 px and dark', () => {
  test.use({ viewport: { width: 380, height: 740 }, colorScheme: 'dark' });

  test('shifting bottleneck fixes the disjunctive graph machine by machine', async ({ page }) => {
    await openPage(page);
    await chooseModel(page, 'job-shop');
    await button(page, 'Steps: Shifting bottleneck').click();
    const arcs = (kind) => page.locator(`.graph .arc.${kind}`);
    // Two machines have five operations each, and one has four.
    await expect(page.locator('.graph-node')).toHaveCount(14);
    await expect(arcs('undecided')).toHaveCount(10 + 10 + 6);
    await expect(arcs('fixed')).toHaveCount(0);
    await stepUntil(page, 'Look at machine');
    await expect(page.locator('.graph .paths')).toHaveText(Array(5).fill(/^r=\d+ q=\d+$/));
    await stepUntil(page, 'is the bottleneck');
    await expect(arcs('undecided')).toHaveCount(10 + 6);
    await expect(arcs('fixed')).toHaveCount(4);
    await page.keyboard.press('End');
    await expect(arcs('fixed')).toHaveCount(4 + 4 + 3);
    const times = await page.locator('.graph-node[data-critical="true"] .time').allTextContents();
    const length = times.reduce((sum, time) => sum + Number(time), 0);
    await expect(arcs('critical')).toHaveCount(times.length + 1);
    await expect(page.locator('.pane-figure')).toContainText(`longest path = ${length}`);
    await expect(caption(page)).toContainText(String(length));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
    expect(await seriousFindings(page)).toEqual([]);
  });
});

test('a method that obeys precedence shows who must wait for whom', async ({ page }) => {
  const jobs = [[], [], [0, 1], [2]].map((after, job) => ({ name: 'ABCD'[job], time: 1, after }));
  await openSteps(page, { instance: { model: 'parallel-machines', machineCount: 2, jobs }, solver: 'hu' });
  await expect(page.locator('.precedence .arc')).toHaveCount(3);
  await stepUntil(page, 'takes job C');
  await expect(page.locator('.precedence g')).toHaveText(['A✓', 'B✓', 'C✓', 'D']);
  await expect(page.locator('.precedence [aria-current="step"]')).toContainText('C');
});

test('a long trace says that it is cut short, and still ends with the schedule', async ({ page }) => {
  await openSteps(page, { instance: await taillard(111), solver: 'tang-huang' });
  await expect(page.getByText('too large for a table')).toBeVisible();
  await page.keyboard.press('End');
  await expect(caption(page)).toContainText('more steps than are kept');
  await expect(page.locator('.step-chart')).toContainText('Busy');
});
