import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { beforeEach, expect, test, vi } from 'vitest';
import { storageStatusOf } from '../../../main/station/moves';
import { Station } from '../../../main/station/station';
import { renameDatabase, writeWhole } from '../../../main/storage/write-whole';
import { scratchFolder } from '../../support/processes';
import { say, stationIn, textsIn } from '../../support/storage';

const system = vi.hoisted(() => {
  const system = {
    host: '',
    isNetwork: false,
    /** How many renames a virus scanner will yet prevent. */
    held: 0,
    scanned:
      (rename) =>
      (...paths) => {
        if (system.held-- > 0) throw Object.assign(new Error('held'), { code: 'EPERM' });
        return rename(...paths);
      },
  };
  return system;
});
vi.mock('node:os', async (original) => ({ ...(await original()), hostname: () => system.host }));
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  return { ...fs, rename: system.scanned(fs.rename) };
});
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const SMB2 = 0xfe534d42;
  const statfsSync = (path) => ({
    ...fs.statfsSync(path),
    ...(system.isNetwork && { type: SMB2 }),
  });
  return { ...fs, statfsSync, renameSync: system.scanned(fs.renameSync) };
});

beforeEach(() => void Object.assign(system, { host: 'elw-1', isNetwork: false, held: 0 }));

const create = (station) => station.create({ id: randomUUID(), author: '' });

test('a rename waits for a virus scanner, but not for ever', async () => {
  using folder = scratchFolder();
  system.held = 3;
  await writeWhole(folder.file('a'), (path) => writeFileSync(path, 'ganz'));
  system.held = 3;
  renameDatabase(folder.file('a'), folder.file('b'));
  expect(readFileSync(folder.file('b'), 'utf8')).toBe('ganz');
  system.held = Infinity;
  expect(() => renameDatabase(folder.file('b'), folder.file('c'))).toThrow('held');
});

test('a station keeps its id and its numbers when the computer is renamed, and a clone is another', async () => {
  using folder = scratchFolder();
  const first = new Station(folder.file('Daten'));
  const key = await create(first);
  first.close();
  cpSync(folder.file('Daten'), folder.file('Klon'), { recursive: true });

  system.host = 'dhcp-17.fritz.box';
  using renamed = stationIn(folder.file('Daten'));
  expect([renamed.id, say(renamed.writer(key), 'weiter')]).toEqual([first.id, 'A2']);
  system.host = 'elw-2';
  using clone = stationIn(folder.file('Klon'));
  expect(clone.id).not.toBe(first.id);
});

test('a station of version 0.1.0 keeps its id and its numbers', async () => {
  using folder = scratchFolder();
  const first = new Station(folder.path);
  const key = await create(first);
  first.close();
  new Database(folder.file('station.sqlite'))
    .exec(`DROP TABLE launch; UPDATE logs SET place = replace(place, '${first.id}', 'elw-1')`)
    .close();
  using station = stationIn(folder.path);
  expect([station.id, say(station.writer(key), 'weiter')]).toEqual([first.id, 'A2']);
});

test.runIf(process.platform === 'linux')(
  'on a network drive there is no write-ahead log, a warning, and a crash in a commit is undone',
  async () => {
    using folder = scratchFolder();
    system.isNetwork = true;
    using station = stationIn(folder.file('Daten'));
    const key = await create(station);
    const writer = station.writer(key);
    say(writer, 'eins');
    say(writer, 'zwei');
    expect(existsSync(`${writer.path}-wal`)).toBe(false);
    expect(station.notices.of(key)).toBeUndefined();
    expect(storageStatusOf(station, key).warnings).toContainEqual(
      expect.stringMatching(/Netzlaufwerk/),
    );

    writer.database.pragma('cache_size = 1');
    writer.inOneCommit(() => {
      for (let n = 0; n < 20; n++) say(writer, 'halb '.repeat(2000));
      cpSync(folder.file('Daten/Einsaetze'), folder.file('Absturz/Einsaetze'), { recursive: true });
    });
    using restarted = stationIn(folder.file('Absturz'));
    expect(textsIn(restarted.pathOf(key))).toEqual(['eins', 'zwei']);
  },
);
