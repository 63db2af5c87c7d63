import { Refusal } from '../../shared/base/refusal';
import { joined, shortened } from '../../shared/base/text/phrases';
import { imageKindOf } from './svg';
import type { TileSource } from './tile-source';
import { WAYS } from './vector-schemas';
import { drawsAnything, layersIn } from './vector-tile';

const KNOWN = 'Lesbar sind Vektorkarten von basemap.de, Protomaps, OpenMapTiles und Shortbread.';

/**
 * Refuses a vector file of which nothing would be drawn. It goes by tiles from all over the file.
 * Where those happen to be bare, roads that the file declares save it.
 */
export async function refuseBlank(source: TileSource): Promise<void> {
  const seen = new Set<string>();
  let sampled = false;
  for await (const bytes of source.samples()) {
    if (imageKindOf(bytes) || drawsAnything(bytes)) return;
    sampled = true;
    for (const layer of layersIn(bytes)) seen.add(layer);
  }
  if (source.layers.some((layer) => WAYS.test(layer) && !seen.has(layer))) return;
  const layers = joined([...new Set([...seen, ...source.layers])].sort());
  if (!sampled && layers === '') return;
  const cause = layers
    ? `Ihre Ebenen (${shortened(layers, 120)}) lassen sich nicht zeichnen.`
    : 'Ihre Kacheln enthalten nichts.';
  throw new Refusal(`Diese Karte bliebe leer: ${cause} ${KNOWN}`);
}
