import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { storageStatusOf } from '../../../main/station/moves';
import { Station } from '../../../main/station/station';
import { readIncident } from '../../../main/storage/read-incident';
import { scratchFolder } from '../../support/processes';
import { say, textsIn } from '../../support/storage';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

function onDatabase(path, use) {
  using database = Object.assign(new Database(path), { [Symbol.dispose]: () => database.close() });
  return use(database);
}

const changing = (assignment) => (path) =>
  onDatabase(path, (database) =>
    database.exec(
      `DROP TRIGGER events_never_change; UPDATE events SET ${assignment} WHERE seq = 3`,
    ),
  );

function wipeIndex(path) {
  const query = `SELECT rootpage FROM sqlite_schema WHERE type = 'index' AND tbl_name = 'events'`;
  const page = onDatabase(path, (database) => database.prepare(query).pluck().get());
  writeFileSync(path, readFileSync(path).fill(0, (page - 1) * 4096, page * 4096));
}

const DAMAGE = {
  'a wiped index': wipeIndex,
  'a changed type': changing(`type = 'x'`),
  'a changed place': changing('seq = 99'),
  'a changed hash': changing(`hash = 'x'`),
};

async function damagedIncident(folder, damage) {
  const station = new Station(folder.path);
  const key = await station.create({ id: randomUUID(), author: '' });
  for (const text of ['Eins', 'Zwei']) say(station.writer(key), text);
  const path = station.pathOf(key);
  station.close();
  DAMAGE[damage](path);
  expect(() => readIncident(path)).toThrow('beschädigt');
  return { key, path };
}

const warningsAt = (station, key) => JSON.stringify(storageStatusOf(station, key));

test.each(Object.keys(DAMAGE))(
  'a file with %s, whose entries are all whole, is written anew before the next one, and the crew is told',
  async (damage) => {
    using folder = scratchFolder();
    const { key, path } = await damagedIncident(folder, damage);
    const station = new Station(folder.path);
    say(station.writer(key), 'Drei');
    expect(warningsAt(station, key)).toMatch(/Einsatzdatei war beschädigt.*Datenträger prüfen/);
    station.close();
    expect(textsIn(path).slice(-3)).toEqual(['Eins', 'Zwei', 'Drei']);
    expect(readdirSync(dirname(path)).length).toBeGreaterThan(1);
  },
);

test('the crew is told of damaged tables even if nothing is entered', async () => {
  using folder = scratchFolder();
  const { key, path } = await damagedIncident(folder, 'a wiped index');
  const station = new Station(folder.path);
  station.writer(key);
  await expect.poll(() => warningsAt(station, key)).toContain('war beschädigt');
  station.close();
  expect(textsIn(path).slice(-2)).toEqual(['Eins', 'Zwei']);
});
