import { readFileSync } from 'node:fs';
import { button, chooseFromMenu, downloaded, expect, openPage, seriousFindings, test } from './helpers.mjs';
import { sharedLink } from './results-helpers.mjs';

/** That of the fixture, which was stored without intervals: 15 of 20, beside the printed 19 of 20. */
const STORED_RATE = '75.0(95.0)▲[53.1, 88.8]';

const status = (page) => page.locator('.run-bar').getByRole('status');
const panel = (page, at = 0) => page.locator('.panel').nth(at);

async function finish(page, instances) {
  await button(page, 'Run').press('Enter');
  await expect(status(page)).toContainText(`Finished ${instances} instances`, { timeout: 50_000 });
}

/** The figures of each cell as they are shown, and the mark on its printed value. */
const cellsIn = (scope) =>
  scope.locator('td.figure').evaluateAll((cells) =>
    cells.map((cell) => {
      const [ours, printed, low, high] = cell.textContent.match(/[\d.]+/g).map(Number);
      return { ours, printed, low, high, mark: cell.textContent.match(/[▲▼]/)?.[0] };
    }),
  );

test("Tang and Huang's mean gaps lie below ours with times from 0, and not with times from 1", async ({
  page,
}) => {
  await openPage(page, '#experiments');
  await expect(panel(page).locator('tbody tr').last().locator('.printed').nth(4)).toHaveText('(67.5)');
  await finish(page, 1400);
  const gaps = await cellsIn(panel(page, 1));
  for (const { printed, low, high, mark } of gaps)
    expect(mark).toBe(printed > high ? '▲' : printed < low ? '▼' : undefined);
  const marked = (cells, sign) => cells.filter(({ mark }) => mark === sign).length;
  const higher = (cells) => cells.filter(({ ours, printed }) => ours > printed).length;
  expect(higher(gaps)).toBeGreaterThan(30);
  await expect(panel(page, 1).locator('.tally')).toContainText(
    `of 42 (${marked(gaps, '▲')} above ▲, ${marked(gaps, '▼')} below ▼)`,
  );
  await expect(panel(page)).toContainText('Measured against: Proven optimum');
  await expect(panel(page).locator('.panel-plots .whisker')).toHaveCount(7);
  await expect(panel(page).locator('.line')).toHaveCount(0);

  await page.getByLabel('1 to 9').check();
  await finish(page, 1400);
  expect(Math.abs(higher(await cellsIn(panel(page, 1))) - 21)).toBeLessThan(7);

  await page.reload();
  await expect(page.getByLabel('1 to 9')).toBeChecked();
  await page.getByLabel('0 to 9').check();
  await expect(status(page)).toContainText('Finished 1400 instances');
  expect(await cellsIn(panel(page, 1))).toEqual(gaps);
  const { text } = await downloaded(page, () => button(page, 'Export CSV').click());
  expect(text.trim().split('\n')).toHaveLength(1 + 7 * 6);
  expect(text).toContain('flow-shop,1,10,6,6,neh,200,optimum,200,');
  expect(text).toContain('meanGapLow,meanGapHigh');
});

test.describe('in the dark theme', () => {
  test.use({ colorScheme: 'dark' });

  test('stored results open; a seed changes them, goes into a link, and stands on the light plots that are exported', async ({
    page,
    browser,
  }) => {
    await openPage(page, '#experiments');
    const stored = readFileSync(new URL('fixtures/experiment-v1.json', import.meta.url), 'utf8');
    await page.evaluate(
      (record) =>
        new Promise((resolve) => {
          indexedDB.open('schedlab').onsuccess = ({ target }) => {
            const transaction = target.result.transaction('records', 'readwrite');
            transaction.objectStore('records').put(record, 'experiment.tang-table-1');
            transaction.oncomplete = () => resolve();
          };
        }),
      stored,
    );
    await button(page, 'Table 1: the Tang–Huang rule').click();
    await page.reload();
    await expect(status(page)).toContainText('Stopped');
    const firstRate = panel(page, 1).locator('td.figure').first();
    await expect(firstRate).toHaveText(STORED_RATE);

    await page.getByLabel('Seed', { exact: true }).fill('1.5');
    await button(page, 'Run').click();
    await expect(page.getByRole('alert')).toContainText('Seed must be a whole number');
    await expect(firstRate).toHaveText(STORED_RATE);
    await page.getByLabel('Seed', { exact: true }).fill('7');
    await finish(page, 360);
    await expect(firstRate).not.toHaveText(STORED_RATE);
    expect(await seriousFindings(page)).toEqual([]);

    const svg = await downloaded(page, () => chooseFromMenu(panel(page, 2), 'Export plot', 'SVG'));
    expect(svg.name).toBe('tang-table-1-3.svg');
    for (const part of [
      'Mean gap (%)',
      'Tang and Huang (2013)',
      '0 to 9',
      'seed 7',
      'whisker',
      'fill="rgb(255, 255, 255)"',
    ])
      expect(svg.text).toContain(part);
    expect(svg.text).not.toContain('var(');
    const png = await downloaded(page, () => chooseFromMenu(panel(page, 2), 'Export plot', 'PNG'));
    expect([png.bytes.toString('latin1', 1, 4), png.bytes.readUInt32BE(16)]).toEqual(['PNG', 2160]);
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

    const student = await browser.newPage();
    await student.goto(await sharedLink(page));
    await expect(status(student)).toContainText(/Finished 360 .* seed 7/, { timeout: 30_000 });
    expect(await cellsIn(panel(student, 2))).toEqual(await cellsIn(panel(page, 2)));
    await student.close();
  });
});

test.describe('in Chinese on a phone', () => {
  test.use({ locale: 'zh-CN', viewport: { width: 380, height: 800 } });

  test('on one machine, the comparison of rules finds the winners that theory names', async ({ page }) => {
    await openPage(page, '#experiments');
    await page.getByRole('combobox', { name: '实验' }).selectOption('dispatching');
    await page.getByLabel('单机').check();
    await button(page, '运行').click();
    await expect(status(page)).toContainText('已完成 540 个算例', { timeout: 50_000 });
    const rules = await panel(page).locator('thead .figure').allInnerTexts();
    for (const [objective, rule] of [
      ['总完工时间', 'SPT'],
      ['加权总完工时间', 'WSPT'],
      ['最大延迟', 'EDD'],
    ]) {
      const lines = panel(page).locator('tr', {
        has: page.getByRole('rowheader', { name: objective, exact: true }),
      });
      await expect(lines.locator(`td:nth-of-type(${rules.indexOf(rule) + 1})[data-best] .ours`)).toHaveText([
        '0',
        '0',
        '0',
      ]);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
    expect(await seriousFindings(page)).toEqual([]);
  });
});

test('every listed experiment gives figures as they come, and can be stopped', async ({ page }) => {
  await openPage(page, '#experiments');
  const topics = await page.locator('.topic-index button').all();
  expect(topics).toHaveLength(12);
  for (const topic of topics) {
    await topic.click();
    await button(page, 'Run').click();
    await expect(panel(page).locator('td.figure .ours').first()).toHaveText(/^\d/);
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
  await page.getByRole('textbox', { name: 'Machines' }).fill('30 40');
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

  const link = await sharedLink(page);
  await page.getByLabel('Sizes').fill('7');
  await page.goto(link);
  await expect(page.getByLabel('Sizes')).toHaveValue('3, 60');
  await button(page, 'Back to my own').click();
  await expect(page.getByLabel('Sizes')).toHaveValue('7');
});
