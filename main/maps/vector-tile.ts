import { VectorTile, type VectorTileFeature } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import { boxAround, distance, headingOf, type Point } from '../../shared/coordination/map/geometry';
import { TILE_SIZE } from '../../shared/coordination/map/map-files';
import { element, outlinedText } from './svg';
import {
  CLASS_KEYS,
  FILLS,
  isPlaceName,
  LABEL_KEYS,
  NAMED,
  RAIL,
  ROAD_WIDTHS,
  USUAL_ROAD_WIDTH,
  WATERWAYS,
  WAYS,
} from './vector-schemas';

/** The part of a stored tile that is shown: it is enlarged `scale` times and shifted by whole tiles. */
export interface Cutout {
  readonly scale: number;
  readonly column: number;
  readonly row: number;
}

interface Shape {
  readonly layer: string;
  /** Its class, under whichever name the schema has for that. */
  readonly kind: string;
  readonly label: string;
  readonly type: VectorTileFeature['type'];
  readonly lines: Point[][];
}

const MARGIN = 90;

function shapesIn(bytes: Uint8Array, { scale, column, row }: Cutout): Shape[] {
  return Object.entries(new VectorTile(new PbfReader(bytes)).layers).flatMap(
    ([layer, features]) => {
      const factor = (TILE_SIZE * scale) / features.extent;
      const place = ({ x, y }: Point): Point => ({
        x: x * factor - column * TILE_SIZE,
        y: y * factor - row * TILE_SIZE,
      });
      return Array.from({ length: features.length }, (_, index) => features.feature(index)).flatMap(
        (feature) => {
          const [left = 0, top = 0, right = 0, bottom = 0] = feature.bbox();
          const from = place({ x: left, y: top });
          const to = place({ x: right, y: bottom });
          if (Math.min(to.x, to.y) < -MARGIN || Math.max(from.x, from.y) > TILE_SIZE + MARGIN)
            return [];
          const { properties, type } = feature;
          const kind = CLASS_KEYS.map((key) => properties[key])
            .join(' ')
            .trim();
          const label = LABEL_KEYS.map((key) => properties[key]).find(Boolean) ?? '';
          const lines = feature.loadGeometry().map((line) => line.map(place));
          return { layer, kind, label: String(label), type, lines };
        },
      );
    },
  );
}

function pathOf({ lines, type }: Shape): string {
  const run = (line: Point[]): string =>
    line.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L');
  return lines.map((line) => `M${run(line)}${type === 3 ? 'Z' : ''}`).join('');
}

function fills(shapes: readonly Shape[]): string[] {
  return FILLS.flatMap(([layers, kinds, fill]) =>
    shapes
      .filter(({ type, layer, kind }) => type === 3 && layers.test(layer) && kinds.test(kind))
      .map((shape) => element('path', { d: pathOf(shape), fill })),
  );
}

function strokes(shapes: readonly Shape[], zoom: number): string[] {
  const lines = shapes.filter(({ type }) => type === 2);
  const draw = (shape: Shape, stroke: string, width: number, dashes = ''): string =>
    element('path', {
      d: pathOf(shape),
      stroke,
      'stroke-width': width,
      'stroke-dasharray': dashes,
    });
  const ways = lines.filter(({ layer }) => WAYS.test(layer));
  const roads = ways.filter(({ kind }) => !RAIL.test(kind));
  const widthOf = ({ kind }: Shape): number =>
    (ROAD_WIDTHS.find(([sign]) => sign.test(kind))?.[1] ?? USUAL_ROAD_WIDTH) *
    Math.max(0.15, 1.5 ** (zoom - 16));
  return [
    ...lines.filter(({ layer }) => WATERWAYS.test(layer)).map((shape) => draw(shape, '#b9cdda', 2)),
    ...roads.map((shape) => draw(shape, '#aaa49b', widthOf(shape) + 1.2)),
    ...roads.map((shape) => draw(shape, 'white', widthOf(shape))),
    ...ways.filter(({ kind }) => RAIL.test(kind)).map((shape) => draw(shape, '#666666', 2, '8 5')),
  ];
}

