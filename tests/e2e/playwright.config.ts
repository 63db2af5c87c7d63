import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';
import { findBrowser, findHeadlessShell } from '../support/find-browser.js';

// The benchmarks keep the full browser, which is nearer to the app's window.
export default defineConfig(base, {
  testDir: '.',
  outputDir: '../../test-results',
  fullyParallel: true,
  use: { launchOptions: { executablePath: findHeadlessShell() ?? findBrowser() } },
});
