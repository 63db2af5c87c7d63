import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { armor, Decrypter, Encrypter } from 'age-encryption';
import { expect, test, vi } from 'vitest';
import { encryptFile } from '../../../main/storage/encrypted-file';
import { readIncident } from '../../../main/storage/read-incident';
import { closeIncident } from '../../../shared/office/closing/commands';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { stationAt } from '../../support/in-process';
import { times, writeIncident } from '../../support/incident-file';
import { elw, scratchFolder, upload } from '../../support/processes';
import { filesWith, NAMED, textsIn } from '../../support/storage';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

const passphrase = 'grüne Trage fährt nachts';
const post = async (station, path, body) => (await station.request('POST', path, body)).json();
const bring = (station, bytes) =>
  upload(station, '/api/incidents/import?name=Stick.elw.age', bytes);

/** With little work, to keep the tests quick. */
async function encrypted(path) {
  const encrypter = new Encrypter();
  encrypter.setPassphrase(passphrase);
  encrypter.setScryptWorkFactor(4);
  return Buffer.from(await encrypter.encrypt(readFileSync(path)));
}

async function decrypted(bytes) {
  const decrypter = new Decrypter();
  decrypter.addPassphrase(passphrase);
  return Buffer.from(await decrypter.decrypt(bytes));
}

function flipped(bytes, position) {
  const copy = Buffer.from(bytes);
  copy[position] ^= 1;
  return copy;
}

test('with a passphrase nothing legible reaches or stays on the stick, and this laptop is never asked', async () => {
  using folder = scratchFolder();
  const [data, stick, onIt] = ['Daten', 'Stick', 'Stick/ELW-Sicherungen'].map(folder.file);
  mkdirSync(stick);
  const first = await stationAt(data);
  const key = await first.newIncident();
  await first.submit(key, NAMED);
  await post(first, '/api/storage/second-folder', { folder: stick });
  expect(filesWith('Mustermann', stick)).toHaveLength(1);
  expect((await post(first, '/api/storage/passphrase', { passphrase: 'kurz' })).message).toMatch(
    /mindestens 12/,
  );
  const answer = await post(first, '/api/storage/passphrase', {
    passphrase: passphrase.normalize('NFD'),
  });
  expect(answer.passphrase).toBe('set');
  expect(readdirSync(onIt)).toEqual([`${key}_2-Eintraege.elw.age`]);
  expect(filesWith('Mustermann', stick)).toEqual([]);
  expect(filesWith(passphrase, folder.path)).toEqual(['Daten/kennwort.json']);

  const copy = Buffer.from(
    await (await first.request('GET', `/api/incidents/${key}/copy`)).arrayBuffer(),
  );
  expect(copy.includes('Mustermann')).toBe(false);
  expect(await bring(first, copy)).toEqual({ key, added: 0 });
  await first.stop();

  rmSync(folder.file('Daten/Sicherungen'), { recursive: true });
  writeFileSync(first.fileOf(key), 'Nichts mehr davon übrig');
  await using station = await stationAt(data);
  await post(station, `/api/incidents/${key}/rescue`, { from: 'backup' });
  expect(readIncident(station.fileOf(key)).state.identities.size).toBe(1);

  writeFileSync(folder.file('Daten/Übergabe.elw.age'), copy);
  await station.submit(key, closeIncident.with({}), { reason: 'Probe' });
  await station.submit(key, erasePersonalData.with({}));
  await station.backUp();
  expect(readdirSync(onIt)).toEqual([`${key}_5-Eintraege.elw.age`]);
  const handedOver = await decrypted(readFileSync(folder.file('Daten/Übergabe.elw.age')));
  expect([handedOver.includes('Mustermann'), handedOver.includes('personal-data-erased')]).toEqual([
    false,
    true,
  ]);

  writeFileSync(folder.file('Daten/kennwort.json'), '{');
  await station.submit(key, writeEntry.with({ text: 'Nachtrag' }), { reason: 'Probe' });
  await station.backUp();
  expect(readdirSync(onIt)).toEqual([`${key}_5-Eintraege.elw.age`]);
  expect((await station.request('GET', `/api/incidents/${key}/copy`)).status).toBe(422);
}, 300_000);

