import { join } from 'node:path';
import { packageFolder } from '../../main/launch/project.js';
import { installFromDebian, IS_DEBIAN, run } from './debian.js';
import { findBrowser } from './find-browser.js';

// Ubuntu's package of that name is only a pointer to a snap.
if (!findBrowser() && IS_DEBIAN) installFromDebian('chromium', 'chromium-headless-shell');
if (!findBrowser()) {
  console.error("Installing Playwright's Chromium …");
  run(process.execPath, join(packageFolder('@playwright/test'), 'cli.js'), 'install', 'chromium');
}
if (!findBrowser()) {
  console.error('No browser found. Install Chromium, Chrome or Edge, or name one in ELW_BROWSER.');
  process.exit(1);
}
