import {
  button,
  cell,
  comparisonRow,
  expect,
  objective,
  openInstance,
  paste,
  solve,
  test,
} from './helpers.mjs';
import { SMALL_SHOP } from './instances.mjs';

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const times = (page) =>
  page
    .locator('.grid tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll('td input')].map(({ value }) => value).join(' ')),
    );

test.beforeEach(({ page }) => openInstance(page, SMALL_SHOP));

test('arrows move, typing replaces, and undo brings back the value with its results', async ({ page }) => {
  await solve(page);
  await cell(page, 'Job 1, M1').click();
  await press(page, 'ArrowRight', 'ArrowDown', '4', '0', 'Enter');
  await expect(cell(page, 'Job 2, M2')).toHaveValue('40');
  await expect(cell(page, 'Job 3, M2')).toBeFocused();
  await expect(objective(page)).toHaveText('69');
  await press(page, '9', 'Escape');
  await expect(cell(page, 'Job 3, M2')).toHaveValue('8');
  await press(page, 'Control+z');
  await expect(comparisonRow(page, 'auto')).toContainText('36');

  await cell(page, 'Name of machine 2').fill('Lathe');
  await expect(page.locator('.chart-canvas')).toContainText('Lathe');
  await expect(comparisonRow(page, 'auto')).toContainText('Proven optimal');
  await button(page, 'Undo').click();
  await expect(cell(page, 'Job 2, M2')).toHaveValue('4');
  await press(page, 'Control+y');
  await expect(cell(page, 'Job 2, Lathe')).toHaveValue('4');
});

test('a pasted block grows the grid, and rows and machines come and go', async ({ page }) => {
  await paste(cell(page, 'Job 3, M4'), '1\t2\r\n3\t4\r\n');
  await expect.poll(() => times(page)).toEqual(['8 7 1 5 ', '5 4 2 7 ', '7 8 5 1 2', '   3 4']);
  await cell(page, 'Job 4, M5').click();
  await button(page, 'Remove job 4').click();
  await button(page, 'Remove machine 5').click();
  await cell(page, 'Job 1, M1').click();
  await press(page, 'Shift+ArrowDown');
  await button(page, 'Remove job 1–2').click();
  await button(page, 'Add a machine').click();
  await button(page, 'Add a job').click();
  await expect.poll(() => times(page)).toEqual(['7 8 5 1 0', '7 8 5 1 0']);
  await expect(objective(page)).toHaveText('29');

  await press(page, 'Shift+ArrowRight', 'Control+x', 'ArrowUp', 'ArrowRight', 'Control+v');
  await expect.poll(() => times(page)).toEqual(['7 8 7 8 0', '  5 1 0']);
});

test('each bad cell is marked and explained, and keeps what was typed through a reload', async ({ page }) => {
  await cell(page, 'Job 1, M2').fill('1,5');
  await cell(page, 'Job 3, M4').fill('-2');
  await expect(cell(page, 'Job 3, M4')).toHaveAccessibleDescription(
    /^Job 3, M4 is -2, but must be at least 0\. 1 more/,
  );
  await expect(page.locator('.chart-canvas')).toHaveCount(0);
  await page.reload();
  await expect(page.locator('.grid [aria-invalid]')).toHaveCount(2);
  await button(page, 'Go to the cell').click();
  await expect(cell(page, 'Job 1, M2')).toBeFocused();
  await expect(cell(page, 'Job 1, M2')).toHaveValue('1,5');
  await page.keyboard.type('1.5');
  await press(page, 'Tab');
  await expect(cell(page, 'Job 1, M3')).toBeFocused();
  await press(page, 'Escape', 'Tab');
  await expect(page.locator('.grid :focus')).toHaveCount(0);
  await cell(page, 'Job 3, M4').fill('２');
  await expect(objective(page)).toHaveText('35');
});

test('Tab and Enter never delete, and the arrows reach Remove', async ({ page }) => {
  await cell(page, 'Job 1, M1').click();
  await press(page, '9', 'Tab', 'Tab', 'Shift+Tab', 'Enter');
  await expect(cell(page, 'Job 2, M2')).toBeFocused();
  await press(page, 'Escape', 'Tab');
  await expect(button(page, 'Add a job')).toBeFocused();
  await expect(page.locator('[data-removes]:not([tabindex="-1"])')).toHaveCount(0);
  await press(page, 'ArrowLeft', 'Enter');
  await expect.poll(() => times(page)).toEqual(['9 7 1 5', '7 8 5 6']);
});

test('the Enter that confirms Chinese input stays in its cell', async ({ page }) => {
  const name = cell(page, 'Job 1, Name');
  await name.fill('衬衫');
  for (const how of [{ keyCode: 229 }, { isComposing: true }])
    await name.dispatchEvent('keydown', { key: 'Enter', ...how });
  await press(page, 'ArrowRight');
  await expect(cell(page, 'Job 1, M1')).toBeFocused();
});

test('a paste is read as a file is: quotes, headers and grouped digits', async ({ page }) => {
  await paste(cell(page, 'Job 1, Name'), '"Shirt\nblue"\t8\t9\r\n');
  await paste(cell(page, 'Job 2, M1'), '1\u202f250');
  await expect.poll(() => times(page)).toEqual(['8 9 1 5', '1250 4 2 7', '7 8 5 6']);
  await expect(cell(page, 'Job 1, Name')).toHaveValue('Shirt blue');

  await paste(cell(page, 'Job 1, M1'), 'Job\tSaw\tMill\nA\t1,5\t2\nB\t3\t4\n');
  await expect.poll(() => times(page)).toEqual(['1.5 2 1 5', '3 4 2 7', '7 8 5 6']);
  await expect(cell(page, 'Job 2, Name')).toHaveValue('B');
  await paste(cell(page, 'Job 1, Mill'), 'Penalty\n4\n5');
  await expect(page.locator('.notice')).toContainText('no column for “Penalty”');
  await press(page, 'Control+z');
  await expect(cell(page, 'Job 2, M1')).toHaveValue('1250');
  await expect(page.locator('.notice')).toHaveCount(0);
});
