import { degreesAndMinutes, utmref } from '../../shared/base/place/format-place';
import type { Place } from '../../shared/base/place/place';
import { joined, shortened } from '../../shared/base/text/phrases';
import { describeCounts } from '../../shared/base/triage/categories';
import { spotOf, UNCHECKED, type Spot } from '../../shared/coordination/map/coordinates';
import {
  headingOf,
  pointOf,
  worldShare,
  worldWidth,
  type Box,
  type Point,
} from '../../shared/coordination/map/geometry';
import {
  anchorOf,
  CAPTION_LENGTH,
  captionOf,
  TONE_LOOKS,
  type Item,
} from '../../shared/coordination/map/item';
import {
  baseOf,
  drawnAt,
  extentOf,
  occupancyOf,
  placedItems,
  signOf,
  windOf,
  type Placed,
} from '../../shared/coordination/map/map';
import { TILE_SIZE } from '../../shared/coordination/map/map-files';
import { drawingOf, type Drawing } from '../../shared/coordination/map/symbols';
import { describeWind, downwind } from '../../shared/coordination/map/wind';
import type { IncidentState } from '../../shared/engine/state';
import { incidentPlace } from '../../shared/scene/incident/incident';
import type { MapLibrary } from '../maps/map-library';
import { element, outlinedText, svgDocument } from '../maps/svg';

export const SKETCH = { width: 761, height: 440 };
const SYMBOL_HEIGHT = 20;

/** How the sketch's metres lie on the page. */
export interface Frame {
  /** Points to the metre. */
  readonly scale: number;
  readonly onPage: (point: Point) => Point;
  /** All that the page shows. */
  readonly box: Box;
}

export function frameOf(state: IncidentState): Frame {
  const { centre, width, height } = extentOf(state);
  const scale = Math.min((SKETCH.width - 150) / width, (SKETCH.height - 80) / height);
  return {
    scale,
    box: {
      centre: { x: centre.x, y: centre.y + 6 / scale },
      width: SKETCH.width / scale,
      height: SKETCH.height / scale,
    },
    onPage: ({ x, y }) => ({
      x: SKETCH.width / 2 + (x - centre.x) * scale,
      y: SKETCH.height / 2 - 6 + (y - centre.y) * scale,
    }),
  };
}

/** The map tiles under the sketch, or nothing if no map file covers the area. */
export async function mapUnder(
  { scale, onPage }: Frame,
  origin: Place,
  library: MapLibrary,
): Promise<string> {
  const z = Math.max(0, Math.min(20, Math.round(Math.log2((worldWidth(origin) * scale) / 190))));
  const size = (worldWidth(origin) * scale) / 2 ** z;
  const share = worldShare(origin);
  const zero = onPage({ x: 0, y: 0 });
  const left = share.x * 2 ** z - zero.x / size;
  const top = share.y * 2 ** z - zero.y / size;
  let content = '';
  for (let x = Math.floor(left); x < left + SKETCH.width / size; x++) {
    for (let y = Math.floor(top); y < top + SKETCH.height / size; y++) {
      const tile = await library.tile({ z, x, y });
      // Overlapping by a hair, since viewers draw a seam between neighbours that only touch.
      const box = {
        x: (x - left) * size,
        y: (y - top) * size,
        width: size + 0.4,
        height: size + 0.4,
      };
      if (tile)
        content += element('svg', { ...box, viewBox: `0 0 ${TILE_SIZE} ${TILE_SIZE}` }, tile);
    }
  }
  return content;
}

export function grid(): string {
  const lines = (length: number, line: (at: number) => string): string =>
    Array.from({ length: Math.floor(length / 40) }, (_, index) => line(40 * (index + 1))).join('');
  const d =
    lines(SKETCH.width, (x) => `M${x} 0V${SKETCH.height}`) +
    lines(SKETCH.height, (y) => `M0 ${y}H${SKETCH.width}`);
  return element('path', { d, stroke: '#d5d5d5', 'stroke-width': 0.4 });
}

/** Centred on a point. The library's clip paths are named alike in every symbol, so they are renamed. */
export function symbolAt(
  { svg, aspect }: Drawing,
  { x, y }: Point,
  height: number,
  id: string,
): string {
  const box = `x="${x - (height * aspect) / 2}" y="${y - height / 2}" width="${height * aspect}" height="${height}"`;
  return svg
    .replace('<svg ', `<svg ${box} `)
    .replaceAll('tz_', `tz${id}_`)
    .replace('"transparent"', '"none"');
}

function arrowhead({ x, y }: Point, heading: number, fill: string): string {
  return element('path', {
    d: 'M3 0L-10 6L-10 -6Z',
    fill,
    transform: `translate(${x} ${y}) rotate(${heading})`,
  });
}

export function strokeOf(tone: keyof typeof TONE_LOOKS): Record<string, string | number> {
  const { colour, weight, dashes } = TONE_LOOKS[tone];
  return {
    stroke: colour,
    'stroke-width': weight * 0.6,
    'stroke-dasharray': dashes,
    'stroke-linejoin': 'round',
  };
}

