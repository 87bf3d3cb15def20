import { chart, expect, openPage, test } from './helpers.mjs';

test('the page opens from a file, offline, on a solved example of eight jobs', async ({ page }) => {
  await openPage(page);
  await expect(page.locator('.headline')).toContainText('Proven optimal');
  await expect(chart(page).locator('.bar')).toHaveCount(8 * 4);
});
