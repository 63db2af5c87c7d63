import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { storageStatusOf } from '../../../main/station/moves';
import { closeIncident } from '../../../shared/office/closing/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { stationAt } from '../../support/in-process';
import { scratchFolder } from '../../support/processes';
import { incidentsIn, post, write } from '../../support/served-incident';
import { NAMED, textsIn } from '../../support/storage';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

test('backups go to both folders; a pulled stick gets a warning, harms nothing, and catches up', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.file('Daten'));
  const key = await station.newIncident();
  const stick = folder.file('Stick');
  const onIt = folder.file('Stick/ELW-Sicherungen');
  expect((await post(station, '/api/storage/second-folder', { folder: stick })).message).toMatch(
    /gibt es nicht/,
  );
  mkdirSync(stick);
  await post(station, '/api/storage/second-folder', { folder: stick });
  expect(incidentsIn(onIt)).toHaveLength(1);

  renameSync(stick, folder.file('abgezogen'));
  for (let n = 1; n <= 4; n++) {
    await write(station, key, n, n);
    await station.backUp();
  }
  expect(storageStatusOf(station.station, key).warnings).toContainEqual(
    expect.stringMatching(/Steckt der Stick/),
  );
  expect(readdirSync(folder.path)).not.toContain('Stick');
  expect(incidentsIn(folder.file('Daten/Sicherungen'))).toHaveLength(3);

  renameSync(folder.file('abgezogen'), stick);
  await station.backUp();
  expect(station.station.backups.statusOf(key).warnings).toEqual([]);
  expect(textsIn(`${onIt}/${key}_5-Eintraege.elw`)).toHaveLength(4);
});

test('closing backs up at once, and an erasure leaves no name in any backup', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.path);
  const key = await station.newIncident();
  const named = () =>
    incidentsIn(folder.file('Sicherungen')).map((name) =>
      readFileSync(folder.file(`Sicherungen/${name}`)).includes('Mustermann'),
    );
  await station.submit(key, NAMED);
  await station.backUp();
  await station.submit(key, closeIncident.with({}));
  await expect.poll(named).toEqual([true, true]);
  await station.submit(key, erasePersonalData.with({}));
  await expect.poll(named).toEqual([false]);
});
