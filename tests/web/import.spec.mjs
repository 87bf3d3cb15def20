import { readFileSync } from 'node:fs';
import { catalog, parse, serialize, taillard } from '../../dist/index.js';
import { hasShared, sharedPath } from '../package/shared-data.mjs';
import { workbook } from '../package/workbook.mjs';
import {
  button,
  cell,
  chart,
  chooseFromMenu,
  chooseModel,
  comparisonRow,
  downloaded,
  expect,
  objective,
  openPage,
  paste as pasteInto,
  seriousFindings,
  solve,
  test,
} from './helpers.mjs';
import { valueIn } from './results-helpers.mjs';

const dialog = (page) => page.getByRole('dialog');
const nameField = (page) => page.locator('.instance-name input');
const sentence = (page) => dialog(page).getByRole('status');
const marked = (page) => dialog(page).locator('.marked');
const previewRow = (page, at) => dialog(page).locator('tbody tr').nth(at).locator('td');
const role = (page, heading) => dialog(page).getByLabel(`Role of ${heading}`);
const choose = (page, files) =>
  page
    .locator('input[type="file"]')
    .setInputFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
    );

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
  await page.getByLabel('Instance (10 to choose from)').selectOption({ label: 'ta014' });
  await button(dialog(page), 'Open').click();
  await expect(nameField(page)).toHaveValue('ta014');
  await solve(page);
  await expect(objective(page)).toHaveText('1377');
  await expect(comparisonRow(page, 'auto').locator('.badge.good')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Schedule' })).toContainText('1377');
  await expect(chart(page).locator('svg')).toBeVisible();
});

