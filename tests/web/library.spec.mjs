import { readFileSync } from 'node:fs';
import {
  button,
  cell,
  chooseFromMenu,
  chooseModel,
  expect,
  linkFragment,
  openPage,
  PAGE_URL,
  seriousFindings,
  settled,
  solve,
  test,
} from './helpers.mjs';
import { SMALL_SHOP } from './instances.mjs';

const first = (page) => cell(page, 'Job 1, Cut');
const name = (page) => page.getByLabel('Name of the instance');
const list = (page) => page.getByRole('dialog');

async function expectListed(page, names) {
  await button(page, 'My instances').click();
  await expect(list(page).locator('strong')).toHaveText(names);
}

async function secondTab(page) {
  const tab = await page.context().newPage();
  await openPage(tab);
  return tab;
}

test('what one tab types survives whatever another does, and each follows the other', async ({ page }) => {
  await openPage(page);
  const second = await secondTab(page);
  await first(second).fill('61');
  await second.close({ runBeforeUnload: true });
  await expect(button(page, 'My instances')).toBeVisible();
  await chooseModel(page, 'common-due-date');
  await chooseModel(page, 'flow-shop', { solved: false });
  await expect(first(page)).toHaveValue('61');

  const third = await secondTab(page);
  await cell(third, 'Job 2, Cut').fill('62');
  await expect(cell(page, 'Job 2, Cut')).toHaveValue('62');
  await solve(page);
  await expect(third.locator('.comparison')).toBeVisible();
  await expectListed(page, ['A small workshop']);
});

test('when two tabs change one instance unaware of each other, both versions are kept', async ({ page }) => {
  // As in a tab that the browser has frozen.
  await page.addInitScript(() => addEventListener('storage', (event) => event.stopImmediatePropagation()));
  await openPage(page);
  await first(page).fill('60');
  await expectListed(page, ['A small workshop']);
  await page.keyboard.press('Escape');
  const second = await secondTab(page);
  await first(second).fill('61');
  await expectListed(second, ['A small workshop']);
  await first(page).fill('62');
  await expect(page.getByRole('alert')).toContainText('Both versions');
  await expect(list(second).locator('strong')).toHaveText(['A small workshop', 'A small workshop (copy)']);
  for (const [tab, value] of [
    [page, '62'],
    [second, '61'],
  ]) {
    await tab.reload();
    await expect(first(tab)).toHaveValue(value);
  }
});

test('nothing that is opened replaces typed work, and only links and files join the list untouched', async ({
  page,
}) => {
  await openPage(page);
  await expect(button(page, 'My instances')).toHaveCount(0);
  await first(page).fill('61');
  await name(page).fill('Mine');
  await page.getByRole('link', { name: 'Lessons' }).click();
  await button(page, 'Change it in Solve').click();
  await expect(page.locator('.notice')).toContainText('“Mine” is kept');
  await chooseFromMenu(page, 'Examples', 'A blank table');
  await button(page, 'Generate').click();
  await button(list(page), 'Generate').click();
  await expect(name(page)).toHaveValue('Random, seed 1');
  await page.reload();
  await expect(name(page)).toHaveValue('Random, seed 1');
  await page
    .locator('input[type="file"]')
    .setInputFiles({ name: 'Filed.json', mimeType: '', buffer: Buffer.from(JSON.stringify(SMALL_SHOP)) });
  await button(list(page), 'Open').click();
  await expect(name(page)).toHaveValue('Filed');
  for (const escaped of ['%3D', '%253d']) {
    await page.goto(PAGE_URL + linkFragment({ ...SMALL_SHOP, name: 'Mailed' }).replace('=', escaped));
    await expect(name(page)).toHaveValue('Mailed');
    await chooseFromMenu(page, 'Examples', 'Two machines');
    await expect(name(page)).toHaveValue(/^Two/);
  }
  await page.reload();
  await expectListed(page, ['Mailed', 'Filed', 'Mine']);
  await list(page).getByRole('button', { name: /^Mine/ }).click();
  await expect(first(page)).toHaveValue('61');
});

test('instances are renamed, duplicated and deleted, and a deletion is undone', async ({ page }) => {
  await openPage(page);
  await first(page).fill('61');
  await expectListed(page, ['A small workshop']);
  await button(page, 'Duplicate A small workshop').click();
  await button(page, 'Rename A small workshop (copy)').click();
  await page.keyboard.type('<b>周二</b>');
  await page.keyboard.press('Enter');
  await expect(list(page).locator('strong')).toHaveText(['A small workshop', '<b>周二</b>']);
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Delete <b>周二</b>').click();
  await expect(button(page, 'Undo delete')).toBeFocused();
  await page.keyboard.press('Enter');
  await button(page, 'Delete A small workshop').click();
  await expect(button(page, 'Undo delete')).toBeVisible();
  await expect(first(page)).toHaveValue('6');
  await page.reload();
  await expectListed(page, ['<b>周二</b>']);
  await list(page).getByRole('button', { name: /^<b>/ }).click();
  await expect(first(page)).toHaveValue('61');
});

test('with storage full, work stays in the list for as long as the page is open', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await openPage(page);
  await first(page).fill('61');
  await chooseFromMenu(page, 'Examples', 'Two machines');
  await button(page, 'My instances').click();
  await list(page)
    .getByRole('button', { name: /Not saved/ })
    .click();
  await expect(first(page)).toHaveValue('61');
});

test("the first release's records join the list once, stay as they were, and join again if it changes them", async ({
  page,
}) => {
  const key = 'schedlab.work.flow-shop';
  const old = JSON.parse(readFileSync(new URL('fixtures/storage-v1.json', import.meta.url), 'utf8'))[key];
  const store = (records) =>
    page.evaluate(
      (all) => all.map(([key, record]) => localStorage.setItem(key, JSON.stringify(record))),
      records,
    );
  const example = {
    model: 'common-due-date',
    name: '余英等的算例',
    parameters: { due: '30', workExponent: '1', learningIndex: '-1', setupRate: '1' },
    machines: [''],
    rows: [',6,9,5', ',9,5,7', ',11,12,4', ',12,8,6'].map((row) => row.split(',')),
  };
  const mistyped = {
    ...example,
    model: 'learning-flow-shop',
    name: 'Half done',
    machines: ['', ''],
    rows: [['A', '1,5', '', '2']],
  };
  const records = [example, mistyped].map((draft) => [
    `schedlab.work.${draft.model}`,
    { ...old, draft, order: null, runs: [] },
  ]);
  await openPage(page);
  await store([[key, old], ...records]);
  await page.reload();
  await cell(page, 'Job 1, Saw').fill('61');
  await page.reload();
  await expect(cell(page, 'Job 1, Saw')).toHaveValue('61');
  await expectListed(page, ['Kept 作业', 'Half done']);
  await list(page)
    .getByRole('button', { name: /^Half done/ })
    .click();
  await expect(cell(page, 'Job 1, M1')).toHaveValue('1,5');
  await chooseModel(page, 'common-due-date', { solved: false });
  await expect(name(page)).toHaveValue('The example of Yu, Deng and Zeng');
  expect(JSON.parse(await page.evaluate((key) => localStorage.getItem(key), key))).toEqual(old);

  await store([[key, { ...old, draft: { ...old.draft, name: 'Changed there' } }]]);
  await page.reload();
  await settled(page);
  await expectListed(page, ['Changed there', 'Kept 作业', 'Half done']);
});
