import { statSync } from 'node:fs';
import { join } from 'node:path';

const SMALLEST_RUNTIME = 50 * 1024 * 1024;

/**
 * A stand-in for the runtime, used to check what gets packed, has no fuses to set.
 * @param {import('electron-builder').AfterPackContext} context
 * @returns {void}
 */
export default function afterPack({ packager: { config } }) {
  if (typeof config.electronDist !== 'string') return;
  const runtime = statSync(join(config.electronDist, 'electron'), { throwIfNoEntry: false });
  if (!runtime || runtime.size >= SMALLEST_RUNTIME) return;
  console.warn('  • electronDist holds a stand-in: no fuses are set, and the package will not run');
  Object.assign(config, { electronFuses: null });
}
