import { spawnSync } from 'node:child_process';
import { installFromDebian, IS_DEBIAN } from './debian.js';

const hasSocat = () => spawnSync('socat', ['-V']).status === 0;

if (!hasSocat() && IS_DEBIAN) installFromDebian('socat');
if (!hasSocat()) {
  console.error('No socat found, which the tests of a serial port need.');
  // Elsewhere those tests are skipped. On Debian, where CI runs, that must not pass unnoticed.
  if (IS_DEBIAN) process.exit(1);
}
