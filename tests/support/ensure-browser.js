import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder } from '../../main/launch/project.js';
import { findBrowser } from './find-browser.js';

function run(program, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(program, args, { stdio: ['ignore', 'ignore', 'inherit'], env });
}

// Ubuntu's package of that name is only a pointer to a snap.
const isDebian =
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

if (!findBrowser() && isDebian) {
  console.error('Installing Chromium from Debian …');
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  const packages = ['chromium', 'chromium-headless-shell'];
  run(...asRoot, 'apt-get', 'update');
  run(...asRoot, 'apt-get', 'install', '--yes', '--no-install-recommends', ...packages);
}
if (!findBrowser()) {
  console.error("Installing Playwright's Chromium …");
  run(process.execPath, join(packageFolder('@playwright/test'), 'cli.js'), 'install', 'chromium');
}
if (!findBrowser()) {
  console.error('No browser found. Install Chromium, Chrome or Edge, or name one in ELW_BROWSER.');
  process.exit(1);
}
