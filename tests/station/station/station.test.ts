import { randomUUID } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Station } from '../../../main/station/station';
import { copyIncident } from '../../../main/storage/copy-incident';
import { readIncident } from '../../../main/storage/read-incident';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { BOCKHORN, elw, scratchFolder } from '../../support/processes';

const write = (station, key, id = randomUUID()) =>
  station
    .writer(key)
    .submit(
      { id, author: '', position: '', command: writeEntry.with({ text: 'x' }) },
      { now: Date.now() },
    ).number;

test('numbers run on after a restart, and a restored file goes on under new letters', async () => {
  using folder = scratchFolder();
  let station = new Station(folder.path);
  const key = await station.create({ id: randomUUID(), author: '' });
  await copyIncident(station.pathOf(key), folder.file('backup.elw'));
  expect(write(station, key, 'once')).toBe('A2');
  station.close();

  station = new Station(folder.path);
  expect([write(station, key, 'once'), write(station, key)]).toEqual(['A2', 'A3']);
  station.close();

  copyFileSync(folder.file('backup.elw'), station.pathOf(key));
  station = new Station(folder.path);
  expect(write(station, key)).toMatch(/^[B-Z]{2}1$/);
  station.close();
  expect(readIncident(station.pathOf(key)).heads).toHaveLength(2);
});

test('opening a file from elsewhere works on a copy, and opening it again finds that copy', async () => {
  using folder = scratchFolder();
  const original = folder.file('stick.elw');
  elw('replay', BOCKHORN, '--out', original);
  const station = new Station(folder.file('data'));
  const key = await station.adopt(original);
  expect(write(station, key)).toMatch(/^[B-Z]{2}1$/);
  expect(await station.adopt(original)).toBe(key);
  station.close();
  expect(readIncident(original).events).toHaveLength(18);
});

test('an entry that the disk refuses is not in the state, and its retry is saved', async () => {
  using folder = scratchFolder();
  const station = new Station(folder.path);
  const key = await station.create({ id: randomUUID(), author: '' });
  const { database } = station.writer(key);
  database.pragma('query_only = ON');
  expect(() => write(station, key, 'retried')).toThrow('readonly');
  expect(station.writer(key).state.eventCount).toBe(1);
  database.pragma('query_only = OFF');
  expect(write(station, key, 'retried')).toBe('A2');
  station.close();
  expect(readIncident(station.pathOf(key)).events).toHaveLength(2);
});
