import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { expect, test } from 'vitest';
import { packageFolder, ROOT } from '../../main/launch/project.js';
import { pdfText } from '../support/pdf-text';
import { BOCKHORN, scratchFolder } from '../support/processes';

const node = (...args) => spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });

test.runIf(process.platform === 'linux')(
  'the desktop package holds all that the station needs, and no Node or tests',
  async () => {
    using folder = scratchFolder();
    mkdirSync(folder.file('stand-in/resources'), { recursive: true });
    writeFileSync(folder.file('stand-in/electron'), '#!/bin/sh\n', { mode: 0o755 });
    const packing = node(
      join(packageFolder('electron-builder'), 'cli.js'),
      '--linux',
      'dir',
      `-c.electronDist=${folder.file('stand-in')}`,
      `-c.directories.output=${folder.file('out')}`,
    );
    expect(packing.status, packing.stdout).toBe(0);

    const unpacked = readdirSync(folder.file('out')).find((name) => name.endsWith('-unpacked'));
    extractAll(folder.file(`out/${unpacked}/resources/app.asar`), folder.file('app'));
    expect(readdirSync(folder.file('app'))).toEqual([
      'dist',
      'node_modules',
      'package.json',
      'resources',
    ]);
    expect(
      readdirSync(folder.file('app/node_modules')).filter((name) =>
        /^node(-linux|-bin|$)/.test(name),
      ),
    ).toEqual([]);
    expect(readdirSync(folder.file('app/dist/renderer'))).toContain('index.html');

    const packed = (...args) => node(folder.file('app/dist/main/cli.js'), ...args).stderr;
    expect(packed('replay', BOCKHORN, '--out', folder.file('a.elw'))).toBe('');
    expect(packed('report', folder.file('a.elw'), '--out', folder.file('a.pdf'))).toBe('');
    expect(packed('propose', folder.file('a.elw'))).toBe('');
    expect(await pdfText(readFileSync(folder.file('a.pdf')))).toContain('Patienten: 10');
  },
);
