import { randomUUID } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { moveIncident, storageStatusOf } from '../../../main/station/moves';
import { Station } from '../../../main/station/station';
import { hashOfFile } from '../../../main/storage/attached-files';
import { copyIncident } from '../../../main/storage/copy-incident';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { readAttachedFile, readIncident } from '../../../main/storage/read-incident';
import { attachFile } from '../../../shared/coordination/attachments/commands';
import { scratchFolder } from '../../support/processes';
import { enter, NAMED, say, stationIn, textsIn } from '../../support/storage';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

const PHOTO = Buffer.from('Foto der Einsatzstelle');
const ATTACH = attachFile.with({
  ...{ name: 'Foto', kind: 'other', use: 'annex', personal: true },
  ...{ size: PHOTO.length, hash: hashOfFile(PHOTO) },
});

const MISHAPS = {
  moved: (path, folder) => renameSync(path, folder.file('Schreibtisch.elw')),
  deleted: (path) => rmSync(path),
  'deleted with its folder': (path) => rmSync(dirname(path), { recursive: true }),
  'robbed of its write-ahead log': (path) => rmSync(`${path}-wal`),
  emptied: (path) => truncateSync(path),
  'overwritten by an earlier copy': (path, folder) =>
    writeFileSync(path, readFileSync(folder.file('früh.elw'))),
  'replaced by an earlier copy': (path, folder) => renameSync(folder.file('früh.elw'), path),
  'overwritten by a text': (path) => writeFileSync(path, 'Einkaufsliste'),
};

async function incidentIn(station, folder) {
  const key = await station.create({ id: randomUUID(), author: '' });
  const writer = station.writer(key);
  await copyIncident(writer.path, folder.file('früh.elw'));
  enter(writer, NAMED);
  enter(writer, ATTACH, { id: 'photo', file: PHOTO });
  writer.tidy();
  say(writer, 'vorher');
  return { key, writer, path: writer.path };
}

function expectWhole(path, texts) {
  expect(textsIn(path)).toEqual(texts);
  expect([...readIncident(path).state.identities.values()]).toMatchObject([{ name: 'Mustermann' }]);
  expect(readAttachedFile(path, 'photo.0')).toEqual(PHOTO);
}

test.each(Object.keys(MISHAPS))(
  'an open file that is %s is written anew, and the crew is told',
  async (mishap) => {
    using folder = scratchFolder();
    using station = stationIn(folder.file('Daten'));
    const { key, writer, path } = await incidentIn(station, folder);
    MISHAPS[mishap](path, folder);
    // With no entry to prompt it.
    await expect
      .poll(() => storageStatusOf(station, key).warnings)
      .toContainEqual(expect.stringMatching(/neu geschrieben/));
    expectWhole(path, ['vorher']);
    expect(say(writer, 'nachher')).toBe('A5');
    expectWhole(path, ['vorher', 'nachher']);
  },
);

test.each(Object.keys(MISHAPS))(
  'an open file that is %s just before ELW ends is whole at the next launch, which says so',
  async (mishap) => {
    using folder = scratchFolder();
    const first = new Station(folder.file('Daten'));
    const { key, path } = await incidentIn(first, folder);
    MISHAPS[mishap](path, folder);
    first.close();
    expectWhole(path, ['vorher']);
    using station = stationIn(folder.file('Daten'));
    expect(storageStatusOf(station, key)).toMatchObject({ dismissible: true });
    station.notices.dismiss(key);
    expect(storageStatusOf(station, key).dismissible).toBeUndefined();
  },
);

test('no entry is acknowledged into a file that has gone, and a file that is merely touched is left alone', async () => {
  using folder = scratchFolder();
  using station = stationIn(folder.file('Daten'));
  const { key, writer, path } = await incidentIn(station, folder);
  utimesSync(path, 1, 1);
  say(writer, 'berührt');
  expect(station.notices.of(key)).toBeUndefined();
  rmSync(path);
  say(writer, 'sofort');
  expectWhole(path, ['vorher', 'berührt', 'sofort']);
});

test('a file that another connection has stored is written anew as well', async () => {
  using folder = scratchFolder();
  using station = stationIn(folder.file('Daten'));
  const { writer, path } = await incidentIn(station, folder);
  const other = new Database(path);
  other.prepare('UPDATE files SET bytes = ?').run(Buffer.from('nachgereicht'));
  other.close();
  writer.secure();
  rmSync(path);
  writer.secure();
  expect(String(readAttachedFile(path, 'photo.0'))).toBe('nachgereicht');
});

test('a copy with entries of its own that is put over the open file is merged', async () => {
  using folder = scratchFolder();
  using station = stationIn(folder.file('Daten'));
  const { writer, path } = await incidentIn(station, folder);
  const other = IncidentWriter.open(folder.file('früh.elw'), () => false);
  say(other, 'vom Stick');
  other.close();
  writeFileSync(path, readFileSync(folder.file('früh.elw')));
  say(writer, 'nachher');
  await expect.poll(() => readdirSync(dirname(path)).join()).not.toContain('beschaedigt');
  expect(textsIn(path).sort()).toEqual(['nachher', 'vom Stick', 'vorher']);
});

test('when the stick that holds the incident is pulled, nothing passes for saved, and the record is brought home from memory', async () => {
  using folder = scratchFolder();
  using station = stationIn(folder.file('Daten'));
  const { key, writer } = await incidentIn(station, folder);
  mkdirSync(folder.file('Stick'));
  await moveIncident(station, key, folder.file('Stick'));
  say(writer, 'unterwegs');
  rmSync(folder.file('Stick'), { recursive: true });
  expect(() => say(writer, 'verloren')).toThrow();
  await station.backups.finish();
  expect(storageStatusOf(station, key)).toMatchObject({ needsFolder: true });
  expect(existsSync(folder.file('Stick'))).toBe(false);
  expectWhole((await station.backups.of(key))[0].path, ['vorher', 'unterwegs']);

  await moveIncident(station, key, folder.file('Daten'));
  say(writer, 'daheim');
  expectWhole(station.files.homeOf(key), ['vorher', 'unterwegs', 'daheim']);
});

test('under steady typing, a copy of the file alone is at most a second behind', async () => {
  using folder = scratchFolder();
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  using station = stationIn(folder.file('Daten'));
  const writer = station.writer(await station.create({ id: randomUUID(), author: '' }));
  for (let n = 1; n <= 42; n++) {
    say(writer, `Meldung ${n}`);
    vi.advanceTimersByTime(250);
  }
  copyFileSync(writer.path, folder.file('Kopie.elw'));
  vi.useRealTimers();
  expect(textsIn(folder.file('Kopie.elw'))).toHaveLength(40);
});
