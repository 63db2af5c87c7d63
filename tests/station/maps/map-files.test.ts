import { copyFileSync, mkdirSync, truncateSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { checkMapFile, MapLibrary } from '../../../main/maps/map-library';
import { drawVectorTile } from '../../../main/maps/vector-tile';
import { chooseBase } from '../../../shared/coordination/map/commands';
import { writeIncident } from '../../support/incident-file';
import {
  area,
  basemapTile,
  CENTRE_TILE,
  line,
  picture,
  tileOf,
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
  ['basemap.mbtiles', (path) => writeMbtiles(path, basemapTile(), 'pbf'), 'Altenau'],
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

const drawn = (tile) => drawVectorTile(gunzipSync(tile), { scale: 1, column: 0, row: 0 }, 16);

test('of basemap.de, woods, water, buildings, street names and road numbers are drawn', () => {
  const svg = drawn(basemapTile());
  for (const part of ['#e1e8dc', '#ebe9e5', '#cfdde6', '#b9cdda', '#cfcac3', 'Am Anger 4', 'A 99'])
    expect(svg).toContain(part);
});

test.each([
  ['Bundesautobahn', 9],
  ['Landesstraße, Staatsstraße', 7],
  ['Gemeindestraße', 4.5],
  ['Hauptwirtschaftsweg', 2.4],
  ['Weg, Pfad, Steig', 1.2],
  ['Rad- und Fußweg', 1.2],
  ['Autofährverkehr', 1.2],
  ['Kabinenbahn, Umlaufseilbahn', 1.2],
  ['Eisenbahn', 'rail'],
  ['Straßenbahn', 'rail'],
  ['Güterverkehr', 'rail'],
])('%s is drawn as %s', (klasse, look) => {
  const svg = drawn(tileOf({ Verkehrslinie: [line({ klasse })] }));
  const road = /stroke="white" stroke-width="([\d.]+)"/.exec(svg)?.[1];
  expect(svg.includes('dasharray') ? 'rail' : Number(road)).toBe(look);
});

const alter = (path, statement) => {
  const database = new Database(path);
  database.exec(statement);
  database.close();
};

test('a file that would stay blank is refused, with the layers that it has', async () => {
  using folder = scratchFolder();
  const contours = tileOf({ Hoehenlinie: [line({ hoehe: 20 })], Flurstueck: [area({})] });
  writeMbtiles(folder.file('a-hoehen.mbtiles'), contours, 'pbf');
  writePmtiles(folder.file('b-hoehen.pmtiles'), contours);
  writeMbtiles(folder.file('c-leer.mbtiles'), tileOf({}), 'pbf');
  writeMbtiles(
    folder.file('d-klassen.mbtiles'),
    tileOf({ landuse: [area({ nutzung: 4 })] }),
    'pbf',
  );
  const library = new MapLibrary(folder.path);
  expect((await library.contents()).files.map(({ problem }) => problem)).toEqual(
    [
      /\(Flurstueck, Hoehenlinie\)/,
      /\(Flurstueck, Hoehenlinie\)/,
      /enthalten nichts/,
      /\(landuse\)/,
    ].map((cause) => expect.stringMatching(new RegExp(`bliebe leer.*${cause.source}`))),
  );
  await library.close();

  const coarse = folder.file('welt.mbtiles');
  writeMbtiles(coarse, vectorTile(), 'pbf');
  alter(coarse, 'UPDATE tiles SET zoom_level = 6, tile_column = 33, tile_row = 43');
  await expect(checkMapFile(coarse)).rejects.toThrow('endet bei Zoomstufe 6');
});

test('a file that is bare in the middle, or only where it was looked at, is taken', async () => {
  using folder = scratchFolder();
  const bare = tileOf({ Hintergrund: [area({})] });
  const coast = folder.file('kueste.mbtiles');
  writeMbtiles(coast, bare, 'pbf');
  alter(coast, `UPDATE tiles SET tile_data = x'${basemapTile().toString('hex')}' WHERE rowid = 9`);
  await expect(checkMapFile(coast)).resolves.toBeUndefined();

  const island = folder.file('insel.mbtiles');
  writeMbtiles(island, bare, 'pbf');
  await expect(checkMapFile(island)).rejects.toThrow('(Hintergrund)');
  alter(
    island,
    `INSERT INTO metadata VALUES ('json', '{"vector_layers": [{"id": "Verkehrslinie"}]}')`,
  );
  await expect(checkMapFile(island)).resolves.toBeUndefined();
});

test('the print has the UTM grid, and the coordinates of the scene and of each point', async () => {
  using folder = scratchFolder();
  const path = folder.file('a.elw');
  await writeIncident(path, [
    { min: 0, do: 'locate', place: '32U NE 7378 7506' },
    { min: 0, do: 'section', name: 'Landeplatz', kind: 'hubschrauberlandestelle' },
    { min: 1, do: 'map', origin: { lat: 53.9187, lng: 10.1234 } },
    { min: 2, do: 'place', section: 'Landeplatz', x: 0, y: 0 },
  ]);
  const text = await pdfText(
    await renderDocument({ path, form: 'lagekarte', now: 0, data: folder.path }),
  );
  expect(text).toMatch(/7370.*7375.*7380.*7510.*7505.*7500/);
  expect(text).toMatch(/14:02 · NE 7378 7506.*N 53° 55,12' E 010° 07,40'/);
  expect(text).toContain('Einsatzstelle (Fadenkreuz) 32U NE 7378 7506. UTM-Gitter 50 m in 32U NE');
});
