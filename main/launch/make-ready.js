// Installs and builds whatever a checkout lacks. It reports on standard error only, because
// standard output belongs to the command that follows.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder, ROOT, suitableNode } from './project.js';

const SOURCES = [
  'main',
  'renderer',
  'shared',
  'resources/icons',
  'vite.config.ts',
  'package.json',
  'package-lock.json',
];

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {void}
 */
function run(program, args) {
  const { status } = spawnSync(program, args, { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs `make` unless `stamp` shows that it has run for the inputs as they are now.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} make
 * @returns {void}
 */
function unlessCurrent(stamp, inputs, make) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap((input) => filesIn(join(ROOT, input)))) {
    hash.update(file.slice(ROOT.length)).update(readFileSync(file));
  }
  const digest = hash.digest('hex');
  const path = join(ROOT, stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  make();
  writeFileSync(path, digest);
}

// npm also runs this as `prepare` at the end of an install, and it must not start another install then.
const installing =
  process.env.npm_lifecycle_event === 'prepare' && process.env.npm_command !== 'pack';

unlessCurrent('node_modules/.elw-installed', ['package-lock.json'], () => {
  if (installing) return;
  console.error('ELW installiert seine Pakete …');
  // `npm ci` empties node_modules first, and Windows cannot delete the Node that runs from there.
  const verb = process.execPath.startsWith(ROOT) ? ['install', '--no-save'] : ['ci'];
  const npm = process.env.npm_execpath ?? '';
  run(process.execPath, [
    npm,
    ...verb,
    '--include=dev',
    '--dry-run=false',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ]);
});

unlessCurrent('dist/.built', SOURCES, () => {
  run(suitableNode(), [join(packageFolder('vite'), 'bin/vite.js'), 'build', '--app']);
});
