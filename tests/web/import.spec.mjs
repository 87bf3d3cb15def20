import { readFileSync } from 'node:fs';
import { serialize, taillard } from '../../dist/index.js';
import { hasShared, sharedPath } from '../package/shared-data.mjs';
import { workbook } from '../package/workbook.mjs';
import {
  button,
  chart,
  comparisonRow,
  expect,
  objective,
  openPage,
  seriousFindings,
  solve,
  test,
} from './helpers.mjs';

const dialog = (page) => page.getByRole('dialog');
const nameField = (page) => page.locator('.instance-name input');
const previewRow = (page, at) => dialog(page).locator('tbody tr').nth(at).locator('td');
const choose = (page, name, content) =>
  page
    .locator('input[type="file"]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop the file to open it')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

function paste(page, text) {
  return page.evaluate((content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', content);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

/** The original file, or else its ten instances rebuilt from their seeds. */
async function tai20x10() {
  if (hasShared) return readFileSync(sharedPath('data/taillard/tai20_10.txt'), 'utf8');
  const shops = await Promise.all(Array.from({ length: 10 }, (_, at) => taillard(11 + at)));
  return shops.map((shop) => serialize(shop, 'taillard')).join('');
}

test("a person drops Taillard's file, picks an instance, and gets a proven schedule offline", async ({
  page,
}) => {
  await openPage(page);
  await drop(page, 'tai20_10.txt', await tai20x10());
  await page.getByLabel('Instance (10 in this file)').selectOption({ label: 'ta014' });
  await button(dialog(page), 'Open').click();
  await expect(nameField(page)).toHaveValue('ta014');
  await solve(page);
  await expect(objective(page)).toHaveText('1377');
  await expect(comparisonRow(page, 'auto').locator('.badge.good')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Schedule' })).toContainText('1377');
  await expect(chart(page).locator('svg')).toBeVisible();
});

test('a clear workbook opens at once in its model, and a bad file changes nothing', async ({ page }) => {
  await openPage(page);
  const rows = [
    ['unitTime', 1],
    ['learningIndex', 0],
    ['批次', '批量', '交货期'],
    ['<b>R&D</b>', 5, 2],
  ];
  await choose(page, 'orders.xlsx', workbook(rows));
  await expect(nameField(page)).toHaveValue('orders');
  await expect(objective(page)).toHaveText('3');
  await expect(chart(page)).toContainText('<b>R&D</b>');

  await choose(page, 'bad.csv', 'job,M1,M2\nA,1,x');
  await expect(dialog(page).getByRole('alert')).toContainText('Line 2, column 3');
  await expect(button(dialog(page), 'Open')).toBeDisabled();
  await page.keyboard.press('Escape');
  await expect(dialog(page)).toBeHidden();
  await expect(nameField(page)).toHaveValue('orders');
  await expect(objective(page)).toHaveText('3');
});

test('pasted cells without labels get a preview, where rows and columns can be swapped', async ({ page }) => {
  await openPage(page, '#lessons');
  await paste(page, '5\t4\t7\n3\t6\t2');
  await expect(previewRow(page, 0)).toHaveText(['5', '4', '7']);
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByLabel('Each row is').selectOption('jobs-in-columns');
  await expect(previewRow(page, 0)).toHaveText(['5', '3']);
  await button(dialog(page), 'Open').press('Enter');
  await expect(objective(page)).toHaveText('18');
});

test('numbering, a missing model and missing parameters are asked for', async ({ page }) => {
  await openPage(page);
  await choose(page, 'shop.csv', '1,5,3\n2,4,6\n3,7,2');
  await expect(page.getByLabel('The first column holds')).toHaveValue('names');
  await expect(previewRow(page, 0)).toHaveText(['5', '3']);
  await page.getByText('Read it another way').click();
  await dialog(page).getByLabel('Model').selectOption('learning-flow-shop');
  await dialog(page).getByLabel('Truncation').fill('7');
  await expect(dialog(page).getByRole('alert')).toContainText('at most 1');
  await dialog(page).getByLabel('Truncation').fill('0.55');
  await button(dialog(page), 'Open').click();
  await expect(page.getByLabel('Truncation')).toHaveValue('0.55');
});
