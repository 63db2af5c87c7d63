import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import {
  cpSync,
  globSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { listPackage } from '@electron/asar';
import { getConfig } from 'app-builder-lib/out/util/config/config.js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import afterPack from '../../../main/launch/after-pack.js';
import { missingImports } from '../../../main/launch/missing-imports.js';
import { packageFolder, ROOT } from '../../../main/launch/project.js';
import { readIncident } from '../../../main/storage/read-incident';
import { Supervisor } from '../../../main/supervision/supervisor';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { askLan, join as joinIncident, openSocket, pair, switchOn } from '../../support/lan';
import { GRANT, noticesIn, titleOf } from '../../support/licences';
import { picture } from '../../support/maps';
import { pdfText } from '../../support/pdf-text';
import { attach, BOCKHORN, clientOf, scratchFolder, upload } from '../../support/processes';
import { HAS_SOCAT, serialRadio } from '../../support/radio';
import { plainChildren } from '../../support/utility-process';

const node = (...args) => spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });

describe.runIf(process.platform === 'linux')('the desktop package', () => {
  let folder;
  let archived;
  const inApp = (path = '') => folder.file(`resources/app.asar.unpacked/${path}`);

  beforeAll(() => {
    folder = scratchFolder();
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
    renameSync(folder.file(`out/${unpacked}/resources`), folder.file('resources'));
    archived = listPackage(folder.file('resources/app.asar'));
  }, 180_000);
  afterAll(() => folder[Symbol.dispose]());

  /** The packed station, started as the window starts it. */
  async function packedStation() {
    const dataFolder = folder.file(randomUUID());
    const { fork } = plainChildren({ asInElectron: true, entry: inApp('dist/main/cli.js') });
    const supervisor = await Supervisor.start({ fork, dataFolder, onTrouble: () => undefined });
    return {
      ...supervisor.access,
      ...clientOf(supervisor.access),
      dataFolder,
      textsOf: (key) =>
        readIncident(join(dataFolder, 'Einsaetze', `${key}.elw`)).state.lines.map(
          ({ text }) => text,
        ),
      [Symbol.asyncDispose]: () => supervisor.stop(),
    };
  }

  test('holds few files, SQLite for each system, and no Node or tests', () => {
    expect(archived).toEqual(expect.arrayContaining(['/package.json', '/dist/main/desktop.js']));
    expect(archived.length).toBeLessThan(1000);
    expect(readdirSync(inApp())).toEqual(['dist', 'node_modules', 'package.json', 'resources']);
    expect(archived.filter((path) => /^\/node_modules\/node(-linux|-bin|$)/.test(path))).toEqual(
      [],
    );
    for (const system of ['win32', 'darwin', 'linux'])
      expect(
        globSync(`node_modules/better-sqlite3/**/${system}*.node`, { cwd: inApp() }),
      ).not.toEqual([]);
  });

  test.each(['win32-x64', 'darwin-x64+arm64', 'linux-x64'])(
    'holds the serial binary for %s',
    (system) => {
      const binaries = readdirSync(
        inApp(`node_modules/@serialport/bindings-cpp/prebuilds/${system}`),
      );
      expect(binaries).toContainEqual(expect.stringMatching(/\.node$/));
    },
  );

  test('holds the licence of each package in it', () => {
    const notices = noticesIn(inApp());
    const folders = archived
      .filter((path) => /node_modules\/(@[^/]+\/)?[^/]+\/package\.json$/.test(path))
      .map((path) => dirname(inApp(path)));
    expect(folders.length).toBeGreaterThan(10);
    for (const installed of folders)
      expect(notices.get(titleOf(installed)), installed).toMatch(GRANT);
  });

  test('is not built where a library of a library is missing', () => {
    cpSync(folder.file('resources'), folder.file('lacking'), { recursive: true });
    rmSync(folder.file('lacking/app.asar.unpacked/node_modules/restructure'), { recursive: true });
    const packager = { config: {}, getResourcesDir: () => folder.file('lacking') };
    expect(() => afterPack({ packager })).toThrow(/fontkit.* needs restructure/);
  });

  test('finds its files beside the archive when it is started from inside', () => {
    for (const part of ['dist', 'package.json'])
      cpSync(inApp(part), folder.file(`inside/app.asar/${part}`), { recursive: true });
    symlinkSync(inApp('node_modules'), folder.file('inside/app.asar/node_modules'));
    symlinkSync(inApp(), folder.file('inside/app.asar.unpacked'));
    const cli = folder.file('inside/app.asar/dist/main/cli.js');
    expect(node(cli, 'replay', BOCKHORN, '--out', folder.file('c.elw')).stderr).toBe('');
  });

  test('replays, reports, proposes, and reads and writes lists', async () => {
    const packed = (...args) => node(inApp('dist/main/cli.js'), ...args).stderr;
    const data = ['--data', folder.file('Daten')];
    expect(packed('replay', BOCKHORN, '--out', folder.file('a.elw'))).toBe('');
    expect(packed('report', folder.file('a.elw'), '--out', folder.file('a.pdf'), ...data)).toBe('');
    expect(await pdfText(readFileSync(folder.file('a.pdf')))).toContain('Patienten: 10');
    expect(packed('propose', folder.file('a.elw'))).toBe('');
    writeFileSync(folder.file('a.csv'), 'Klinik\nNord');
    expect(packed('import', 'hospitals', folder.file('a.csv'), ...data)).toBe('');
    expect(packed('list', 'hospitals', '--out', folder.file('a.xlsx'), ...data)).toBe('');
    expect(packed('import', 'hospitals', folder.file('a.xlsx'), ...data)).toBe('');
    expect(packed('report', '--blank', '--out', folder.file('b.pdf'), ...data)).toBe('');
  });

  test('prints, exports, attaches and backs up in its workers', async () => {
    await using station = await packedStation();
    const key = await station.newIncident({ exercise: 'zugunglueck' });
    const get = (part) => station.request('GET', `/api/incidents/${key}/${part}`);
    expect(await attach(station, key, 'a.png', picture(), 'background')).toMatchObject({
      status: 'saved',
    });
    await station.request('POST', '/api/storage/second-folder', { folder: '' });
    expect(readdirSync(join(station.dataFolder, 'Sicherungen'))).toContainEqual(
      expect.stringMatching(/\.elw$/),
    );
    for (const part of ['proposal', 'exports/xlsx', 'documents/lagekarte'])
      expect([part, (await get(part)).status]).toEqual([part, 200]);

    await station.submit(key, writeEntry.with({ text: 'Yılmaz → Ждан' }));
    const logbook = await (await get('documents/einsatztagebuch')).arrayBuffer();
    expect(await pdfText(logbook)).toMatch(/Yılmaz ?→ ?Ждан/);
  });

  test.runIf(HAS_SOCAT)('hears a radio on a serial port', async () => {
    await using radio = await serialRadio(folder.file('tty'));
    await using station = await packedStation();
    const key = await station.newIncident();
    await station.request('POST', '/api/radio', { address: radio.address, texts: true });
    await expect.poll(() => radio.passesOn('3,130')).toBe(true);
    radio.text(1, 'Vom Funkgerät');
    await expect.poll(() => station.textsOf(key)).toContain('Vom Funkgerät');
  });

  test('serves a tablet its page and the record, and takes its entry', async () => {
    await using station = await packedStation();
    const key = await station.newIncident();
    const address = await switchOn(station);
    const [, script] = /src="(.*?)"/.exec((await askLan(address, 'GET', '/')).body);
    expect((await askLan(address, 'GET', script)).status).toBe(200);

    const headers = await pair(station, address, key, { role: 'radio' });
    const { socket, messages } = await openSocket(address, `/api/incidents/${key}/events`, headers);
    const command = writeEntry.with({ text: 'Vom Tablet' });
    const body = { id: randomUUID(), author: 'Tablet', position: 'radio', command };
    await askLan(address, 'POST', `/api/incidents/${key}/commands`, { headers, body });
    await expect.poll(() => messages.join()).toContain('Vom Tablet');
    socket.terminate();
  });

  test('links with a second ELW, and merges the stick of a third', async () => {
    await using host = await packedStation();
    await using guest = await packedStation();
    await using third = await packedStation();
    const copyOf = async (station, key) =>
      (await station.request('GET', `/api/incidents/${key}/copy`)).arrayBuffer();
    const key = await host.newIncident();
    const guestKey = await joinIncident(guest, host, key);
    await guest.submit(guestKey, writeEntry.with({ text: 'Vom Gast' }));
    await expect.poll(() => host.textsOf(key)).toContain('Vom Gast');

    const taken = await upload(third, '/api/incidents/import?name=a.elw', await copyOf(host, key));
    await third.submit(taken.key, writeEntry.with({ text: 'Vom Stick' }));
    await upload(host, `/api/incidents/${key}/merge?name=b.elw`, await copyOf(third, taken.key));
    await expect.poll(() => guest.textsOf(guestKey)).toContain('Vom Stick');
  });
});

