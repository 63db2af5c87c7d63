import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { moveIncident, storageStatusOf } from '../../../main/station/moves';
import { mergeFiles } from '../../../main/storage/merge-incident';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { stationAt } from '../../support/in-process';
import { scratchFolder } from '../../support/processes';
import { post, write } from '../../support/served-incident';
import { textsIn } from '../../support/storage';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

test('work goes on in another folder, is found there after a restart, and comes home again', async () => {
  using folder = scratchFolder();
  const data = folder.file('Daten');
  const stick = folder.file('Stick');
  mkdirSync(stick);
  const first = await stationAt(data);
  const key = await first.newIncident();
  await write(first, key, 1, 1);
  first.protect(key, true);
  expect(await first.submit(key, writeEntry.with({ text: 'wartet' }), { id: 'waiting' })).toEqual({
    message: 'Kein Zugriff oder schreibgeschützt.',
  });
  await post(first, `/api/incidents/${key}/move`, { folder: stick });
  expect(
    (await first.submit(key, writeEntry.with({ text: 'wartet' }), { id: 'waiting' })).number,
  ).toMatch(/^[B-Z]{2}1$/);
  await first.stop();

  renameSync(stick, folder.file('abgezogen'));
  await using station = await stationAt(data);
  expect((await (await station.request('GET', '/api/incidents')).json()).incidents).toMatchObject([
    { readable: false, problem: expect.stringMatching(/liegt in .*Stick/) },
  ]);
  renameSync(folder.file('abgezogen'), stick);
  await write(station, key, 2, 2);
  await post(station, `/api/incidents/${key}/move`, { folder: data });
  rmSync(stick, { recursive: true });
  await write(station, key, 3, 3);
  expect(textsIn(`${data}/Einsaetze/${key}.elw`)).toEqual([
    'Meldung 1.',
    'wartet',
    'Meldung 2.',
    'Meldung 3.',
  ]);
});

test('one file that two stations open becomes two copies, which merge', async () => {
  using folder = scratchFolder();
  await using first = await stationAt(folder.file('eins'));
  await using second = await stationAt(folder.file('zwei'));
  const key = await first.newIncident();
  expect(await first.station.adopt(first.fileOf(key))).toBe(key);
  const copy = await second.station.adopt(first.fileOf(key));
  await write(first, key, 1, 1);
  await write(second, copy, 2, 2);
  await mergeFiles(first.fileOf(key), second.fileOf(copy), folder.file('beide.elw'));
  expect(textsIn(folder.file('beide.elw'))).toEqual(['Meldung 1.', 'Meldung 2.']);
});

test('a move holds where the data folder takes no note of it, and only one runs at a time', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.file('Daten'));
  const key = await station.newIncident();
  // Folders in the places of both files fail as a read-only disk would, even for root.
  rmSync(folder.file('Daten/reserve.bin'));
  for (const name of ['Daten/reserve.bin', `Daten/Einsaetze/${key}.umgezogen`, 'Stick'])
    mkdirSync(folder.file(name));
  const moves = await Promise.allSettled(
    [1, 2].map(() => moveIncident(station.station, key, folder.file('Stick'))),
  );
  expect(moves.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  await write(station, key, 1, 1);
  expect(
    await (await station.request('GET', `/api/incidents/${key}/exports/csv`)).text(),
  ).toContain('Meldung 1.');
  expect(storageStatusOf(station.station, key).warnings).toContainEqual(
    expect.stringMatching(/nicht merken/),
  );
});