function shapeOf(item: Item, { scale, onPage }: Frame): string {
  if (!('tone' in item)) return '';
  const { colour } = TONE_LOOKS[item.tone];
  const filled = { ...strokeOf(item.tone), fill: colour, 'fill-opacity': 0.08 };
  if (item.kind === 'zone') {
    const { x: cx, y: cy } = onPage(item.at);
    return element('circle', { cx, cy, r: item.radius * scale, ...filled });
  }
  const corners = item.points.map(onPage);
  const points = corners.map(({ x, y }) => `${x},${y}`).join(' ');
  if (item.kind === 'area') return element('polygon', { points, ...filled });
  const [from, to] = corners.slice(-2);
  const head = from && to ? arrowhead(to, headingOf(from, to), colour) : '';
  return element('polyline', { points, ...strokeOf(item.tone), fill: 'none' }) + head;
}

/** The zone is left to the note beneath the sketch. A route or an area is no one point. */
function shortReference(item: Item, spot: Spot | undefined): string {
  if (!spot || 'points' in item) return '';
  const reference = utmref(spot.place).replace(/^\w+ /, '');
  return joined([item.kind === 'zone' && 'Mitte', reference, spot.unchecked && UNCHECKED], ' ');
}

/** A cross hair on the incident's coordinates. */
function sceneMark(state: IncidentState, frame: Frame): string {
  const base = baseOf(state);
  const place = incidentPlace(state);
  if (base.kind !== 'map' || !place) return '';
  const { x, y } = frame.onPage(pointOf(base.origin, place));
  if (x < 0 || x > SKETCH.width || y < 0 || y > SKETCH.height) return '';
  const look = { fill: 'none', stroke: 'black', 'stroke-width': 1.2 };
  return (
    element('circle', { cx: x, cy: y, r: 6, ...look }) +
    element('path', { d: `M${x - 10} ${y}h20M${x} ${y - 10}v20`, ...look })
  );
}

function markOf(state: IncidentState, { id, item }: Placed, frame: Frame, index: number): string {
  const at = frame.onPage(anchorOf(item));
  const sign = signOf(state, item);
  const occupancy = item.kind === 'section' ? occupancyOf(state, item.sectionId) : undefined;
  const figures = occupancy ? joined([describeCounts(occupancy.counts), occupancy.remark]) : '';
  const y = at.y + (sign ? SYMBOL_HEIGHT / 2 + 9 : 3);
  const caption = { x: at.x, y, 'font-size': 9, 'font-weight': 'bold' };
  const parts = figures.split(', ');
  const spot = spotOf(state, { id, item });
  const rows = [
    spot?.isLandingSite ? degreesAndMinutes(spot.place) : '',
    ...Array.from({ length: Math.ceil(parts.length / 2) }, (_, row) =>
      joined(parts.slice(2 * row, 2 * row + 2)),
    ),
  ].filter(Boolean);
  return [
    sign ? symbolAt(drawingOf(sign), at, SYMBOL_HEIGHT, String(index)) : '',
    outlinedText(joined([drawnAt(state, id), shortReference(item, spot)], ' · '), {
      x: at.x,
      y: at.y - (sign ? SYMBOL_HEIGHT / 2 + 3 : 7),
      'font-size': 6.5,
    }),
    outlinedText(shortened(captionOf(state, item), CAPTION_LENGTH), caption),
    ...rows.map((row, line) =>
      outlinedText(row, { x: at.x, y: y + 8.5 * (line + 1), 'font-size': 7.5 }),
    ),
  ].join('');
}

function pointer(at: Point, heading: number, label: string): string {
  const arrow = element('path', {
    d: 'M0 -15L7 11L0 6L-7 11Z',
    transform: `translate(${at.x} ${at.y}) rotate(${heading})`,
  });
  return (
    element('circle', {
      cx: at.x,
      cy: at.y,
      r: 19,
      fill: 'white',
      stroke: 'black',
      'stroke-width': 0.6,
    }) +
    arrow +
    outlinedText(label, { x: at.x, y: at.y + 30, 'font-size': 9, 'font-weight': 'bold' })
  );
}

/** A round length of at most 120 points. */
function scaleBar({ scale }: Frame): string {
  const power = 10 ** Math.floor(Math.log10(120 / scale));
  const metres = ([5, 2].find((step) => step * power * scale <= 120) ?? 1) * power;
  const y = SKETCH.height - 12;
  const length = metres * scale;
  return (
    element('path', {
      d: `M14 ${y - 5}v5h${length}v-5`,
      stroke: 'black',
      'stroke-width': 1.5,
      fill: 'none',
    }) +
    outlinedText(metres < 1000 ? `${metres} m` : `${metres / 1000} km`, {
      x: 14 + length / 2,
      y: y - 5,
      'font-size': 9,
    })
  );
}

/** Everything that is drawn, on top of `under`. */
export function sketchSvg(state: IncidentState, frame: Frame, under: string): string {
  const items = placedItems(state);
  const wind = windOf(state);
  const heading = downwind(wind);
  const content = [
    under,
    sceneMark(state, frame),
    ...items.map(({ item }) => shapeOf(item, frame)),
    ...items.map((placed, index) => markOf(state, placed, frame, index)),
    heading === undefined
      ? ''
      : pointer({ x: 44, y: 28 }, heading, `Wind ${describeWind({ ...wind, strength: '' })}`),
    baseOf(state).kind === 'map'
      ? pointer({ x: SKETCH.width - 30, y: 28 }, 0, 'Nord') + scaleBar(frame)
      : '',
    element('rect', { ...SKETCH, fill: 'none', stroke: 'black' }),
  ];
  return svgDocument(SKETCH.width, SKETCH.height, content.join(''));
}