test('an import counts as missing however it is spelled, and where only a folder above has it', () => {
  using folder = scratchFolder();
  mkdirSync(folder.file('node_modules/above'), { recursive: true });
  mkdirSync(folder.file('app'));
  writeFileSync(folder.file('node_modules/above/index.js'), '');
  writeFileSync(folder.file('app/a.mjs'), `import 'node:fs'; import 'above'; import('./b.mjs');`);
  writeFileSync(
    folder.file('app/b.mjs'),
    `export * from 'peer'; require('plain'); (__require())('bundled'); new URL('./a.trie', import.meta.url);`,
  );
  expect(missingImports(folder.file('app'), ['a.mjs'])).toEqual([
    'a.mjs needs above',
    ...['peer', 'plain', 'bundled', './a.trie'].map((name) => `b.mjs needs ${name}`),
  ]);
});

test('each launch of the portable program has its own folder, and no build asks for the keychain', async () => {
  const { portable, electronFuses } = await getConfig(ROOT, null, null);
  expect(portable.unpackDirName).toBe(true);
  expect(readFileSync(join(ROOT, portable.splashImage), 'latin1')).toMatch(/^BM/);
  expect(electronFuses.enableCookieEncryption).toBe(false);
  // `true` works against the option's documentation, so an update of the builder must not change this line.
  expect(
    readFileSync(join(packageFolder('app-builder-lib'), 'out/targets/nsis/NsisTarget.js'), 'utf8'),
  ).toContain('if (typeof unpackDirName === "string" || !unpackDirName) {');
});
