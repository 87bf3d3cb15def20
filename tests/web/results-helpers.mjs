import { button, chart, comparisonRow } from './helpers.mjs';

export const valueIn = (page, row) => comparisonRow(page, row).locator('.objective');
export const headline = (page) => page.locator('.headline');
export const showRow = (page, row) => comparisonRow(page, row).getByRole('radio').check();

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export async function drag(page, from, to, steps = 4) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps });
  await page.mouse.up();
}

/** Ticks methods, whether or not they are among the suggested. */
export async function tick(page, ...solvers) {
  const unfold = page.locator('.solver-list > [aria-expanded="false"]');
  if (await unfold.count()) await unfold.click();
  for (const solver of solvers) await page.locator(`input[value="${solver}"]`).check();
}

export const bar = (page, item, step) =>
  chart(page).locator(`[data-schedule="0"] .bar[data-item="${item}"][data-step="${step}"]`);

export async function sharedLink(page) {
  await button(page, 'Share').click();
  const link = await page.getByRole('dialog').getByRole('textbox').inputValue();
  await page.keyboard.press('Escape');
  return link;
}
