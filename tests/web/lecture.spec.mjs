import { readFile } from 'node:fs/promises';
import { button, cell, expect, openPage, PAGE_URL, seriousFindings, test } from './helpers.mjs';
import { caption, openSteps, shared, stepCount, stepsFragment, TWO_MACHINES } from './steps-helpers.mjs';

test('the projector has large type, fits the screen and follows a clicker', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openSteps(page, { instance: TWO_MACHINES, solver: 'johnson' });
  await button(page, 'Projector mode').click();
  const size = () => caption(page).evaluate((box) => Number.parseFloat(getComputedStyle(box).fontSize));
  expect(await size()).toBeGreaterThan(23);
  await expect(page.locator('.pane-chart')).toBeInViewport({ ratio: 1 });
  for (const key of ['PageDown', 'PageDown', 'ArrowDown', 'ArrowRight', 'PageUp', 'F5'])
    await page.keyboard.press(key);
  await expect(stepCount(page)).toHaveText('4 of 10');
  await page.keyboard.press('b');
  await expect(page.locator('.blank-screen')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page.locator('.blank-screen')).toBeHidden();
  await expect(stepCount(page)).toHaveText('4 of 10');
  expect(await seriousFindings(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('navigation')).toBeVisible();
  expect(await size()).toBe(18);
});

test('a link and a reload come back to the same method, options and step', async ({ page }) => {
  await openPage(page);
  await page.getByRole('link', { name: 'Step through' }).click();
  await page.getByLabel('Method to step through').selectOption('branch-and-bound');
  await page.getByLabel('Start without a heuristic').check();
  await page.getByRole('slider').fill('20');
  const seen = await page.locator('.player').textContent();
  const link = await shared(page);
  await page.reload();
  await expect(page.locator('.player')).toHaveText(seen);

  await page.getByRole('link', { name: 'Solve' }).click();
  await cell(page, 'Job 1, Cut').fill('61');
  await page.goto(link);
  await expect(page.locator('.player')).toHaveText(seen);
  await page.getByRole('link', { name: 'Solve' }).click();
  await expect(cell(page, 'Job 1, Cut')).toHaveValue('61');

  for (const state of [
    { instance: TWO_MACHINES, solver: 'none' },
    { instance: {}, solver: 'neh' },
  ]) {
    await page.goto(PAGE_URL + stepsFragment(state));
    await expect(page.locator('.notice')).toContainText('damaged');
    await button(page, 'Close').click();
  }
});

test('an iframe shows only the chart or the steps, and leaves the storage alone', async ({ page }) => {
  const html = await readFile(new URL(PAGE_URL), 'utf8');
  let course = '';
  await page.route('http://course.test/**', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: route.request().url().endsWith('/week-1') ? course : html,
    }),
  );
  await page.goto('http://course.test/schedlab.html');
  await page.getByLabel('Show NEH').check();
  await page.getByLabel('Critical path').check();
  const chartCode = await shared(page, 'HTML');
  await button(page, 'Steps: NEH').click();
  await button(page, 'Next').click();
  const stepsCode = await shared(page, 'HTML');

  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
      Object.defineProperty(window, name, { get: () => console.error(`The embedded page used ${name}`) });
  });
  course = `<!doctype html>${chartCode}${stepsCode.replace('<iframe', '<iframe sandbox="allow-scripts"')}`;
  await page.goto('http://course.test/week-1');
  const [chart, steps] = [0, 1].map((at) => page.locator('iframe').nth(at).contentFrame());
  await expect(chart.locator('.chart svg').first()).toContainText(/NEH · Makespan 62.*Critical path/s);
  await expect(stepCount(steps)).toHaveText('2 of 54');
  await button(steps, 'Next').click();
  await expect(stepCount(steps)).toHaveText('3 of 54');
  for (const frame of [chart, steps])
    await expect(frame.locator('.masthead, .solve-bar, .steps-bar')).toHaveCount(0);
});
