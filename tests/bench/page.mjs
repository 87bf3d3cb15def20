import { chromium } from '@playwright/test';
import { generate, taillard } from 'schedlab';
import { findChromium } from '../../wasm/toolchain/setup.mjs';
import { button, linkFragment, PAGE_URL } from '../web/helpers.mjs';
import { stepsFragment } from '../web/steps-helpers.mjs';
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

/** From a key going down to the paint, for the slowest of twenty steps in a row from the middle of a trace. */
function stepRow(name, makeInstance, solver, parameters) {
  return pageRow(`show a step: ${name}`, 0.1, async (page) => {
    await page.goto(PAGE_URL + stepsFragment({ instance: await makeInstance(), solver, parameters }));
    const slider = page.getByRole('slider');
    await slider.fill(String(Math.floor((await slider.getAttribute('max')) / 2)));
    return page.evaluate(async () => {
      // A task that is set in a frame's callback runs after that frame is painted.
      const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const count = () => document.querySelector('.step-count').textContent;
      let slowest = 0;
      await painted();
      for (let step = 0; step < 20; step++) {
        const [start, before] = [performance.now(), count()];
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
        await painted();
        if (count() === before) throw new Error('The step did not change');
        slowest = Math.max(slowest, performance.now() - start);
      }
      return slowest / 1000;
    });
  });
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
  stepRow('NEH, 20 × 10', () => taillard(11), 'neh'),
  stepRow('a tree of 2,000 steps, 20 × 10', () => taillard(11), 'branch-and-bound', { warmStart: 0 }),
  stepRow(
    'shifting bottleneck, 10 × 10',
    () => generate('job-shop', { machines: 10 }),
    'shifting-bottleneck',
  ),
  pageRow("rerun Tang and Huang's Table 2", 3, async (page) => {
    await page.goto(`${PAGE_URL}#experiments`);
    await button(page, 'Run').focus();
    return secondsUntil(page, ['.run-bar', 'Finished'], () => page.keyboard.press('Enter'));
  }),
];
