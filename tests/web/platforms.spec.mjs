import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
// Not the helpers' `test`, since these pages are meant to log errors.
import { expect, test } from '@playwright/test';
import { openPage, PAGE_URL } from './helpers.mjs';

const html = readFileSync(new URL(PAGE_URL), 'utf8');

async function openChanged(page, text) {
  const file = test.info().outputPath('page.html');
  writeFileSync(file, text);
  await page.goto(pathToFileURL(file).href);
}

async function expectVersionsInBothLanguages(page) {
  await expect(page.getByText(/It needs .*Edge 111, Firefox 121, Safari 16\.4/)).toBeVisible();
  await expect(page.getByText(/无法启动.*Firefox 121/)).toBeVisible();
  await expect(page.getByRole('navigation')).toHaveCount(0);
}

for (const [lack, setUp] of Object.entries({
  'the newer array methods': "for (const name of ['toSorted', 'with']) delete Array.prototype[name]",
  DecompressionStream: 'delete globalThis.DecompressionStream',
  ':has': "CSS.supports = (condition) => !condition.includes(':has')",
})) {
  test(`a browser without ${lack} is told which versions to use`, async ({ page }) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.addInitScript(setUp);
    await page.goto(PAGE_URL);
    await expectVersionsInBothLanguages(page);
    expect(errors).toEqual([]);
  });
}

test('a browser that cannot run the script at all is told the same', async ({ page }) => {
  await openChanged(page, html.replace(/<script[^>]*>/, '$&@'));
  await expectVersionsInBothLanguages(page);
});

test("a bundler's stand-in for Node's process does not keep the solver from its worker", async ({ page }) => {
  await page.addInitScript("globalThis.process = { versions: { node: '22.0.0' } }");
  await openPage(page);
  await expect(page.locator('.headline')).toContainText('Proven optimal');
  await expect(page.locator('#start-notice')).toHaveCount(0);
});

test("a host's policy that blocks workers is named, with its cure", async ({ page }) => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="worker-src 'self'" />`;
  await openChanged(page, html.replace('<head>', `<head>${policy}`));
  await expect(page.getByText('allow "worker-src blob:"').first()).toBeVisible();
  await expect(page.getByText('lower memory limit')).toHaveCount(0);
});
