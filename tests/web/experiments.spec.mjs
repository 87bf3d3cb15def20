import { button, downloaded, expect, openPage, seriousFindings, test } from './helpers.mjs';

const status = (page) => page.locator('.run-bar').getByRole('status');
const panel = (page, at = 0) => page.locator('.panel').nth(at);

test("Tang and Huang's Table 2 is rerun with one click, beside the printed values", async ({ page }) => {
  await openPage(page, '#experiments');
  const sixBySix = panel(page).locator('tbody tr').last();
  const nehOnSixBySix = sixBySix.locator('.number').nth(4);
  await expect(sixBySix.locator('.printed').nth(4)).toHaveText('(67.5)');
  await button(page, 'Run').press('Enter');
  await expect(status(page)).toContainText('Finished 1400 instances', { timeout: 50_000 });
  // Three standard errors around the rate of a large sample.
  expect(Math.abs(Number.parseFloat(await nehOnSixBySix.innerText()) - 62.8)).toBeLessThan(10.3);
  await expect(panel(page)).toContainText('Measured against: Proven optimum');
  await expect(panel(page).getByRole('img').locator('.series')).toHaveCount(6);
  expect(await seriousFindings(page)).toEqual([]);
  await page.reload();
  await expect(status(page)).toContainText('Finished 1400 instances');
  const { text } = await downloaded(page, () => button(page, 'Export CSV').click());
  expect(text.trim().split('\n')).toHaveLength(1 + 7 * 6);
  expect(text).toContain('flow-shop,1,10,6,6,neh,200,optimum,200,');
});

test('every listed experiment gives figures as they come, and can be stopped', async ({ page }) => {
  await openPage(page, '#experiments');
  const topics = await page.locator('.topic-index button').all();
  expect(topics).toHaveLength(11);
  for (const topic of topics) {
    await topic.click();
    await button(page, 'Run').click();
    await expect(panel(page).locator('td.number').first()).toHaveText(/^\d/);
    // Checked and clicked in one step, since a short experiment may finish in between.
    await page.locator('.run-bar .primary').evaluate((run) => run.textContent === 'Stop' && run.click());
    await expect(status(page)).toHaveText(/Stopped|Finished/);
    await expect(button(page, 'Export CSV')).toBeEnabled();
  }
});

test("one's own experiment takes lists of values, and says when a gap has no proof behind it", async ({
  page,
}) => {
  await openPage(page, '#experiments');
  await button(page, 'Design an experiment').click();
  await page.getByLabel('Samples').fill('none');
  await button(page, 'Run').click();
  await expect(page.getByRole('alert')).toContainText('must be a whole number');
  await page.getByLabel('Samples').fill('2');
  await page.getByLabel('Sizes').fill('3, 60');
  await page.getByLabel('Time limit').fill('0.1');
  await page.getByText('Instance parameters').click();
  await page.getByLabel('Machines').fill('30 40');
  await button(page, 'Run').click();
  await expect(status(page)).toContainText('Finished 8 instances');
  await page.reload();
  await expect(page.getByLabel('Sizes')).toHaveValue('3, 60');
  await expect(panel(page, 1).locator('tbody td:last-child')).toHaveText([
    /^Proven/,
    /^Proven/,
    /not proven/,
    /not proven/,
  ]);
});
