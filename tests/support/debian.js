import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

export const IS_DEBIAN =
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

export function run(program, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(program, args, { stdio: ['ignore', 'ignore', 'inherit'], env });
}

export function installFromDebian(...packages) {
  console.error(`Installing ${packages.join(', ')} from Debian …`);
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  run(...asRoot, 'apt-get', 'update');
  run(...asRoot, 'apt-get', 'install', '--yes', '--no-install-recommends', ...packages);
}
