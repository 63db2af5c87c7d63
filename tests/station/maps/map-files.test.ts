import { copyFileSync, mkdirSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { MapLibrary } from '../../../main/maps/map-library';
import { chooseBase } from '../../../shared/coordination/map/commands';
import { writeIncident } from '../../support/incident-file';
import {
  CENTRE_TILE,
  picture,
  TOWN,
  vectorTile,
  writeMbtiles,
  writePmtiles,
} from '../../support/maps';
import { pdfText } from '../../support/pdf-text';
import { scratchFolder } from '../../support/processes';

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
