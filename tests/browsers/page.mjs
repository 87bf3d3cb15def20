import assert from 'node:assert/strict';
import { test } from 'node:test';
import { taillard } from 'schedlab';
import { linkFragment, PAGE_URL } from '../web/helpers.mjs';
import { firefox, until, webkit } from './drivers.mjs';

for (const [name, launch] of Object.entries({ 'Firefox ESR': firefox, WebKitGTK: webkit })) {
  test(`${name} opens the page from its file, solves and stops`, async (context) => {
    const browser = await launch();
    context.after(browser.close);
    const find = (selector) => `document.querySelector(${JSON.stringify(selector)})`;
    const text = (selector) => browser.evaluate(`${find(selector)}?.textContent ?? ''`);
    const shows = (selector, words) =>
      until(`"${words}" in ${selector}`, async () => (await text(selector)).includes(words));
    const makespan = async () => Number((await text('.headline-value strong')).replace(/\D/g, ''));
    context.diagnostic(await browser.evaluate('navigator.userAgent'));

    await browser.open(PAGE_URL);
    await shows('.headline', 'Proven optimal');

    // No proof comes within the limit, so only Stop can end this run.
    const link = linkFragment(await taillard(51), { options: { timeLimit: '600' } });
    await browser.evaluate(`location.assign(${JSON.stringify(link)})`);
    await shows('.schedule-card[data-solving="false"] .chart-canvas svg', 'M20');
    const given = await makespan();
    await browser.evaluate(`${find('.solve-button')}.click()`);
    await until('a better schedule', async () => (await makespan()) < given);
    await shows('.solve-button', 'Stop');
    await browser.evaluate(`${find('.solve-button')}.click()`);
    await shows('.schedule-card[data-solving="false"] .chart-canvas svg', 'M20');
    assert.ok((await makespan()) < given);
  });
}
