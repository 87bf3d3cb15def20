import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: '.',
  outputDir: '../../build/playwright',
  workers: 1,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      // Each new window would also load the address bar's pop-ups, which take as long as our page.
      args: ['--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess'],
    },
    viewport: { width: 1280, height: 900 },
    locale: 'en-GB',
    offline: true,
    actionTimeout: 15_000,
  },
});