test('a table is shown as it was understood, its roles are changed, and typed work stays', async ({
  page,
}) => {
  await openPage(page);
  await cell(page, 'Job 1, Cut').fill('61');
  await choose(page, {
    'week.csv': 'Order,Customer,Cut,Sew,Pack,Due date\n<b>R&D</b>,North,4,3,2,9\nCoat,South,1,5,7,8',
  });
  await expect(sentence(page)).toContainText(/2 jobs on 3 machines, with due dates.*Customer.* left out/);
  await expect(role(page, 'Customer')).toHaveValue('ignore');
  await expect(role(page, 'Due date')).toHaveValue('due');
  await expect(dialog(page).locator('.import-chart .bar')).toHaveCount(6);
  await expect(previewRow(page, 0).first()).toHaveText('<b>R&D</b>');
  expect(await seriousFindings(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(nameField(page)).toHaveValue('week');
  await expect(objective(page)).toHaveText('11');

  await choose(page, { 'late.csv': 'Order,Cut,Sew,Pack,Delivery\nA,4,3,2,9\nB,1,5,7,8' });
  await expect(sentence(page)).toContainText('4 machines');
  await page.keyboard.press('Enter');
  await dialog(page)
    .getByRole('radio', { name: /Delivery: Due date/ })
    .check();
  await expect(role(page, 'Delivery')).toHaveValue('due');
  await role(page, 'Pack').selectOption('weight');
  await expect(sentence(page)).toContainText('2 machines');
  await role(page, 'Sew').selectOption('ignore');
  await expect(sentence(page)).toContainText('1 machine');
  await button(page, 'Undo my choices').click();
  await expect(sentence(page)).toContainText('4 machines');
  await page.keyboard.press('Escape');
  await expect(nameField(page)).toHaveValue('week');
  await button(page, 'My instances').click();
  await dialog(page)
    .getByRole('button', { name: /^A small workshop/ })
    .click();
  await expect(cell(page, 'Job 1, Cut')).toHaveValue('61');
});

test('a fault is marked and mended in the text, and a blank may skip its machine', async ({ page }) => {
  await openPage(page, '#lessons');
  await paste(page, 'job\tM1\tM2\nA\t12\t1x\nB\t\t4');
  await expect(dialog(page).getByRole('alert')).toContainText('Line 2, column 3');
  await expect(marked(page)).toHaveText('1x');
  await expect(button(dialog(page), 'Open')).toBeDisabled();
  expect(await seriousFindings(page)).toEqual([]);
  await page.keyboard.type('7');
  await expect(dialog(page).getByRole('alert')).toContainText('The cell is empty');
  await expect(previewRow(page, 1).nth(1)).toHaveClass('marked');
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Solve' }).click();
  await chooseFromMenu(page, 'Open', 'Pasted text');
  await expect(dialog(page).getByRole('textbox')).toHaveValue('job\tM1\tM2\nA\t12\t7\nB\t\t4');
  await page.getByLabel('A blank or 0 skips this machine').check();
  await expect(sentence(page)).toContainText('Flexible flow shop');
  await page.keyboard.press('Enter');
  await expect(objective(page)).toHaveText('23');
});

test('what the grid would misread goes to the preview, and can still be pasted as cells', async ({
  page,
}) => {
  await openPage(page);
  const first = page.locator('[data-sheet="jobs"] td input').first();
  for (const [text, understood] of [
    ['Machine 1\t4\t3\t5\nMachine 2\t2\t6\t1', '3 jobs on 2 machines'],
    ['job,machine,time\nA,Saw,3\nA,Mill,2\nB,Mill,4\nB,Saw,1', 'Job shop: 2 jobs'],
    ['{"model":"single-machine","jobs":[{"time":2}]}', '1 job'],
    ['2 3\n4 3 5\n2 6 1', '2 jobs on 3 machines'],
    ['Job\tSaw\tMill\nA\t11\t2\nB\t3\t4', '2 jobs on 2 machines'],
  ]) {
    await page.keyboard.press('Escape');
    await pasteInto(first, text);
    await expect(sentence(page)).toContainText(understood);
    await expect(first).toHaveValue('6');
  }
  await button(page, 'Paste as cells').click();
  await expect(first).toHaveValue('11');
  await pasteInto(first, 'Job\tCustomer\tSaw\tMill\nA\tNorth\t1\t2\nB\tSouth\t3\t4');
  await expect(role(page, 'Customer')).toHaveValue('ignore');
  await page.keyboard.press('Escape');

  await pasteInto(first, 'Job\tSaw\tMill\tDue date\nA\t1\t2\t2025-03-04\nB\t3\t4\t2025-03-06');
  await expect(dialog(page).getByLabel('Start date')).toHaveValue('2025-03-04');
  await expect(dialog(page).getByRole('alert')).toHaveCount(0);
  await dialog(page).getByLabel('Start date').fill('soon');
  await expect(dialog(page).getByLabel('Start date')).toHaveAttribute('aria-invalid');
  await dialog(page).getByLabel('Start date').fill('2025-03-01');
  await dialog(page).getByRole('combobox', { name: 'Unit of time' }).selectOption('days');
  await expect(sentence(page)).toContainText('days');
  await button(dialog(page), 'Open').click();
  await expect(cell(page, 'Job 2, Due date')).toHaveValue('5');
});

test('bare numbers are swapped, and numbering and missing parameters are asked for', async ({ page }) => {
  await openPage(page);
  await paste(page, '5\t4\t7\n3\t6\t2');
  await expect(previewRow(page, 0)).toHaveText(['5', '4', '7']);
  await button(page, 'Swap rows and columns').click();
  await expect(previewRow(page, 0)).toHaveText(['5', '3']);
  await button(dialog(page), 'Open').click();
  await expect(objective(page)).toHaveText('18');

  await choose(page, { 'shop.csv': '1,5,3\n2,4,6\n3,7,2' });
  await dialog(page)
    .getByRole('radio', { name: /^Flow shop 3 jobs, 2 machines/ })
    .check();
  await expect(role(page, 'Column 1')).toHaveValue('name');
  await page.getByText('More options').click();
  await dialog(page).getByLabel('Model').selectOption('learning-flow-shop');
  await dialog(page).getByLabel('Truncation').fill('7');
  await expect(dialog(page).getByRole('alert')).toContainText('at most 1');
  await dialog(page).getByLabel('Truncation').fill('0.55');
  await button(dialog(page), 'Open').click();
  await expect(page.locator('[name="truncation"]')).toHaveValue('0.55');
});

test("a workbook's sheet is chosen, and LEKIN's files bring their schedules", async ({ page }) => {
  await openPage(page);
  const batches = [
    ['unitTime', 1],
    ['learningIndex', 0],
    ['批次', '批量', '交货期'],
    ['<b>R&D</b>', 5, 2],
  ];
  await choose(page, {
    'orders.xlsx': workbook(
      [
        ['job', 'M1', 'M2'],
        ['A', 1, 2],
      ],
      batches,
    ),
  });
  await dialog(page).getByLabel('Sheet', { exact: true }).selectOption('Sheet2');
  await expect(sentence(page)).toContainText('1 batch');
  await button(dialog(page), 'Open').click();
  await expect(nameField(page)).toHaveValue('orders');
  await expect(objective(page)).toHaveText('3');
  await expect(chart(page)).toContainText('<b>R&D</b>');

  const job = (name, ...steps) =>
    `Job: ${name}\nRelease: 0\nDue: 0\nWeight: 1\n${steps.map((step) => `Oper: ${step};A\n`).join('')}`;
  await choose(page, {
    'plant.job': `Shop: Job\n${job('A', 'Saw;3', 'Mill;2')}${job('B', 'Mill;4', 'Saw;1')}`,
    'plant.mch':
      'Ordinary:\nWorkcenter: Saw\nRelease: 0\nStatus: A\nWorkcenter: Mill\nRelease: 0\nStatus: A\n',
  });
  await expect(button(page, 'Add the .seq file…')).toBeVisible();
  await drop(
    page,
    'plant.seq',
    'Schedule: Monday\nMachine: Saw\nOper: A\nOper: B\nMachine: Mill\nOper: B\nOper: A\n',
  );
  await expect(dialog(page).getByRole('heading')).toHaveText('Open plant.job, plant.mch, plant.seq');
  await button(dialog(page), 'Open').click();
  await expect(comparisonRow(page, 'given-0')).toContainText('Monday');
  await expect(valueIn(page, 'given-0')).toHaveText('11');
});

test("every model's template and exported instance read back as its example", async ({ page }) => {
  await openPage(page);
  const read = async (menu, item) =>
    (await parse((await downloaded(page, () => chooseFromMenu(page, menu, item))).bytes))[0];
  for (const { id } of await catalog()) {
    await chooseModel(page, id);
    const { name, ...example } = await read('Export', 'Instance JSON');
    expect(example.model).toBe(id);
    expect(await read('Export', 'Instance CSV'), id).toEqual({ name, ...example });
    expect(await read('Open', /Template.*XLSX/), id).toEqual(example);
  }
});

test.describe('on a phone, dark and in Chinese', () => {
  test.use({ viewport: { width: 380, height: 740 }, colorScheme: 'dark', locale: 'zh-CN' });

  test('encodings in doubt are offered with the names that each gives', async ({ page }) => {
    await openPage(page);
    const korean = Buffer.from([0xb0, 0xa1]);
    await choose(page, {
      'names.csv': Buffer.concat([Buffer.from('job,M1,M2\n'), korean, Buffer.from(',1,2\nB,3,4')]),
    });
    await expect(dialog(page).getByRole('radio', { name: /啊/ })).toBeVisible();
    await dialog(page)
      .getByRole('radio', { name: /^流水车间.*가/ })
      .check();
    expect(await dialog(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    expect(await seriousFindings(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await expect(cell(page, '工件 1，名称')).toHaveValue('가');
  });
});
