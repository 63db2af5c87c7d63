import { randomUUID } from 'node:crypto';
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { Decrypter } from 'age-encryption';
import { expect, test, vi } from 'vitest';
import { hashOfFile, leaveOnlyPointers } from '../../../main/storage/attached-files';
import { copyIncident } from '../../../main/storage/copy-incident';
import { encryptFile } from '../../../main/storage/encrypted-file';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { readAttachedFile } from '../../../main/storage/read-incident';
import { attachFile } from '../../../shared/coordination/attachments/commands';
import { closeIncident } from '../../../shared/office/closing/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { stationAt } from '../../support/in-process';
import { scratchFolder } from '../../support/processes';
import { enter, filesWith, NAMED, say, stationIn, textsIn } from '../../support/storage';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

const PASSPHRASE = 'grüne Trage fährt nachts';
const ON_STICK = 'Stick/ELW-Sicherungen';

function erase(writer) {
  enter(writer, closeIncident.with({}));
  enter(writer, erasePersonalData.with({}));
}

async function begin(station, folder) {
  const key = await station.create({ id: randomUUID(), author: '' });
  enter(station.writer(key), NAMED);
  mkdirSync(folder.file('Stick'));
  await station.backups.chooseSecondFolder(folder.file('Stick'));
  return key;
}

/** The data folder is put back to before `work`, of which only the stick knows. That is pulled. */
async function restoredBefore(work, folder) {
  const [data, saved] = ['Daten', 'Abbild'].map(folder.file);
  const first = stationIn(data);
  const key = await begin(first, folder);
  first.close();
  cpSync(data, saved, { recursive: true });
  const second = stationIn(data);
  work(second.writer(key));
  await second.backups.catchUp();
  second.close();
  rmSync(data, { recursive: true });
  renameSync(saved, data);
  renameSync(folder.file('Stick'), folder.file('Tasche'));
  return key;
}

const plugIn = (folder) => renameSync(folder.file('Tasche'), folder.file('Stick'));

test.each([1, 2, 3])(
  'what only the stick holds survives a restore and %i new entries',
  async (count) => {
    using folder = scratchFolder();
    const key = await restoredBefore(
      (writer) => ['s1', 's2'].map((text) => say(writer, text)),
      folder,
    );
    using station = stationIn(folder.file('Daten'));
    const writer = station.writer(key);
    await station.backups.catchUp();
    plugIn(folder);
    const typed = ['t1', 't2', 't3'].slice(0, count);
    for (const text of typed) say(writer, text);
    await station.backups.catchUp();
    for (const path of [writer.path, folder.file(`${ON_STICK}/${key}_${4 + count}-Eintraege.elw`)])
      expect(textsIn(path).sort()).toEqual(['s1', 's2', ...typed]);
    expect(station.backups.statusOf(key).warnings).toEqual([]);
  },
);

test('a backup that cannot be read is neither overwritten nor thinned out', async () => {
  using folder = scratchFolder();
  using station = stationIn(folder.file('Daten'));
  const key = await begin(station, folder);
  writeFileSync(folder.file(`${ON_STICK}/${key}_3-Eintraege.elw`), 'unlesbar');
  for (let n = 1; n <= 5; n++) {
    say(station.writer(key), `Meldung ${n}`);
    await station.backups.catchUp();
  }
  expect(filesWith('unlesbar', folder.file(ON_STICK))).toHaveLength(1);
  expect(readdirSync(folder.file(ON_STICK))).toHaveLength(4);
  expect(station.backups.statusOf(key).warnings).toEqual([
    expect.stringMatching(/bleibt erhalten/),
  ]);
});

test.each(['open', 'not open'])(
  'the erased record on the stick erases a restored incident that is %s',
  async (state) => {
    using folder = scratchFolder();
    const key = await restoredBefore(erase, folder);
    using station = stationIn(folder.file('Daten'));
    const typed = state === 'open' ? ['t1', 't2', 't3'] : [];
    for (const text of typed) say(station.writer(key), text);
    await station.backups.catchUp();
    plugIn(folder);
    await station.backups.catchUp();
    expect(filesWith('Mustermann', folder.path)).toEqual([]);
    expect(textsIn(station.pathOf(key))).toEqual(typed);
  },
);

