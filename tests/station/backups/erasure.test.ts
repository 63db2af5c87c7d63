import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Station } from '../../../main/station/station';
import { copyIncident } from '../../../main/storage/copy-incident';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { readIncident } from '../../../main/storage/read-incident';
import { closeIncident } from '../../../shared/office/closing/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { scratchFolder } from '../../support/processes';
import { enter, filesWith, NAMED, say, stationIn, textsIn } from '../../support/storage';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

async function closedIncident(station, stick) {
  const key = await station.create({ id: randomUUID(), author: '' });
  enter(station.writer(key), NAMED);
  enter(station.writer(key), closeIncident.with({}));
  mkdirSync(stick);
  await station.backups.chooseSecondFolder(stick);
  return key;
}

test('an erasure that a crash cut short is finished at the next launch, and on the stick once that is back', async () => {
  using folder = scratchFolder();
  using before = scratchFolder();
  const first = new Station(before.path);
  const key = await closedIncident(first, folder.file('Stick'));
  const writer = first.writer(key);
  writer.tidy();
  writeFileSync(folder.file(`Stick/ELW-Sicherungen/.${randomUUID()}.tmp`), 'Mustermann');
  // The folder as a crash leaves it: the erasure is committed, and nothing else has happened.
  writer.tidy = () => undefined;
  enter(writer, erasePersonalData.with({}));
  cpSync(before.path, folder.file('Daten'), { recursive: true });
  first.close();
  renameSync(folder.file('Stick'), folder.file('abgezogen'));
  expect(filesWith('Mustermann', folder.file('Daten'))).toEqual(
    expect.arrayContaining([`Einsaetze/${key}.elw`, `Sicherungen/${key}_3-Eintraege.elw`]),
  );

  using station = stationIn(folder.file('Daten'));
  await station.backups.catchUp();
  expect(filesWith('Mustermann', folder.file('Daten'))).toEqual([]);
  renameSync(folder.file('abgezogen'), folder.file('Stick'));
  await station.backups.catchUp();
  expect(filesWith('Mustermann', folder.path)).toEqual([]);
  expect(readdirSync(folder.file('Stick/ELW-Sicherungen'))).toEqual([`${key}_4-Eintraege.elw`]);
  expect(station.opened(key)).toBeUndefined();
});

test('an erasure reaches every copy in the data folder, costs none an entry, and spares other incidents', async () => {
  using folder = scratchFolder();
  using station = stationIn(folder.file('Daten'));
  const key = await closedIncident(station, folder.file('Stick'));
  mkdirSync(folder.file('Daten/Alt'));
  const copies = [
    'Daten/Einsaetze/Zwilling.elw',
    'Daten/Einsaetze/Offen.elw',
    'Daten/Alt/von Hand.elw',
    'Daten/Sicherungen/Gelöscht_3-Eintraege.elw',
    'Stick/ELW-Sicherungen/Gelöscht_3-Eintraege.elw',
  ].map(folder.file);
  for (const path of [...copies, folder.file('Daten/Sicherungen/Zwilling_3-Eintraege.elw')])
    await copyIncident(station.pathOf(key), path);
  const twin = IncidentWriter.open(copies[0], () => false);
  say(twin, 'nur im Zwilling');
  twin.close();
  station.writer('Offen');
  const other = await station.create({ id: randomUUID(), author: '' });
  enter(station.writer(other), NAMED);

  enter(station.writer(key), erasePersonalData.with({}));
  await station.backups.catchUp();
  expect(filesWith('Mustermann', folder.path).filter((path) => !path.includes(other))).toEqual([]);
  for (const path of copies) expect(readIncident(path).state.erasures).toBe(1);
  expect(textsIn(copies[0])).toEqual(['nur im Zwilling']);
  expect(readIncident(station.pathOf(other)).state.identities.size).toBe(1);
  expect(station.backups.statusOf(key).warnings).toEqual([]);
});
