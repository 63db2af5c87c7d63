import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { expect, test, vi } from 'vitest';
import { storageStatusOf } from '../../../main/station/moves';
import { mergeFiles } from '../../../main/storage/merge-incident';
import { readIncident } from '../../../main/storage/read-incident';
import { incidentStatus } from '../../../shared/office/exports/status';
import { stationAt } from '../../support/in-process';
import { elw, scratchFolder } from '../../support/processes';
import { incidentsIn, post, write } from '../../support/served-incident';
import { NAMED, textsIn } from '../../support/storage';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

function overwrite(path, position, bytes) {
  const file = openSync(path, 'r+');
  writeSync(file, bytes, 0, bytes.length, position);
  closeSync(file);
}

test('a file that is damaged while it is open replaces no good backup, and is rescued whole from memory', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.path);
  const key = await station.newIncident();
  await write(station, key, 1, 40);
  await station.backUp();
  const before = incidentsIn(folder.file('Sicherungen'));
  await write(station, key, 41, 41);
  station.station.writer(key).tidy();
  overwrite(
    station.fileOf(key),
    readFileSync(station.fileOf(key)).indexOf('Meldung 7.'),
    Buffer.from('X'),
  );
  // A failing disk changes no time stamp.
  const { stored } = station.station.writer(key);
  stored.known = stored.stamp();
  await station.backUp();
  expect(storageStatusOf(station.station, key).warnings).toContainEqual(
    expect.stringMatching(/Sicherung ist fehlgeschlagen.*beschädigt/),
  );
  expect(incidentsIn(folder.file('Sicherungen'))).toEqual(before);

  await post(station, `/api/incidents/${key}/rescue`, { from: 'readable' });
  await write(station, key, 42, 42);
  expect(textsIn(station.fileOf(key)).filter((text) => text.startsWith('Meldung'))).toHaveLength(
    42,
  );
});

const at = (path, text) => readFileSync(path).lastIndexOf(text);
const DAMAGE = {
  'a changed entry': (path) => overwrite(path, at(path, 'Meldung 60.'), Buffer.from('X')),
  'a wiped page': (path) =>
    overwrite(path, Math.floor(at(path, 'Meldung 60.') / 4096) * 4096, Buffer.alloc(4096)),
  'a wiped header': (path) => overwrite(path, 0, Buffer.alloc(4096)),
  'a lost end': (path) => truncateSync(path, statSync(path).size - 6000),
};

test.each(
  Object.keys(DAMAGE).flatMap((damage) => [
    [damage, 'with'],
    [damage, 'without'],
  ]),
)(
  'from %s, %s a backup, all that is readable is rescued and the damaged file is kept',
  async (damage, backup) => {
    using folder = scratchFolder();
    const first = await stationAt(folder.path);
    const key = await first.newIncident({ exercise: 'bockhorn' });
    await first.submit(key, NAMED, { reason: 'Probe' });
    await write(first, key, 1, 20);
    if (backup === 'with') await first.backUp();
    await write(first, key, 21, 120);
    await first.stop();
    for (const name of incidentsIn(folder.file('Sicherungen')))
      if (backup === 'without' || !name.includes('_39-'))
        rmSync(folder.file(`Sicherungen/${name}`));
    const path = first.fileOf(key);
    writeFileSync(folder.file('whole.elw'), readFileSync(path));
    const whole = readIncident(path).state;
    DAMAGE[damage](path);
    const damaged = readFileSync(path);

    await using station = await stationAt(folder.path);
    expect((await post(station, `/api/incidents/${key}/enter`)).status).toBe('refused');
    const offer = await (await station.request('GET', `/api/incidents/${key}/rescue`)).json();
    expect(offer.backup?.entries).toBe(backup === 'with' ? 39 : undefined);
    const rescued = station.fileOf(
      (await post(station, `/api/incidents/${key}/rescue`, { from: 'readable' })).key,
    );
    const { state } = readIncident(rescued);

    const legible = whole.lines.filter(
      ({ text }) => text.startsWith('Meldung ') && damaged.includes(`"${text}"`),
    );
    const kept = state.lines.filter(({ text }) => /^.eldung /.test(text));
    // A row that is cut in two can show its text and still be lost.
    expect(kept.length).toBeGreaterThanOrEqual(legible.length - 1);
    expect(legible.length).toBeGreaterThan(100);
    for (const { id, number, text, at: time } of kept)
      expect(whole.linesById.get(id)).toMatchObject({ number, text, at: time });
    expect(state.lines.at(-1).text).toMatch(
      damage === 'a changed entry' ? /Es fehlen: A79\./ : /beschädigt/,
    );
    expect(JSON.parse(elw('status', rescued, '--json').stdout)).toMatchObject({
      patients: incidentStatus(whole).patients,
      exercise: true,
    });
    if (backup === 'with') {
      expect([...state.identities.values()]).toMatchObject([{ name: 'Mustermann' }]);
      await mergeFiles(rescued, folder.file('whole.elw'), folder.file('merged.elw'));
      expect(
        textsIn(folder.file('merged.elw')).filter((text) => text.startsWith('Meldung ')),
      ).toHaveLength(120);
    }
    const aside = readdirSync(folder.file('Einsaetze')).find((name) =>
      /beschaedigt-\w+$/.test(name),
    );
    expect(readFileSync(folder.file(`Einsaetze/${aside}`)).equals(damaged)).toBe(true);
  },
);

test('a file that is behind its backup gets its entries back, and a ruined one can start from the backup', async () => {
  using folder = scratchFolder();
  const first = await stationAt(folder.path);
  const key = await first.newIncident();
  const early = await (await first.request('GET', `/api/incidents/${key}/copy`)).arrayBuffer();
  await write(first, key, 1, 2);
  await first.stop();

  writeFileSync(first.fileOf(key), Buffer.from(early));
  const second = await stationAt(folder.path);
  expect(textsIn(second.fileOf(key))).toEqual([]);
  await post(second, `/api/incidents/${key}/enter`);
  await expect.poll(() => textsIn(second.fileOf(key))).toEqual(['Meldung 1.', 'Meldung 2.']);
  await second.stop();

  writeFileSync(first.fileOf(key), 'Nichts mehr davon übrig');
  await using third = await stationAt(folder.path);
  await post(third, `/api/incidents/${key}/rescue`, { from: 'backup' });
  expect(textsIn(third.fileOf(key))).toEqual([
    'Meldung 1.',
    'Meldung 2.',
    expect.stringMatching(/letzten Sicherung/),
  ]);
});
