import {
  button,
  cell,
  chart,
  chooseFromMenu,
  comparisonRow,
  expect,
  objective,
  openInstance,
  openPage,
  settled,
  solve,
  test,
} from './helpers.mjs';
import { SIX_JOBS } from './instances.mjs';
import { tick } from './results-helpers.mjs';

/** Starts a run that would take far longer than the test. */
async function startLongRun(page) {
  await openPage(page);
  await chooseFromMenu(page, 'Examples', 'benchmark 51');
  await expect(page.getByText('50 jobs, 20 machines')).toBeVisible();
  await page.getByLabel('Time limit').fill('600');
  await button(page, 'Solve').click();
  await expect(comparisonRow(page, 'auto')).toContainText('Running');
  await expect(comparisonRow(page, 'auto').locator('.objective')).toHaveText(/^\d{4}$/);
  await expect(comparisonRow(page, 'auto').getByRole('radio')).toBeChecked();
}

test('ticked methods are compared, and one that does not apply says why', async ({ page }) => {
  await openInstance(page, SIX_JOBS);
  await expect(page.locator('.headline')).toContainText('Not solved yet');
  await expect(page.locator('.solver-choice')).toHaveText([/Auto/, /Palmer/, /CDS/, /NEH/]);
  await tick(page, 'neh', 'gupta');
  const johnson = page.locator('input[value="johnson"]');
  await expect(johnson).toBeDisabled();
  await expect(johnson).toHaveAccessibleDescription(/needs exactly two machines/);
  await solve(page);

  await expect(comparisonRow(page, 'auto').getByRole('cell')).toHaveText([
    '45',
    '0%',
    'Proven optimal',
    '45',
    /s$/,
  ]);
  await expect(comparisonRow(page, 'neh')).toContainText('46+2.22%Not optimal');
  await comparisonRow(page, 'gupta').getByRole('radio').check();
  await expect(objective(page)).toHaveText('52');
  await expect(page.locator('.headline')).toContainText('15.6% above the optimum');
  await expect(page.getByRole('table', { name: 'Schedule' }).locator('tbody th')).toHaveText([...'162543']);

  await page.getByLabel('Compare with').selectOption('auto');
  await expect(chart(page).locator('[data-schedule]')).toHaveCount(2);
  await expect(chart(page).locator('.axis')).toHaveCount(1);
});

test('a run uses several workers, plots its progress, and keeps its best schedule when stopped', async ({
  page,
}) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 }));
  await startLongRun(page);
  await expect.poll(() => page.workers().length).toBe(2);
  await page.getByRole('tab', { name: 'Progress' }).click();
  await expect(page.locator('.plot-legend')).toContainText('lower bound');
  const seen = Number(await comparisonRow(page, 'auto').locator('.objective').textContent());
  await button(page, 'Stop').click();
  await expect(comparisonRow(page, 'auto')).toContainText('Not proven: stopped');
  expect(Number(await objective(page).textContent())).toBeLessThanOrEqual(seen);
});

test('editing during a run stops it, and its schedule is evaluated against the changed instance', async ({
  page,
}) => {
  await startLongRun(page);
  await cell(page, 'Job 1, M1').fill('90000');
  await settled(page);
  await expect(comparisonRow(page, 'auto').getByRole('cell')).toHaveText([
    /→/,
    /%/,
    'Not solved again',
    '',
    '',
  ]);
  expect(Number(await objective(page).textContent())).toBeGreaterThan(90_000);
  await page.getByLabel('Time limit').fill('0.2');
  await solve(page);
  await expect(comparisonRow(page, 'auto')).toContainText('time limit');
  expect(Number(await objective(page).textContent())).toBeGreaterThan(90_000);
});

test('a bad option or a dead worker gets a message, and the next run works', async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (window.workersDie)
        setTimeout(() => this.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' })));
      else post.call(this, message);
    };
  });
  await openPage(page);
  await page.getByLabel('Time limit').fill('soon');
  await solve(page);
  await expect(page.getByLabel('Time limit')).toHaveAccessibleDescription(/must be/);

  await page.getByLabel('Time limit').fill('5');
  await page.evaluate('window.workersDie = true');
  await solve(page);
  await expect(comparisonRow(page, 'auto')).toContainText('memory');
  await page.evaluate('window.workersDie = false');
  await solve(page);
  await expect(comparisonRow(page, 'auto')).toContainText('Proven optimal');
});

test('the generator repeats itself for a seed, refuses a bad size, and rebuilds a benchmark', async ({
  page,
}) => {
  await openPage(page);
  const dialog = page.getByRole('dialog');
  async function generate(size, seed) {
    await button(page, 'Generate').click();
    await dialog.getByLabel('Seed').fill(seed);
    await dialog.getByRole('textbox').first().fill(size);
    await button(dialog, 'Generate').click();
  }
  async function firstTimes(seed) {
    await generate('12', seed);
    await expect(page.getByLabel('Name of the instance')).toHaveValue(`Random, seed ${seed}`);
    return page.locator('.grid td input').evaluateAll((inputs) => inputs.map(({ value }) => value));
  }
  const seven = await firstTimes('7');
  expect(await firstTimes('8')).not.toEqual(seven);
  expect(await firstTimes('7')).toEqual(seven);

  await generate('20000', '1');
  await expect(dialog.getByRole('alert')).toContainText('10000');
  await button(dialog, 'Load').click();
  await expect(cell(page, 'Job 1, M1')).toHaveValue('54');
});
