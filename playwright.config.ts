import { defineConfig } from '@playwright/test';
import { findBrowser } from './tests/support/find-browser.js';

export default defineConfig({
  testDir: 'tests/e2e',
  // The time limits only end a test that hangs. They are wide, so that a busy machine fails none.
  timeout: 600_000,
  expect: { timeout: 60_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    locale: 'de-DE',
    timezoneId: 'Europe/Berlin',
    actionTimeout: 60_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
});
