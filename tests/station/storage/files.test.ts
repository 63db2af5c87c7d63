import { copyFileSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { beforeAll, expect, test } from 'vitest';
import { Station } from '../../../main/station/station';
import { openDurable } from '../../../main/storage/database';
import { INCIDENT_FORMAT } from '../../../main/storage/incident-format';
import { BOCKHORN, elw, scratchFolder } from '../../support/processes';

function sql(path, script) {
  const database = new Database(path);
  try {
    database.exec(script);
  } finally {
    database.close();
  }
}

let sound;
beforeAll(() => {
  using folder = scratchFolder();
  elw('replay', BOCKHORN, '--out', folder.file('heil.elw'));
  sound = readFileSync(folder.file('heil.elw'));
});

const UNGUARDED = 'DROP TRIGGER events_never_change; DROP TRIGGER events_never_go;';

test.each([
  ['an empty file', (path) => writeFileSync(path, ''), 'keine ELW-Einsatzdatei'],
  ['a text', (path) => writeFileSync(path, 'Einkaufsliste'), 'keine ELW-Einsatzdatei'],
  [
    'a foreign database',
    (path) => sql(path, 'PRAGMA application_id = 0; PRAGMA journal_mode = WAL'),
    'keine ELW-Einsatzdatei',
  ],
  [
    'a newer version',
    (path) => sql(path, 'PRAGMA user_version = 99; PRAGMA journal_mode = WAL'),
    'neueren Programmversion',
  ],
  ['a file cut short', (path) => truncateSync(path, 10_000), 'beschädigt'],
  ['a missing table', (path) => sql(path, 'DROP TABLE heads'), 'beschädigt'],
  [
    'a changed count',
    (path) =>
      sql(path, `${UNGUARDED} UPDATE events SET body = replace(body, '"green":5', '"green":4')`),
    'Eintrag 9 passt nicht',
  ],
  [
    'a removed event',
    (path) => sql(path, `${UNGUARDED} DELETE FROM events WHERE seq = 5`),
    'Eintrag 5 fehlt',
  ],
  [
    'a removed end',
    (path) => sql(path, `${UNGUARDED} DELETE FROM events WHERE seq = 18`),
    'Das Ende',
  ],
])('%s is refused by name and left untouched', async (_case, spoil, cause) => {
  using folder = scratchFolder();
  using data = scratchFolder();
  const path = folder.file('Fund.elw');
  writeFileSync(path, sound);
  spoil(path);
  const before = readFileSync(path);
  const message = new RegExp(`„Fund.elw“.*${cause}`);

  expect(elw('verify', path)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  const station = new Station(data.path);
  await expect(station.adopt(path)).rejects.toThrow(message);
  copyFileSync(path, station.pathOf('Fund'));
  expect(() => station.writer('Fund')).toThrow(message);
  station.close();

  expect(readFileSync(path)).toEqual(before);
  expect(readFileSync(station.pathOf('Fund'))).toEqual(before);
  expect(readdirSync(folder.path)).toEqual(['Fund.elw']);
});

test.each([
  "UPDATE events SET type = 'x'",
  'DELETE FROM events',
  'REPLACE INTO events SELECT * FROM events',
])('the file itself refuses: %s', (statement) => {
  using folder = scratchFolder();
  elw('replay', BOCKHORN, '--out', folder.file('a.elw'));
  expect(() => sql(folder.file('a.elw'), statement)).toThrow('immutable');
});

test('a commit is synced to the disk', () => {
  using folder = scratchFolder();
  const database = openDurable(folder.file('a.elw'), INCIDENT_FORMAT);
  const settings = ['journal_mode', 'synchronous', 'fullfsync'].map((name) =>
    database.pragma(name, { simple: true }),
  );
  database.close();
  expect(settings).toEqual(['wal', 2, 1]);
});

test('a migration runs after a backup, and a failing one changes nothing', () => {
  using folder = scratchFolder();
  const path = folder.file('a.db');
  const format = (...migrations) => ({
    applicationId: 1,
    migrations: ['CREATE TABLE t (a); INSERT INTO t VALUES (7)', ...migrations],
  });
  openDurable(path, format()).close();
  expect(() => openDurable(path, format('DELETE FROM t; NONSENSE'))).toThrow('syntax');
  const database = openDurable(path, format('ALTER TABLE t ADD b DEFAULT 8'));
  expect(database.prepare('SELECT * FROM t').all()).toEqual([{ a: 7, b: 8 }]);
  database.close();
  expect(readdirSync(folder.path).some((name) => /^a\.db\.v1-.*backup$/.test(name))).toBe(true);
});
