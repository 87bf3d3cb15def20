import { chromium } from '@playwright/test';
import { taillard } from 'schedlab';
import { findChromium } from '../../wasm/toolchain/setup.mjs';
import { button, linkFragment, PAGE_URL } from '../web/helpers.mjs';
import { duration, inTurn, median, range } from './measure.mjs';

/** Runs in the page: the time at which an element with this text has been painted. */
function watchFor([selector, text]) {
  globalThis.painted = new Promise((resolve) => {
    const check = () => {
      const isThere = document.querySelector(selector)?.textContent.includes(text);
      requestAnimationFrame(isThere ? () => resolve(performance.now()) : check);
    };
    check();
  });
}

async function secondsUntil(page, sign, action) {
  await page.evaluate(watchFor, sign);
  const start = await page.evaluate(() => performance.now());
  await action();
  return ((await page.evaluate(() => globalThis.painted)) - start) / 1000;
}

/** The median of five visits from `file://`, each with an empty profile. */
function pageRow(name, limit, measure) {
  return {
    name,
    target: duration(limit),
    async run({ quick }) {
      const browser = await chromium.launch({ executablePath: findChromium() });
      const visits = await inTurn(range(1, quick ? 1 : 5), async () => {
        const page = await browser.newPage({ locale: 'en' });
        return measure(page).finally(() => page.close());
      }).finally(() => browser.close());
      return { figure: duration(median(visits)), met: median(visits) <= limit };
    },
  };
}

export default [
  pageRow('open on a proven example with its chart', 1, async (page) => {
    await page.addInitScript(watchFor, ['.schedule-card:has(.chart-canvas svg)', 'Proven optimal']);
    await page.goto(PAGE_URL);
    return (await page.evaluate(() => globalThis.painted)) / 1000;
  }),
  pageRow('load and draw 500 × 20, with its grid and table', 0.5, async (page) => {
    await page.goto(PAGE_URL);
    await page.locator('.schedule-card[data-solving="false"] .chart-canvas svg').waitFor();
    const fragment = linkFragment(await taillard(111));
    return secondsUntil(page, ['.chart-canvas svg', 'M20'], () =>
      page.evaluate((hash) => location.assign(hash), fragment),
    );
  }),
  pageRow("rerun Tang and Huang's Table 2", 3, async (page) => {
    await page.goto(`${PAGE_URL}#experiments`);
    await button(page, 'Run').focus();
    return secondsUntil(page, ['.run-bar', 'Finished'], () => page.keyboard.press('Enter'));
  }),
];
