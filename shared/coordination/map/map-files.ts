import { z } from 'zod';

export const mapFileSchema = z.object({
  name: z.string(),
  size: z.number(),
  /** Why it cannot be used, if it cannot. */
  problem: z.string().optional(),
  /** West, south, east, north. */
  bounds: z.tuple([z.number(), z.number(), z.number(), z.number()]).optional(),
  attribution: z.string().default(''),
});
export type MapFile = z.output<typeof mapFileSchema>;

export const mapFilesSchema = z.object({ folder: z.string(), files: z.array(mapFileSchema) });
export type MapFiles = z.output<typeof mapFilesSchema>;

export function covers(
  { bounds }: Pick<MapFile, 'bounds'>,
  place: { lat: number; lng: number },
): boolean {
  if (!bounds) return false;
  const [west, south, east, north] = bounds;
  return west <= place.lng && place.lng <= east && south <= place.lat && place.lat <= north;
}

export const TILE_SIZE = 256;
export const MAX_MAP = 8 * 1024 ** 3;
export const MAP_TOO_LARGE = 'Die Kartendatei ist größer als 8 GB. Bitte einen Ausschnitt wählen.';
export const MAP_NAME = /^[^./\\:\0][^/\\:\0]*\.(mbtiles|pmtiles)$/i;
