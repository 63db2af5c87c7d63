import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { messageOf, Refusal } from '../../shared/base/refusal';
import { worldShare } from '../../shared/coordination/map/geometry';
import {
  MAP_NAME,
  MAP_TOO_LARGE,
  MAX_MAP,
  TILE_SIZE,
  type MapFile,
  type MapFiles,
} from '../../shared/coordination/map/map-files';
import { refuseBlank } from './blank-check';
import { dataUrlOf, element, imageKindOf } from './svg';
import { NO_MAP, openTileSource, type TileAddress, type TileSource } from './tile-source';
import { drawVectorTile } from './vector-tile';

/** How far a coarser tile is enlarged where a file has no finer one. */
const MAX_ENLARGEMENT = 8;
/** At which a scene is shown and printed. */
const SCENE_ZOOM = 18;

function overlaps(
  { bounds: [west, south, east, north] }: TileSource,
  { z, x, y }: TileAddress,
): boolean {
  const from = worldShare({ lat: north, lng: west });
  const to = worldShare({ lat: south, lng: east });
  return (
    from.x * 2 ** z < x + 1 && to.x * 2 ** z > x && from.y * 2 ** z < y + 1 && to.y * 2 ** z > y
  );
}

async function drawTile(source: TileSource, { z, x, y }: TileAddress): Promise<string | undefined> {
  for (let zoom = Math.min(z, source.maxZoom); zoom >= Math.max(0, z - MAX_ENLARGEMENT); zoom--) {
    const scale = 2 ** (z - zoom);
    const bytes = await source.tile({
      z: zoom,
      x: Math.floor(x / scale),
      y: Math.floor(y / scale),
    });
    if (!bytes) continue;
    const column = x % scale;
    const row = y % scale;
    const size = TILE_SIZE * scale;
    const kind = imageKindOf(bytes);
    if (!kind) return drawVectorTile(bytes, { scale, column, row }, z);
    // A broken PNG would fail the whole PDF that it is drawn into, and only later.
    if (kind === 'png') PNG.sync.read(Buffer.from(bytes));
    const box = { x: -column * TILE_SIZE, y: -row * TILE_SIZE, width: size, height: size };
    return element('image', { ...box, href: dataUrlOf(bytes) });
  }
  return undefined;
}

/** Opens a file, draws the tile at its centre, and sees that it would not stay blank. */
async function openChecked(path: string): Promise<TileSource> {
  if (statSync(path).size > MAX_MAP) throw new Refusal(MAP_TOO_LARGE);
  const source = await openTileSource(path);
  try {
    const [west, south, east, north] = source.bounds;
    const centre = worldShare({ lat: (south + north) / 2, lng: (west + east) / 2 });
    const tiles = 2 ** source.maxZoom;
    await drawTile(source, {
      z: source.maxZoom,
      x: Math.floor(centre.x * tiles),
      y: Math.floor(centre.y * tiles),
    });
    await refuseBlank(source);
    return source;
  } catch (error) {
    await source.close();
    throw error instanceof Refusal ? error : new Refusal(NO_MAP);
  }
}

export async function checkMapFile(path: string): Promise<void> {
  const source = await openChecked(path);
  await source.close();
  if (source.maxZoom + MAX_ENLARGEMENT < SCENE_ZOOM)
    throw new Refusal(
      `Diese Karte bliebe an der Einsatzstelle leer: Sie endet bei Zoomstufe ${source.maxZoom}. Brauchbar ist sie ab Stufe 14.`,
    );
}

interface Entry {
  readonly stamp: string;
  readonly opened: Promise<{ file: MapFile; source?: TileSource }>;
}

/** The map files in one folder, which may come and go while the station runs. */
export class MapLibrary {
  readonly folder: string;
  private readonly entries = new Map<string, Entry>();

  constructor(folder: string) {
    this.folder = folder;
  }

  private async forget(name: string): Promise<void> {
    const entry = this.entries.get(name);
    this.entries.delete(name);
    await (await entry?.opened)?.source?.close();
  }

  private opened(): Promise<Awaited<Entry['opened']>[]> {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
    const entries = names
      .filter((name) => MAP_NAME.test(name))
      .sort()
      .map((name) => {
        const { size = 0, mtimeMs = 0 } =
          statSync(join(this.folder, name), { throwIfNoEntry: false }) ?? {};
        const known = this.entries.get(name);
        const stamp = `${size}/${mtimeMs}`;
        if (known?.stamp === stamp) return known.opened;
        void this.forget(name);
        const opened = openChecked(join(this.folder, name)).then(
          (source) => ({
            source,
            file: { name, size, bounds: source.bounds, attribution: source.attribution },
          }),
          (error: unknown) => ({
            file: { name, size, attribution: '', problem: messageOf(error) },
          }),
        );
        this.entries.set(name, { stamp, opened });
        return opened;
      });
    return Promise.all(entries);
  }

  async contents(): Promise<MapFiles> {
    return { folder: this.folder, files: (await this.opened()).map(({ file }) => file) };
  }

  /** SVG content from the finest file that has the place. A tile that cannot be read is left blank. */
  async tile(address: TileAddress): Promise<string> {
    const sources = (await this.opened()).flatMap(({ source }) => source ?? []);
    for (const source of sources
      .filter((candidate) => overlaps(candidate, address))
      .sort((a, b) => b.maxZoom - a.maxZoom)) {
      const content = await drawTile(source, address).catch(() => undefined);
      if (content !== undefined) return content;
    }
    return '';
  }

  async close(): Promise<void> {
    await Promise.all([...this.entries.keys()].map((name) => this.forget(name)));
  }
}
