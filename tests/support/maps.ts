import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { PbfWriter } from 'pbf';
import { zxyToTileId } from 'pmtiles';
import { PNG } from 'pngjs';
import vtpbf from 'vt-pbf';
import { worldShare } from '../../shared/coordination/map/geometry';
import { times } from './incident-file';

/** An invented town of nine tiles at zoom 14. */
export const TOWN = { lat: 53.92, lng: 10.12 };
const ZOOM = 14;
const centre = worldShare(TOWN);
export const CENTRE_TILE = {
  z: ZOOM,
  x: Math.floor(centre.x * 2 ** ZOOM),
  y: Math.floor(centre.y * 2 ** ZOOM),
};
const TILES = times(9, (n) => ({
  z: ZOOM,
  x: CENTRE_TILE.x + (n % 3) - 1,
  y: CENTRE_TILE.y + Math.floor(n / 3) - 1,
}));

export function picture(width = 256, height = 256) {
  const png = new PNG({ width, height });
  for (let n = 0; n < width * height; n++) {
    const shade = ((n % width) >> 5) % 2 === (Math.floor(n / width) >> 5) % 2 ? 235 : 210;
    png.data.set([shade, shade, shade - 15, 255], 4 * n);
  }
  return PNG.sync.write(png);
}

const square = (x, y, size) => [
  [
    [x, y],
    [x + size, y],
    [x + size, y + size],
    [x, y + size],
    [x, y],
  ],
];

export function vectorTile() {
  const layers = {
    landuse: [{ type: 3, tags: { kind: 'forest' }, geometry: square(100, 100, 850) }],
    water: [{ type: 3, tags: { kind: 'lake' }, geometry: square(2150, 2150, 700) }],
    buildings: times(256, (n) => ({
      type: 3,
      tags: {},
      geometry: square(60 + (n % 16) * 256, 60 + (n >> 4) * 256, 70),
    })),
    roads: [
      ...times(4, (n) => ({
        type: 2,
        tags: { kind: 'major_road', name: `Straße ${n} & <Co>` },
        geometry: [
          [
            [-64, n * 1024 + 190],
            [4160, n * 1024 + 190],
          ],
        ],
      })),
      ...times(4, (n) => ({
        type: 2,
        tags: { kind: 'minor_road', name: `Weg ${n}` },
        geometry: [
          [
            [n * 1024 + 190, -64],
            [n * 1024 + 190, 4160],
          ],
        ],
      })),
      {
        type: 2,
        tags: { kind: 'rail' },
        geometry: [
          [
            [0, 0],
            [4096, 4096],
          ],
        ],
      },
    ],
    places: [{ type: 1, tags: { name: 'Altenau' }, geometry: [[1500, 1500]] }],
  };
  return tileOf(layers);
}

export function tileOf(layers) {
  const wrapped = Object.entries(layers).map(([name, features]) => [name, { features }]);
  return gzipSync(vtpbf.fromGeojsonVt(Object.fromEntries(wrapped)));
}

export const area = (tags, x = 100, y = 100, size = 850) => ({
  type: 3,
  tags,
  geometry: square(x, y, size),
});
export const line = (tags, y = 2000) => ({
  type: 2,
  tags,
  geometry: [
    [
      [-64, y],
      [4160, y],
    ],
  ],
});
const point = (tags, x, y) => ({ type: 1, tags, geometry: [[x, y]] });

/** The invented town in the layers and classes of basemap.de. */
export function basemapTile() {
  return tileOf({
    Hintergrund: [area({}, 0, 0, 4096)],
    Siedlungsflaeche: [
      area({ klasse: 'Siedlung' }, 1000, 1000, 1100),
      area({ klasse: 'Sportanlage' }, 2200, 1000, 500),
    ],
    Vegetationsflaeche: [area({ klasse: 'Nadelholz' })],
    Gewaesserflaeche: [area({ klasse: 'Kanal' }, 2150, 2150, 700)],
    Gewaesserlinie: [line({ klasse: 'Kanal' }, 3000)],
    Gebaeudeflaeche: times(256, (n) => area({}, 60 + (n % 16) * 256, 60 + (n >> 4) * 256, 70)),
    Verkehrslinie: [
      line({ klasse: 'Bundesautobahn', nummer: 'A 99' }, 190),
      ...times(7, (n) => line({ klasse: 'Gemeindestraße', name: `Am Anger ${n}` }, 700 + 512 * n)),
      line({ klasse: 'Eisenbahn' }, 1470),
    ],
    Name_Punkt: [point({ klasse: 'Ort', art: 'Gemeinde', name: 'Altenau' }, 1500, 1500)],
  });
}

export function writeMbtiles(path, tile, format) {
  const database = new Database(path);
  database.exec(`CREATE TABLE metadata (name, value);
    CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data);
    INSERT INTO metadata VALUES ('format', '${format}'), ('attribution', '<a href="x">&copy; Erfunden</a>')`);
  const insert = database.prepare('INSERT INTO tiles VALUES (?, ?, ?, ?)');
  for (const { z, x, y } of TILES) insert.run(z, x, 2 ** z - 1 - y, tile);
  database.close();
}

/** PMTiles version 3 with one directory, whose entries all point at the same tile. */
export function writePmtiles(path, tile = vectorTile()) {
  const ids = TILES.map(({ z, x, y }) => zxyToTileId(z, x, y)).sort((a, b) => a - b);
  const writer = new PbfWriter();
  const columns = [(id, n) => id - (ids[n - 1] ?? 0), () => 1, () => tile.length, () => 1];
  for (const value of [ids.length, ...columns.flatMap((column) => ids.map(column))])
    writer.writeVarint(value);
  const [directory, metadata] = [writer.finish(), '{"attribution": "© Erfunden"}'].map((part) =>
    gzipSync(part),
  );
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  const data = 127 + directory.length + metadata.length;
  [
    127,
    directory.length,
    127 + directory.length,
    metadata.length,
    data,
    0,
    data,
    tile.length,
    9,
    9,
    1,
  ].forEach((value, n) => header.writeBigUInt64LE(BigInt(value), 8 + 8 * n));
  header.set([1, 2, 2, 1, ZOOM, ZOOM], 96);
  [TOWN.lng - 0.02, TOWN.lat - 0.012, TOWN.lng + 0.02, TOWN.lat + 0.012].forEach((degrees, n) =>
    header.writeInt32LE(Math.round(degrees * 1e7), 102 + 4 * n),
  );
  writeFileSync(path, Buffer.concat([header, directory, metadata, tile]));
}
