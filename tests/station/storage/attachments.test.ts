import { readFileSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import jpeg from 'jpeg-js';
import { expect, test } from 'vitest';
import { inspectImage } from '../../../main/intake/inspect-file';
import { mergeFiles } from '../../../main/storage/merge-incident';
import { readAttachedFile, readIncident } from '../../../main/storage/read-incident';
import { attachFile } from '../../../shared/coordination/attachments/commands';
import { baseOf } from '../../../shared/coordination/map/map';
import { closeIncident } from '../../../shared/office/closing/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { join } from '../../support/lan';
import { picture } from '../../support/maps';
import { attach, scratchFolder, serve } from '../../support/processes';

test('files travel by link and by stick; an erasure takes the personal ones and leaves the background', async () => {
  using folder = scratchFolder();
  await using first = await serve(folder.file('first'));
  await using second = await serve(folder.file('second'));
  const key = await first.newIncident();
  const stick = await (await first.request('GET', `/api/incidents/${key}/copy`)).arrayBuffer();
  writeFileSync(folder.file('early.elw'), Buffer.from(stick));
  const far = second.fileOf(await join(second, first, key));

  const plan = picture();
  const secret = Buffer.from('Liste mit GEHEIMNAME');
  expect(await attach(first, key, 'plan.png', plan, 'background')).toMatchObject({
    status: 'saved',
  });
  await attach(first, key, 'liste.txt', secret);
  const filesIn = (path) =>
    readIncident(path).state.attachments.map(({ id }) => readAttachedFile(path, id));
  await expect.poll(() => filesIn(far)).toEqual([plan, secret]);
  await mergeFiles(folder.file('early.elw'), first.fileOf(key), folder.file('merged.elw'));
  expect(filesIn(folder.file('merged.elw'))).toEqual([plan, secret]);
  expect(baseOf(readIncident(far).state).kind).toBe('image');

  await first.submit(key, closeIncident.with({}));
  await first.submit(key, erasePersonalData.with({}));
  await expect.poll(() => filesIn(far)).toEqual([plan, undefined]);
  for (const path of [far, first.fileOf(key)])
    await expect.poll(() => readFileSync(path).includes('GEHEIMNAME')).toBe(false);

  const tampered = new Database(folder.file('merged.elw'));
  tampered.exec("UPDATE files SET bytes = x'00'");
  tampered.close();
  expect(() => readIncident(folder.file('merged.elw'))).toThrow(/Datei zu .* wurde verändert/);
});

test('a file is never recorded without its bytes, when it is empty, or beyond the limits', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const key = await station.newIncident();
  const claim = {
    name: 'a',
    kind: 'png',
    size: 1,
    hash: '0'.repeat(64),
    use: 'background',
    personal: false,
  };
  expect((await station.submit(key, attachFile.with(claim))).message).toMatch(/fehlt/);
  expect((await attach(station, key, 'leer', Buffer.alloc(0))).message).toBe('Die Datei ist leer.');
  const largest = Buffer.alloc(20 * 1024 * 1024);
  for (let n = 0; n < 5; n++) await attach(station, key, `teil ${n}`, largest);
  expect((await attach(station, key, 'mehr', Buffer.from('x'))).message).toMatch(
    /höchstens 100 MB/,
  );
  expect(readIncident(station.fileOf(key)).state.attachments).toHaveLength(5);
});

test('an image is judged by its content', () => {
  const photo = jpeg.encode({ width: 64, height: 32, data: Buffer.alloc(64 * 32 * 4, 99) }).data;
  expect(inspectImage(photo)).toMatchObject({ kind: 'jpeg', aspect: 2 });
  for (const bytes of [
    photo.subarray(0, 620),
    picture().subarray(0, 200),
    Buffer.from('<svg width="1" height="1"/>'),
  ])
    expect(() => inspectImage(bytes)).toThrow('kein lesbares Bild');
  const huge = picture();
  huge.writeUInt32BE(200_000, 16);
  expect(() => inspectImage(huge)).toThrow('40 Megapixel');
});
