import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import {
  button,
  cell,
  chart,
  chooseFromMenu,
  downloaded,
  expect,
  openPage,
  PAGE_URL,
  settled,
  test,
} from './helpers.mjs';

const html = readFileSync(new URL(PAGE_URL));

test('the page is one file of at most 2 MB, with a strict content policy', () => {
  expect(readdirSync(new URL('.', PAGE_URL))).toEqual(['index.html']);
  expect(html.length).toBeLessThanOrEqual(2e6);
  const [, policy] = /"Content-Security-Policy" content="(.*?)"/.exec(html);
  expect(policy).toMatch(/^default-src 'none'; script-src ('sha256-[^ ]+' ){2}'wasm-unsafe-eval';/);
});

test('the page opens from a file, offline, on a solved example of eight jobs', async ({ page }) => {
  await openPage(page);
  await expect(page.locator('.headline')).toContainText('Proven optimal');
  await expect(chart(page).locator('.bar')).toHaveCount(8 * 4);
  await expect(page.locator('.button.primary')).toHaveText('Solve');
  await expect(page.getByLabel('Memory limit')).toBeHidden();
  await button(page, 'Third-party licences').click();
  for (const library of ['preact', 'd3-scale', 'fflate', 'Emscripten'])
    await expect(page.getByRole('dialog')).toContainText(library);
});

test.describe('in a Chinese browser that prefers dark', () => {
  test.use({ locale: 'zh-CN', colorScheme: 'dark' });

  test('the page follows the browser, until the person chooses otherwise', async ({ page }) => {
    const root = page.locator('html');
    await openPage(page);
    await expect(root).toHaveAttribute('lang', 'zh-CN');
    await expect(root).toHaveAttribute('data-theme', 'dark');
    await expect(page.locator('.headline')).toContainText('已证明最优');
    await cell(page, '工件 1，切割').fill('-1');
    await expect(page.getByRole('alert')).toContainText('工件 1，切割 为 -1，但必须不小于 0');

    await button(page, '切换到浅色主题').click();
    await button(page, 'English').click();
    await expect(page.getByRole('alert')).toContainText('Job 1, Cut is -1, but must be at least 0');
    await page.reload();
    await expect(root).toHaveAttribute('lang', 'en');
    await expect(root).toHaveAttribute('data-theme', 'light');
  });
});

test.describe('on a static host', () => {
  test.use({ offline: false });

  test('the page works under a sub-path, and offers a copy of itself that works from a file', async ({
    page,
  }) => {
    const server = createServer((_, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end(html),
    );
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/courses/scheduling/`);
      await settled(page);
    } finally {
      server.close();
    }
    await page.getByLabel('Name of the instance').fill('Private work');
    const copy = await downloaded(page, () => button(page, 'Download this page to use offline').click());
    expect(copy.text).not.toContain('Private work');
    expect(copy.bytes.length).toBeLessThan(1.01 * html.length);
    const file = test.info().outputPath(copy.name);
    writeFileSync(file, copy.bytes);
    await page.goto(pathToFileURL(file).href);
    await expect(page.locator('.headline')).toContainText('Proven optimal');
  });
});

test('a browser without WebAssembly SIMD gets a plain explanation', async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
    WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError('invalid value type'));
  });
  await page.goto(PAGE_URL);
  await expect(page.getByRole('heading')).toHaveText('SchedLab cannot run in this browser');
  await expect(page.getByRole('main')).toContainText('SIMD');
});

test('on paper the page is light, without controls, and with its tables whole', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openPage(page);
  await button(page, 'Generate').click();
  await page.getByRole('dialog').getByRole('textbox').first().fill('60');
  await page.keyboard.press('Enter');
  await expect(page.getByText('60 jobs')).toBeVisible();
  await page.evaluate(() => {
    window.print = () => {
      window.printedPaper = document.querySelector('.chart-canvas svg > rect').getAttribute('fill');
    };
  });
  await chooseFromMenu(page, 'Export', 'Print');
  await expect.poll(() => page.evaluate('window.printedPaper')).toBe('#ffffff');

  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(page.locator('.solve-button')).toBeHidden();
  await expect(chart(page)).toBeVisible();
  await expect(page.getByRole('table', { name: 'Schedule' }).locator('tbody tr')).toHaveCount(60);
});
