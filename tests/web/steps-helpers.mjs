import { deflateSync } from 'node:zlib';
import { button, expect, openPage } from './helpers.mjs';

export const lettered = (rows) => ({
  model: 'flow-shop',
  jobs: rows.map((times, job) => ({ name: 'ABCDEFGH'[job], times })),
});

/** A and B tie for the smallest time. Johnson's order is B, D, C, A, which ends at 25. */
export const TWO_MACHINES = lettered([
  [5, 2],
  [2, 6],
  [9, 7],
  [3, 8],
]);

export const caption = (page) => page.locator('.step-caption');
export const currentLine = (page) => page.locator('.pseudocode [aria-current="step"]');
export const stepCount = (page) => page.locator('.step-count');

export const stepsFragment = (state) =>
  `#v2=${deflateSync(JSON.stringify({ view: 'steps', state })).toString('base64url')}`;

export async function openSteps(page, state) {
  await openPage(page, stepsFragment(state));
  await expect(page.locator('.steps-view')).toBeVisible();
}

/** Presses the right arrow until the sentence has this text. */
export async function stepUntil(page, text) {
  await expect(stepCount(page)).toBeVisible();
  for (let left = 60; left > 0 && !(await caption(page).textContent()).includes(text); left--)
    await page.keyboard.press('ArrowRight');
  await expect(caption(page)).toContainText(text);
}

/** What the Share dialog offers under the choice with these words. */
export async function shared(page, form = 'whole page') {
  await button(page, 'Share').click();
  await page.getByLabel(form).check();
  const text = await page.getByRole('dialog').getByRole('textbox').inputValue();
  await page.keyboard.press('Escape');
  return text;
}
