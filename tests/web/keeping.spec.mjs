import { readFileSync } from 'node:fs';
import {
  button,
  cell,
  chart,
  chooseFromMenu,
  chooseModel,
  comparisonRow,
  downloaded,
  expect,
  linkFragment,
  objective,
  openInstance,
  openPage,
  PAGE_URL,
  solve,
  test,
} from './helpers.mjs';
import { SMALL_SHOP } from './instances.mjs';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const notice = (page) => page.locator('.notice');
const store = (page, records) => page.addInitScript((all) => Object.assign(localStorage, all), records);

/** Both fixtures hold the same work. */
async function expectVersion1Work(page) {
  await expect(page.getByLabel('Name of the instance')).toHaveValue('Kept 作业');
  await expect(cell(page, 'Job 2, Lathe')).toHaveValue('4');
  await expect(page.getByLabel('Time limit')).toHaveValue('3');
  await expect(page.locator('input[value="cds"]')).toBeChecked();
  await expect(comparisonRow(page, 'own-order').locator('.objective')).toHaveText('39');
}

test('a version 1 link opens', async ({ page }) => {
  await openPage(page, fixture('link-v1.txt'));
  await expectVersion1Work(page);
});

test('version 1 browser storage opens, with its results', async ({ page }) => {
  const records = Object.entries(JSON.parse(fixture('storage-v1.json')));
  await store(page, Object.fromEntries(records.map(([key, record]) => [key, JSON.stringify(record)])));
  await openPage(page);
  await expectVersion1Work(page);
  await expect(comparisonRow(page, 'auto')).toContainText('360%Proven optimal');
});

test('the work on each model survives a reload, and travels in a link', async ({ page }) => {
  await openPage(page);
  await cell(page, 'Job 1, Cut').fill('61');
  await page.getByLabel('Time limit').fill('7');
  await chooseModel(page, 'learning-flow-shop');
  await cell(page, 'Job 1, Weight').fill('62');
  await page.reload();
  await expect(cell(page, 'Job 1, Weight')).toHaveValue('62');
  await chooseModel(page, 'flow-shop', { solved: false });
  await expect(cell(page, 'Job 1, Cut')).toHaveValue('61');

  await button(page, 'Share').click();
  const link = await page.getByRole('dialog').getByRole('textbox').inputValue();
  await page.keyboard.press('Escape');
  await cell(page, 'Job 1, Cut').fill('63');
  await page.getByLabel('Time limit').fill('8');
  await page.goto(link);
  await expect(cell(page, 'Job 1, Cut')).toHaveValue('61');
  await expect(page.getByLabel('Time limit')).toHaveValue('7');
  await button(page, 'My instances').click();
  await page.locator('.library [aria-current="false"]', { hasText: 'workshop' }).locator('strong').click();
  await expect(cell(page, 'Job 1, Cut')).toHaveValue('63');
});

test('a damaged or newer link gets a message, and leaves the work alone', async ({ page }) => {
  await openInstance(page, SMALL_SHOP);
  const good = fixture('link-v1.txt');
  const links = [
    [good.slice(0, -9), 'damaged'],
    [`${good.slice(0, -4)}AAAA`, 'damaged'],
    ['#v1=%%%', 'damaged'],
    [linkFragment({ model: 'flow-shop', jobs: [{ times: [-1] }] }), 'damaged'],
    [linkFragment(SMALL_SHOP, { order: [0, 1] }), 'damaged'],
    [good.replace('v1', 'v3'), 'newer'],
  ];
  for (const [fragment, word] of links) {
    await page.goto(PAGE_URL + fragment);
    await expect(notice(page)).toContainText(word);
    await button(notice(page), 'Close').click();
    await expect(objective(page)).toHaveText('39');
  }
});

const STORAGE_FAULTS = {
  damaged: () => localStorage.setItem('schedlab.work.flow-shop', '{"version":1,"draft":{"rows":7'),
  newer: () => localStorage.setItem('schedlab.work.flow-shop', '{"version":2}'),
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  },
  blocks: () => {
    const get = () => {
      throw new DOMException('', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get });
  },
};

for (const [word, fault] of Object.entries(STORAGE_FAULTS)) {
  test(`a storage fault gets a message with "${word}", and a working page`, async ({ page }) => {
    await page.addInitScript(fault);
    await openPage(page);
    await expect(notice(page)).toContainText(word);
    await expect(comparisonRow(page, 'auto')).toContainText('Proven optimal');
  });
}

test('exports hold what is shown, and names stay text on the page and in every file', async ({ page }) => {
  const names = ['<b>R&D</b>', '=1+1', '车削'];
  const instance = {
    ...SMALL_SHOP,
    name: 'Week 1',
    jobs: SMALL_SHOP.jobs.map((job, at) => ({ name: names[at], ...job })),
  };
  const saved = (item) => downloaded(page, () => chooseFromMenu(page, 'Export', item));
  await openInstance(page, instance);
  await solve(page);
  await expect(chart(page).getByText(names[0]).first()).toBeVisible();
  await expect(page.locator('b', { hasText: 'R&D' })).toHaveCount(0);

  const svg = await saved('Chart SVG');
  expect(svg.name).toBe('Week-1-chart.svg');
  const titles = await page.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('title')].map(
        (title) => title.textContent,
      ),
    svg.text,
  );
  expect(titles.filter((title) => title.startsWith(names[0]))).toHaveLength(4);
  expect((await saved('Chart PNG')).bytes.readUInt32BE(16)).toBe(2400);
  expect(JSON.parse((await saved('Result JSON')).text)).toMatchObject({ objective: 36, status: 'optimal' });
  expect(JSON.parse((await saved('Instance JSON')).text)).toEqual({ version: 1, ...instance });
  for (const item of ['Schedule CSV', 'Operations CSV', 'Comparison CSV', 'Instance CSV']) {
    const { text } = await saved(item);
    expect(text, item).toMatch(/^\ufeff.*车削/s);
    expect(text, item).not.toMatch(/(^|,)"?=1\+1/m);
  }
});