test('another laptop asks, tells a wrong passphrase from damage, and goes on opening plain files', async () => {
  using folder = scratchFolder();
  await writeIncident(folder.file('a.elw'), [{ do: 'log', min: 1, text: 'vom Stick' }]);
  const bytes = await encrypted(folder.file('a.elw'));
  await using station = await stationAt(folder.file('Daten'));
  expect(await bring(station, bytes)).toMatchObject({
    field: 'passphrase',
    message: expect.stringMatching(/kein Kennwort/),
  });
  await post(station, '/api/storage/unlock', { passphrase: 'falsch' });
  expect((await bring(station, bytes)).message).toBe(
    '„Stick.elw.age“: Das Kennwort passt nicht zu dieser Datei.',
  );
  await post(station, '/api/storage/unlock', { passphrase });
  const mac = bytes.indexOf('--- ') + 6;
  for (const damaged of [
    flipped(bytes, 3),
    flipped(bytes, mac),
    flipped(bytes, 5000),
    bytes.subarray(0, -10),
    bytes.subarray(0, 60),
  ])
    expect((await bring(station, damaged)).message).toMatch(/verschlüsselte Datei ist beschädigt/);
  expect(station.station.files.keys()).toEqual([]);

  const { key } = await bring(station, bytes);
  expect(textsIn(station.fileOf(key))).toEqual(['vom Stick']);
  for (const same of [readFileSync(folder.file('a.elw')), Buffer.from(armor.encode(bytes))])
    expect(await bring(station, same)).toEqual({ key, added: 0 });
});

test('the command line reads, merges and rescues encrypted files', async () => {
  using folder = scratchFolder();
  const { file } = folder;
  await writeIncident(
    file('a.elw'),
    times(600, (n) => ({ do: 'log', min: 1, text: `Meldung ${n}` })),
  );
  const bytes = await encrypted(file('a.elw'));
  writeFileSync(file('a.elw.age'), bytes);
  writeFileSync(file('kaputt.age'), bytes.subarray(0, bytes.length / 2));
  writeFileSync(file('kennwort.txt'), `${passphrase}\r\n`);
  const data = ['--data', file('Daten')];
  const unlocked = (...args) =>
    elw(...args, ...data, '--passphrase-file', file('kennwort.txt'), '--json');

  expect(elw('status', file('a.elw.age'), ...data)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a\.elw\.age.*--passphrase-file/),
  });
  expect(
    unlocked('merge', file('a.elw.age'), file('a.elw'), '--out', file('b.elw.age')).status,
  ).toBe(0);
  expect(filesWith('Meldung 1', folder.path)).toEqual(['a.elw']);
  expect(JSON.parse(unlocked('verify', file('b.elw.age')).stdout).events).toBe(602);
  expect(
    unlocked('export', file('a.elw.age'), '--format', 'csv', '--out', file('b.elw.age')).stderr,
  ).toMatch(/nicht überschrieben/);
  expect(unlocked('verify', file('kaputt.age'), '--rescue', file('c.elw')).status).toBe(0);
  expect(textsIn(file('c.elw')).length).toBeGreaterThan(100);
});

// `age` takes a passphrase only from a terminal, which `script` provides.
const hasAge =
  process.platform === 'linux' &&
  ['age', 'script'].every((name) => spawnSync(name, ['--version']).status === 0);

test.skipIf(!hasAge)('the program `age` opens what ELW encrypts', async () => {
  using folder = scratchFolder();
  await writeIncident(folder.file('a.elw'), []);
  await encryptFile(folder.file('a.elw'), folder.file('a.age'), passphrase);
  const age = spawn('script', ['-qec', 'age -d -o b.elw a.age', '/dev/null'], { cwd: folder.path });
  const exited = once(age, 'exit');
  await once(age.stdout, 'data');
  age.stdin.write(`${passphrase}\n`);
  await exited;
  expect(readFileSync(folder.file('b.elw')).equals(readFileSync(folder.file('a.elw')))).toBe(true);
});
