import { globSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { missingImports } from './missing-imports.js';

const SMALLEST_RUNTIME = 50 * 1024 * 1024;

/**
 * @param {string} app the folder of the packed code
 * @returns {void}
 */
function requireComplete(app) {
  const entries = globSync('dist/main/*.js', { cwd: app });
  const missing = entries.length > 0 ? missingImports(app, entries) : ['dist/main is empty'];
  if (missing.length > 0) throw new Error(`The package is incomplete:\n${missing.join('\n')}`);
}

/**
 * A stand-in for the runtime, used to check what gets packed, has no fuses to set.
 * @param {import('electron-builder').Configuration} config
 * @returns {void}
 */
function spareStandIn(config) {
  if (typeof config.electronDist !== 'string') return;
  const runtime = statSync(join(config.electronDist, 'electron'), { throwIfNoEntry: false });
  if (!runtime || runtime.size >= SMALLEST_RUNTIME) return;
  console.warn('  • electronDist holds a stand-in: no fuses are set, and the package will not run');
  Object.assign(config, { electronFuses: null });
}

/**
 * @param {import('electron-builder').AfterPackContext} context
 * @returns {void}
 */
export default function afterPack({ packager, appOutDir }) {
  requireComplete(join(packager.getResourcesDir(appOutDir), 'app.asar.unpacked'));
  spareStandIn(packager.config);
}
