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
import { SMALL_SHOP } from './instances.mjs';
import { centreOf, drag } from './results-helpers.mjs';

const chips = (page) => page.locator('.order-strip li');
const bars = (page, item) => chart(page).locator(`.bar[data-item="${item}"]`);

async function range(page) {
  const { from, to } = await chart(page)
    .locator('svg')
    .evaluate((svg) => ({ ...svg.dataset }));
  return [Number(from), Number(to)];
}

test('an order made by dragging or by keyboard is evaluated at once, and joins the comparison', async ({
  page,
}) => {
  await openInstance(page, SMALL_SHOP, { solvers: ['cds', 'auto'] });
  await solve(page);
  await comparisonRow(page, 'cds').getByRole('radio').check();
  await expect(chips(page)).toHaveText([...'231']);

  await drag(page, await centreOf(chips(page).nth(2)), await centreOf(chips(page).nth(0)));
  await expect(chips(page)).toHaveText([...'123']);
  await expect(objective(page)).toHaveText('39');
  await expect(comparisonRow(page, 'own-order')).toContainText('Your order 39+8.33%Not optimal');

  await button(page, '1, position 1').focus();
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowRight']) await page.keyboard.press(key);
  await expect(button(page, '1, position 3')).toBeFocused();
  await expect(page.locator('.headline')).toContainText('As good as the proven optimum');
  await expect(comparisonRow(page, 'own-order').locator('.badge')).toHaveText('Optimal');

  await page.evaluate(() => scrollTo(0, 0));
  await drag(page, await centreOf(bars(page, 2).first()), await centreOf(bars(page, 1).first()));
  await expect(chips(page)).toHaveText([...'321']);
  await button(page, 'Remove Your order').click();
  await expect(comparisonRow(page, 'own-order')).toHaveCount(0);
});

test('the chart explains a bar, highlights its job in the tables, zooms, pans and shows its layers', async ({
  page,
}) => {
  await openInstance(page, SMALL_SHOP);
  await page.mouse.move(...(await centreOf(bars(page, 1).nth(1))));
  await expect(page.getByRole('tooltip')).toHaveText('2 M2Start15End19Duration4');
  await expect(chart(page).locator('.bar:not([opacity])')).toHaveCount(4);
  await expect(page.getByRole('table', { name: 'Schedule' }).locator('.current th')).toHaveText('2');
  await expect(page.locator('.grid .current').getByLabel('Job 2, M1')).toBeVisible();

  await button(page, 'Zoom in').click();
  await expect.poll(() => range(page)).toEqual([9.75, 29.25]);
  const [x, y] = await centreOf(chart(page));
  await drag(page, [x - 300, y], [x + 300, y]);
  await expect.poll(() => range(page)).toEqual([0, 19.5]);
  await chart(page).press('0');
  await expect.poll(() => range(page)).toEqual([0, 39]);

  for (const [layer, mark] of [
    ['Critical path', '.critical'],
    ['Idle time', '.idle'],
    ['Where the makespan goes', '.first-job'],
    ['A row for each job', '.lane[data-item="0"]'],
  ]) {
    await expect(chart(page).locator(mark)).toHaveCount(0);
    await page.getByLabel(layer).check();
    await expect(chart(page).locator(mark)).toHaveCount(1);
  }
});

test('large instances keep the page small, and every cell and bar within reach', async ({ page }) => {
  const elements = () => page.evaluate(() => document.querySelectorAll('*').length);
  await openPage(page);
  await chooseFromMenu(page, 'Examples', 'benchmark 111');
  await expect(chart(page).locator('.bars')).toHaveCount(20);
  expect(await elements()).toBeLessThan(4000);
  await page.mouse.move(...(await centreOf(chart(page).locator('.lane').first())));
  await expect(page.getByRole('tooltip')).toContainText('M1');
  for (let zoom = 0; zoom < 5; zoom++) await chart(page).press('+');
  await expect(chart(page).locator('.bars')).toHaveCount(0);

  await button(page, 'Generate').click();
  await page.getByRole('dialog').getByRole('textbox').first().fill('10000');
  await page.keyboard.press('Enter');
  await expect(page.getByText('10000 jobs')).toBeVisible();
  await settled(page);
  await cell(page, 'Job 1, M1').press('Control+ArrowDown');
  await expect(cell(page, 'Job 10000, M1')).toBeFocused();
  await page.keyboard.type('9000000');
  await expect(objective(page)).toHaveText(/^90\d{5}$/);
  expect(await elements()).toBeLessThan(4000);
});
