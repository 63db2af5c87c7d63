import { open, type FileHandle } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { PMTiles, TileType } from 'pmtiles';
import { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';
import { NOWHERE, placeOf, worldShare, worldWidth } from '../../shared/coordination/map/geometry';
import type { MapFile } from '../../shared/coordination/map/map-files';
import { isDatabase } from '../storage/incident-format';

export interface TileAddress {
  readonly z: number;
  readonly x: number;
  readonly y: number;
}

/** One map file. */
export interface TileSource {
  readonly bounds: NonNullable<MapFile['bounds']>;
  readonly maxZoom: number;
  readonly attribution: string;
  readonly tile: (address: TileAddress) => Promise<Uint8Array | undefined>;
  /** The vector layers that it declares. Many files declare none. */
  readonly layers: readonly string[];
  /** Some of its tiles, from all over it. */
  readonly samples: () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  readonly close: () => Promise<void>;
}

export const NO_MAP = 'Das ist keine lesbare Karte im Format MBTiles oder PMTiles.';
export const OTHER_TILES = 'Die Kacheln müssen PNG, JPEG oder Vektorkacheln (MVT) sein.';
const MAX_TILE = 20 * 1024 * 1024;

const plainText = (html: unknown): string =>
  z
    .string()
    .catch('')
    .parse(html)
    .replace(/<[^>]*>/g, '')
    .replaceAll('&copy;', '©')
    .trim()
    .slice(0, 200);

const SAMPLES_ACROSS = 7;

const declaredSchema = z.object({ vector_layers: z.array(z.object({ id: z.string() })) });

const declaredLayers = (metadata: unknown): string[] =>
  declaredSchema.safeParse(metadata).data?.vector_layers.map(({ id }) => id) ?? [];

function parsedIfAny(json: string | undefined): unknown {
  try {
    return JSON.parse(json ?? '');
  } catch {
    return undefined;
  }
}

/** Tiles at even distances over these bounds, each once. */
function spreadOver([west, south, east, north]: TileSource['bounds'], z: number): TileAddress[] {
  const from = worldShare({ lat: north, lng: west });
  const to = worldShare({ lat: south, lng: east });
  const along = (axis: 'x' | 'y'): number[] => {
    const indices = Array.from({ length: SAMPLES_ACROSS }, (_, step) => {
      const share = from[axis] + ((to[axis] - from[axis]) * (step + 0.5)) / SAMPLES_ACROSS;
      return Math.floor(share * 2 ** z);
    });
    return [...new Set(indices)].filter((index) => index >= 0 && index < 2 ** z);
  };
  return along('x').flatMap((x) => along('y').map((y) => ({ z, x, y })));
}

function inflated(bytes: Uint8Array): Uint8Array {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isGzip ? gunzipSync(bytes, { maxOutputLength: MAX_TILE }) : bytes;
}

/** The bounds are taken from the tiles themselves, since many files state none or the whole world. */
function openMbtiles(database: Database.Database): TileSource {
  const stated = database
    .prepare<[string], string>('SELECT value FROM metadata WHERE name = ?')
    .pluck();
  if (!/^(png|jpe?g|pbf|mvt)/i.test(stated.get('format') ?? 'png')) throw new Refusal(OTHER_TILES);
  const figure = (query: string, ...values: number[]): number =>
    z.int().min(0).parse(database.prepare(query).pluck().get(values));
  const maxZoom = figure('SELECT zoom_level FROM tiles ORDER BY zoom_level DESC LIMIT 1');
  const edge = (aggregate: string): number =>
    figure(`SELECT ${aggregate} FROM tiles WHERE zoom_level = ?`, maxZoom);
  const corner = (column: number, row: number): [number, number] => {
    const metres = (tiles: number): number => (tiles / 2 ** maxZoom - 0.5) * worldWidth(NOWHERE);
    const { lng, lat } = placeOf(NOWHERE, { x: metres(column), y: -metres(row) });
    return [lng, lat];
  };
  const read = database
    .prepare<number[], Buffer>(
      'SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?',
    )
    .pluck();
  const bounds: TileSource['bounds'] = [
    ...corner(edge('min(tile_column)'), edge('min(tile_row)')),
    ...corner(edge('max(tile_column)') + 1, edge('max(tile_row)') + 1),
  ];
  // MBTiles counts its rows from the south.
  const stored = ({ z, x, y }: TileAddress): Buffer | undefined => read.get(z, x, 2 ** z - 1 - y);
  const first = database
    .prepare<[number], Buffer>('SELECT tile_data FROM tiles WHERE zoom_level = ? LIMIT 20')
    .pluck();
  return {
    maxZoom,
    bounds,
    attribution: plainText(stated.get('attribution')),
    layers: declaredLayers(parsedIfAny(stated.get('json'))),
    tile(address) {
      const bytes = stored(address);
      return Promise.resolve(bytes && inflated(bytes));
    },
    *samples() {
      for (const address of spreadOver(bounds, maxZoom)) {
        const bytes = stored(address);
        if (bytes) yield inflated(bytes);
      }
      yield* first.all(maxZoom).map(inflated);
    },
    close: () => Promise.resolve(void database.close()),
  };
}

async function openPmtiles(file: FileHandle): Promise<TileSource> {
  const archive = new PMTiles({
    getKey: () => 'file',
    async getBytes(offset, length) {
      const bytes = new Uint8Array(Math.min(length, MAX_TILE));
      const { bytesRead } = await file.read(bytes, 0, bytes.length, offset);
      return { data: bytes.buffer.slice(0, bytesRead) };
    },
  });
  const header = await archive.getHeader();
  if (![TileType.Mvt, TileType.Png, TileType.Jpeg].includes(header.tileType))
    throw new Refusal(OTHER_TILES);
  if ((await file.stat()).size < header.tileDataOffset + (header.tileDataLength ?? 0))
    throw new Refusal('Die Kartendatei ist unvollständig. Bitte noch einmal kopieren.');
  const metadata = z.looseObject({}).safeParse(await archive.getMetadata()).data;
  const bounds: TileSource['bounds'] = [header.minLon, header.minLat, header.maxLon, header.maxLat];
  const tile: TileSource['tile'] = async ({ z, x, y }) => {
    const found = await archive.getZxy(z, x, y);
    return found && inflated(new Uint8Array(found.data));
  };
  return {
    maxZoom: header.maxZoom,
    bounds,
    attribution: plainText(metadata?.attribution),
    layers: declaredLayers(metadata),
    tile,
    async *samples() {
      // Coarser tiles too, for a file that covers little of its bounds.
      for (const z of new Set([header.maxZoom, header.minZoom]))
        for (const address of spreadOver(bounds, z)) {
          const bytes = await tile(address);
          if (bytes) yield bytes;
        }
    },
    close: () => file.close(),
  };
}

/** Tells the two formats apart by content, whatever the file is called. */
export async function openTileSource(path: string): Promise<TileSource> {
  let handle: Database.Database | FileHandle | undefined;
  try {
    if (isDatabase(path)) return openMbtiles((handle = new Database(path, { readonly: true })));
    return await openPmtiles((handle = await open(path)));
  } catch (error) {
    await handle?.close();
    throw error instanceof Refusal ? error : new Refusal(NO_MAP);
  }
}