/** A line's name lies along its longest stretch inside the tile. */
function spotFor({ type, lines }: Shape, length: number): (Point & { angle: number }) | undefined {
  const [point] = lines[0] ?? [];
  if (type === 1) return point && { ...point, angle: 0 };
  const steps = lines.flatMap((line) =>
    line.flatMap((to, index) => {
      const from = line[index - 1];
      if (!from) return [];
      const count = Math.min(200, Math.ceil(distance(from, to) / 40));
      const angle = ((headingOf(from, to) + 450) % 180) - 90;
      return Array.from({ length: count }, (_, step) => {
        const share = (step + 0.5) / count;
        return {
          x: from.x + (to.x - from.x) * share,
          y: from.y + (to.y - from.y) * share,
          angle,
          run: distance(from, to),
        };
      });
    }),
  );
  const { width, height } = boxAround(lines.flat());
  if (type === 3 || Math.hypot(width, height) < length) return undefined;
  const isInside = ({ x, y, angle }: (typeof steps)[number]): boolean =>
    Math.abs(x - 128) + Math.abs((Math.cos((angle * Math.PI) / 180) * length) / 2) < 122 &&
    Math.abs(y - 128) + Math.abs((Math.sin((angle * Math.PI) / 180) * length) / 2) < 122;
  return steps.filter(isInside).sort((a, b) => b.run - a.run)[0];
}

function labels(shapes: readonly Shape[], zoom: number): string[] {
  const taken: (Point & { text: string; length: number })[] = [];
  const rank = ({ layer, kind, type }: Shape): number =>
    isPlaceName(layer, kind) ? 0 : type === 2 ? 1 : 2;
  return shapes
    .filter(
      (shape) => shape.label !== '' && NAMED.test(shape.layer) && (zoom >= 17 || rank(shape) < 2),
    )
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((shape) => {
      const text = shape.label.slice(0, 30);
      const size = [13, 10.5, 9][rank(shape)] ?? 9;
      const length = text.length * size * 0.55;
      const spot = spotFor(shape, length);
      const clashes = (other: (typeof taken)[number]): boolean =>
        (rank(shape) === 1 && other.text === text) ||
        (spot !== undefined &&
          Math.abs(other.y - spot.y) < 16 &&
          Math.abs(other.x - spot.x) < (other.length + length) / 2);
      if (!spot || taken.some(clashes)) return [];
      taken.push({ ...spot, text, length });
      const transform = `translate(${spot.x.toFixed(1)} ${spot.y.toFixed(1)}) rotate(${spot.angle.toFixed(0)})`;
      return outlinedText(text, { transform, y: size / 3, 'font-size': size, fill: '#444444' });
    });
}

/** SVG content. Screen and PDF show this one drawing, and neither needs WebGL, a style or glyph files. */
export function drawVectorTile(bytes: Uint8Array, cutout: Cutout, zoom: number): string {
  const shapes = shapesIn(bytes, cutout);
  return [
    element('rect', { width: TILE_SIZE, height: TILE_SIZE, fill: '#f5f4f1' }),
    ...fills(shapes),
    element('g', { fill: 'none', 'stroke-linejoin': 'round' }, strokes(shapes, zoom).join('')),
    ...labels(shapes, zoom),
  ].join('');
}

/** Whether any area or line of it is drawn. Labels alone make no map. */
export function drawsAnything(bytes: Uint8Array): boolean {
  const shapes = shapesIn(bytes, { scale: 1, column: 0, row: 0 });
  return fills(shapes).length > 0 || strokes(shapes, 16).length > 0;
}

export const layersIn = (bytes: Uint8Array): string[] =>
  Object.keys(new VectorTile(new PbfReader(bytes)).layers);
