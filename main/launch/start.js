import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { electronRuntime, hasDisplay } from './electron-runtime.js';
import { handOver, packageFolder, ROOT, runCli, suitableNode } from './project.js';

const DOWNLOAD_TIMEOUT = 300_000;
/** A window that fails sooner than this has not started at all. */
const STARTUP_TIME = 10_000;

/** @returns {string | undefined} the runtime, downloaded on first use */
function obtainRuntime() {
  if (!electronRuntime()) {
    const installer = join(packageFolder('electron'), 'install.js');
    spawnSync(suitableNode(), [installer], {
      stdio: ['ignore', 2, 'ignore'],
      timeout: DOWNLOAD_TIMEOUT,
    });
  }
  return electronRuntime();
}

/** @returns {Promise<string | undefined>} why there is no window, if there is none */
async function runWindow() {
  if (!hasDisplay()) return 'Kein Bildschirm gefunden';
  const runtime = obtainRuntime();
  if (!runtime) return 'Die Electron-Laufzeit fehlt und ließ sich nicht laden';
  // Editors built on Electron pass this on, and it would turn the runtime into a plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  const started = Date.now();
  const code = await handOver(runtime, [ROOT, ...process.argv.slice(2)]);
  if (code !== 0 && Date.now() - started < STARTUP_TIME)
    return 'Das Fenster ließ sich nicht öffnen';
  process.exitCode = code;
  return undefined;
}

const obstacle = await runWindow();
if (obstacle) {
  console.error(`${obstacle}; ELW läuft stattdessen im Browser.`);
  await runCli(['serve', ...process.argv.slice(2)]);
}
