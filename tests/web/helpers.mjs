import { readFile } from 'node:fs/promises';
import { deflateSync } from 'node:zlib';
import { test as base, expect } from '@playwright/test';
import axe from 'axe-core';

export { expect };

export const PAGE_URL = new URL('../../dist/web/index.html', import.meta.url).href;

/** Every test also fails on a script error, a breach of the content policy, or a request for anything but the page. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      const inline = /^(blob|data):/.test(request.url());
      if (!inline && !request.isNavigationRequest()) faults.push(`requested ${request.url()}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const cell = (page, label) => page.getByLabel(label, { exact: true });
export const objective = (page) => page.locator('.headline-value strong');
export const chart = (page) => page.locator('.schedule-card .chart-canvas');
export const comparisonRow = (page, solver) => page.locator(`.comparison tr[data-solver="${solver}"]`);

/** Waits until the Solve view shows a chart and no solver runs. */
export async function settled(page) {
  await expect(page.locator('.schedule-card[data-solving="false"] .chart-canvas svg')).toBeVisible();
}

/** Opens the page from its file, on the view or the link that the fragment names. */
export async function openPage(page, fragment = '') {
  await page.goto(PAGE_URL + fragment);
  await expect(page.getByRole('navigation')).toBeVisible();
  if (!fragment) await settled(page);
}

export function linkFragment(instance, { solvers = ['auto'], options = {}, order = null, ...more } = {}) {
  const payload = { instance, settings: { solvers, options, parameters: {} }, order, ...more };
  return `#v1=${deflateSync(JSON.stringify(payload)).toString('base64url')}`;
}

/** Opens the page with this instance in the Solve view, not yet solved. */
export async function openInstance(page, instance, settings) {
  await openPage(page, linkFragment(instance, settings));
  await settled(page);
}

export async function solve(page) {
  await page.locator('.solve-button').click();
  await expect(page.locator('.comparison')).toBeVisible();
  await settled(page);
}

/** Runs the action, and gives the name and content of the file that it saves. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString('utf8') };
}

/** Axe's serious and critical findings on the page as it stands. */
export async function seriousFindings(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

export async function chooseModel(page, model, { solved = true } = {}) {
  await page.locator('.model-choice').click();
  await page.getByRole('dialog').locator(`[data-model="${model}"]`).first().click();
  await expect(page.locator('.model-choice')).toHaveAttribute('data-model', model);
  if (solved) await expect(page.locator('.comparison')).toBeVisible();
  await settled(page);
}

export async function chooseFromMenu(page, menu, item) {
  await button(page, menu).click();
  await page.locator('.menu-list').getByRole('button', { name: item }).click();
}

/** Pastes text into an element, as from a spreadsheet. */
export async function paste(locator, text) {
  await locator.focus();
  await locator.evaluate((element, data) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', data);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}
