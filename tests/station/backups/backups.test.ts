import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { expect, test, vi } from 'vitest';
import { logFault } from '../../../main/diagnostics/fault-log';
import { moveIncident, storageStatusOf } from '../../../main/station/moves';
import { mergeFiles } from '../../../main/storage/merge-incident';
import { readIncident } from '../../../main/storage/read-incident';
import { closeIncident } from '../../../shared/office/closing/commands';
import { incidentStatus } from '../../../shared/office/exports/status';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { registerPatient } from '../../../shared/scene/patients/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { stationAt } from '../../support/in-process';
import { elw, scratchFolder } from '../../support/processes';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

const NAMED = registerPatient.with({
  card: 'SE 1',
  sectionId: 'scene',
  triage: { category: 'red' },
  identity: { name: 'Mustermann' },
});
const post = async (station, path, body) => (await station.request('POST', path, body)).json();
const textsIn = (path) =>
  readIncident(path)
    .state.lines.filter(({ typed }) => typed)
    .map(({ text }) => text);
const incidentsIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.elw'));

async function write(station, key, from, to) {
  for (let n = from; n <= to; n++)
    await station.submit(key, writeEntry.with({ text: `Meldung ${n}.` }));
}

function overwrite(path, position, bytes) {
  const file = openSync(path, 'r+');
  writeSync(file, bytes, 0, bytes.length, position);
  closeSync(file);
}

test('backups go to both folders; a pulled stick gets a warning, harms nothing, and catches up', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.file('Daten'));
  const key = await station.newIncident();
  const [stick, onIt] = [folder.file('Stick'), folder.file('Stick/ELW-Sicherungen')];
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
  await expect.poll(named, { timeout: 20_000 }).toEqual([true, true]);
  await station.submit(key, erasePersonalData.with({}));
  await expect.poll(named, { timeout: 20_000 }).toEqual([false]);
});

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

test('work goes on in another folder, is found there after a restart, and comes home again', async () => {
  using folder = scratchFolder();
  const [data, stick] = [folder.file('Daten'), folder.file('Stick')];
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

test('the diagnosis has the faults and nothing that was entered', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.path);
  const key = await station.newIncident({ author: 'Mustermann' });
  await station.submit(key, NAMED, { reason: 'Mustermann' });
  station.protect(key, true);
  await station.submit(key, writeEntry.with({ text: 'Mustermann' }));
  logFault('test', new TypeError('Mustermann ist kein Text'));
  const text = await (await station.request('GET', '/api/diagnosis')).text();
  expect(text).toMatch(
    /patient-registered\/1: 1[^]*commands SqliteError SQLITE_READONLY[^]*test TypeError backups.test.ts:\d+/,
  );
  expect(text).not.toMatch(/Mustermann|SE 1|Prüfung/);
});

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
