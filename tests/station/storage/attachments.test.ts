import { randomUUID } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import jpeg from 'jpeg-js';
import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { inspectImage } from '../../../main/intake/inspect-file';
import { MapLibrary } from '../../../main/maps/map-library';
import { mergeFiles } from '../../../main/storage/merge-incident';
import { readAttachedFile, readIncident } from '../../../main/storage/read-incident';
import { attachFile } from '../../../shared/coordination/attachments/commands';
import { chooseBase } from '../../../shared/coordination/map/commands';
import { baseOf } from '../../../shared/coordination/map/map';
import { closeIncident } from '../../../shared/office/closing/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { writeIncident } from '../../support/incident-file';
import { join } from '../../support/lan';
import {
  CENTRE_TILE,
  picture,
  TOWN,
  vectorTile,
  writeMbtiles,
  writePmtiles,
} from '../../support/maps';
import { pdfText } from '../../support/pdf-text';
import { attach, scratchFolder, serve } from '../../support/processes';

test('files travel by link and by stick; an erasure takes the personal ones and leaves the background', async () => {
  using folder = scratchFolder();
  await using first = await serve(folder.file('first'));
  await using second = await serve(folder.file('second'));
  const key = await first.newIncident();
  const stick = await (await first.request('GET', `/api/incidents/${key}/copy`)).arrayBuffer();
  writeFileSync(folder.file('early.elw'), Buffer.from(stick));
  const far = second.fileOf(await join(second, first, key));

  const [plan, secret] = [picture(), Buffer.from('Liste mit GEHEIMNAME')];
  expect(await attach(first, key, 'plan.png', plan, 'background')).toMatchObject({
    status: 'saved',
  });
  await attach(first, key, 'liste.txt', secret);
  const filesIn = (path) =>
    readIncident(path).state.attachments.map(({ id }) => readAttachedFile(path, id));
  await expect.poll(() => filesIn(far), { timeout: 10_000 }).toEqual([plan, secret]);
  await mergeFiles(folder.file('early.elw'), first.fileOf(key), folder.file('merged.elw'));
  expect(filesIn(folder.file('merged.elw'))).toEqual([plan, secret]);
  expect(baseOf(readIncident(far).state).kind).toBe('image');

  await first.submit(key, closeIncident.with({}));
  await first.submit(key, erasePersonalData.with({}));
  await expect.poll(() => filesIn(far), { timeout: 10_000 }).toEqual([plan, undefined]);
  for (const path of [far, first.fileOf(key)])
    await expect
      .poll(() => readFileSync(path).includes('GEHEIMNAME'), { timeout: 10_000 })
      .toBe(false);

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

test.each([
  ['raster.mbtiles', (path) => writeMbtiles(path, picture(), 'png'), '<image'],
  ['vektor.mbtiles', (path) => writeMbtiles(path, vectorTile(), 'pbf'), 'Altenau'],
  ['vektor.pmtiles', writePmtiles, 'Altenau'],
])('%s is drawn where it has tiles, enlarged, and printed', async (name, write, drawn) => {
  using folder = scratchFolder();
  mkdirSync(folder.file('Karten'));
  write(folder.file(`Karten/${name}`));
  const library = new MapLibrary(folder.file('Karten'));
  const { z, x, y } = CENTRE_TILE;
  expect(await library.tile({ z, x, y })).toContain(drawn);
  expect(await library.tile({ z: z + 1, x: 2 * x, y: 2 * y })).toContain(drawn);
  expect(await library.tile({ z, x: x + 5, y })).toBe('');
  await library.close();

  const path = folder.file('a.elw');
  await writeIncident(path, [], {
    commands: [chooseBase.with({ base: { kind: 'map', origin: TOWN } })],
  });
  const print = async (data) =>
    pdfText(await renderDocument({ path, form: 'lagekarte', now: 0, data }));
  expect(await print(folder.path)).toMatch(/Nord.*50 m.*© Erfunden/);
  expect(await print(folder.file('anderswo'))).toMatch(/Nord.*50 m.*keine Kartendatei/);
});

test('a broken map file is named with its cause, and the others still serve', async () => {
  using folder = scratchFolder();
  writePmtiles(folder.file('gut.pmtiles'));
  copyFileSync(folder.file('gut.pmtiles'), folder.file('halb.pmtiles'));
  truncateSync(folder.file('halb.pmtiles'), 400);
  copyFileSync(folder.file('gut.pmtiles'), folder.file('riesig.pmtiles'));
  truncateSync(folder.file('riesig.pmtiles'), 8 * 1024 ** 3 + 1);
  writeMbtiles(folder.file('webp.mbtiles'), Buffer.from('RIFF'), 'webp');
  writeMbtiles(folder.file('wirr.mbtiles'), picture().subarray(0, 99), 'png');
  const library = new MapLibrary(folder.path);
  expect((await library.contents()).files.map(({ problem }) => problem)).toEqual([
    undefined,
    ...[/unvollständig/, /größer als 8 GB/, /PNG, JPEG oder Vektor/, /keine lesbare Karte/].map(
      (cause) => expect.stringMatching(cause),
    ),
  ]);
  expect(await library.tile(CENTRE_TILE)).toContain('Altenau');
  await library.close();
});

test('an exercise never takes the place of a real incident that is running', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const real = await station.newIncident();
  await station.newIncident({ id: randomUUID(), exercise: 'bockhorn', drill: true });
  expect((await (await station.request('GET', '/api/incidents')).json()).running).toBe(real);
});