test('an erasure reaches encrypted copies whatever they are called, and costs them no entry', async () => {
  using folder = scratchFolder();
  using station = stationIn(folder.file('Daten'));
  const key = await begin(station, folder);
  const plain = folder.file('Kopie.elw');
  await copyIncident(station.pathOf(key), plain);
  const other = IncidentWriter.open(plain, () => false);
  say(other, 'nur im zweiten ELW');
  other.close();
  const copies = [
    `${ON_STICK}/2026-01-01_Kopie_${randomUUID()}_3-Eintraege.elw.age`,
    'Daten/Einsaetze/vomStick.elw',
  ].map(folder.file);
  await encryptFile(plain, `${plain}.age`, PASSPHRASE);
  for (const path of copies) cpSync(`${plain}.age`, path);
  station.passphrases.offer(PASSPHRASE);

  erase(station.writer(key));
  await station.backups.catchUp();
  for (const path of copies) {
    const decrypter = new Decrypter();
    decrypter.addPassphrase(PASSPHRASE);
    writeFileSync(plain, await decrypter.decrypt(readFileSync(path)));
    expect(readFileSync(plain).includes('Mustermann')).toBe(false);
    expect(textsIn(plain)).toEqual(['nur im zweiten ELW']);
  }
  expect(station.backups.statusOf(key).warnings).toEqual([]);
}, 300_000);

test('a photo that arrives after its entry was backed up is backed up too', async () => {
  using folder = scratchFolder();
  const bytes = Buffer.from('Foto der Einsatzstelle');
  const hash = hashOfFile(bytes);
  using sender = stationIn(folder.file('Sender'));
  const writer = sender.writer(await sender.create({ id: randomUUID(), author: '' }));
  const photo = {
    name: 'Foto',
    kind: 'other',
    use: 'annex',
    personal: false,
    size: bytes.length,
    hash,
  };
  enter(writer, attachFile.with(photo), { id: 'photo', file: bytes });
  await copyIncident(writer.path, folder.file('Kopie.elw'));
  leaveOnlyPointers(folder.file('Kopie.elw'));

  using station = stationIn(folder.file('Daten'));
  const key = await station.adopt(folder.file('Kopie.elw'));
  const receiver = station.writer(key);
  mkdirSync(folder.file('Stick'));
  await station.backups.chooseSecondFolder(folder.file('Stick'));
  const photos = async () =>
    (await station.backups.of(key)).map(({ path }) => readAttachedFile(path, 'photo.0'));
  expect(await photos()).toEqual([undefined, undefined]);
  receiver.keepFile(hash, bytes);
  await station.backups.catchUp();
  expect(await photos()).toEqual([bytes, bytes]);
});

test.each(['the list', 'the renamed file', 'the first file'])(
  'two files of one incident become one when %s is opened',
  async (opened) => {
    using folder = scratchFolder();
    const first = stationIn(folder.path);
    const key = await first.create({ id: randomUUID(), author: '' });
    const renamed = folder.file('Einsaetze/Busunfall.elw');
    first.writer(key).tidy();
    renameSync(first.pathOf(key), renamed);
    say(first.writer(key), 'danach');
    first.close();
    const twin = IncidentWriter.open(renamed, () => false);
    say(twin, 'im Zwilling');
    twin.close();

    await using station = await stationAt(folder.path);
    const entered = opened === 'the renamed file' ? 'Busunfall' : key;
    const answer = await (opened === 'the list'
      ? station.request('GET', '/api/incidents')
      : station.request('POST', `/api/incidents/${entered}/enter`));
    expect(await answer.json()).toMatchObject(
      opened === 'the list' ? { incidents: [{ key }] } : { key },
    );
    expect(station.station.files.keys()).toEqual([key]);
    expect(textsIn(station.fileOf(key))).toEqual(['danach', 'im Zwilling']);
  },
);
