// Plain JavaScript: this folder runs on the system's Node, before anything is installed or built.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const OLDEST_NODE = 22;

/**
 * @param {string} name
 * @returns {string} the folder of an installed package
 */
export function packageFolder(name) {
  return dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
}

/** @returns {string} a Node that can run the station: this one, or else the dependency */
export function suitableNode() {
  if (Number.parseInt(process.versions.node, 10) >= OLDEST_NODE) return process.execPath;
  const bundled = join(
    packageFolder('node'),
    'bin',
    process.platform === 'win32' ? 'node.exe' : 'node',
  );
  if (existsSync(bundled)) return bundled;
  throw new Error(
    `ELW braucht Node ${OLDEST_NODE} oder neuer. Bitte aktualisieren, oder das Installationsskript des Pakets „node“ zulassen.`,
  );
}

/**
 * Runs a program in this one's place, passing signals on.
 * @param {string} program
 * @param {string[]} args
 * @returns {Promise<number>} its exit code
 */
export function handOver(program, args) {
  const child = spawn(program, args, { stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  return new Promise((resolve) => {
    child.on('error', () => resolve(1));
    child.on('exit', (code) => resolve(code ?? 1));
  });
}

/**
 * @param {string[]} args
 * @returns {Promise<void>} once the command line has run, and has set the exit code
 */
export async function runCli(args) {
  const cli = join(ROOT, 'dist/main/cli.js');
  const node = suitableNode();
  if (node !== process.execPath) {
    process.exitCode = await handOver(node, [cli, ...args]);
    return;
  }
  process.argv = [node, cli, ...args];
  await import(pathToFileURL(cli).href);
}
