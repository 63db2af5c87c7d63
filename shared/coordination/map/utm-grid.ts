import { placeSchema, type Place } from '../../base/place/place';
import { placeOfUtm, utmOf, type Utm } from '../../base/place/utm';
import { cornersOf, placeOf, pointOf, type Box, type Point } from './geometry';

/** A line of equal easting or northing, in the sketch's metres. */
export interface GridLine {
  readonly zone: number;
  readonly axis: 'east' | 'north';
  readonly metres: number;
  /** From north to south, or from west to east. */
  readonly points: readonly Point[];
}

const STEPS = [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000];
const SHARES = [0, 0.25, 0.5, 0.75, 1];
const ZONE_WIDTH = 6;

/** The least round distance between lines that is at least `least` metres. */
export const gridStep = (least: number): number | undefined => STEPS.find((step) => step >= least);

/** The part of a line that lies between two values on one axis, along which it runs one way. */
function clipped(points: readonly Point[], axis: keyof Point, low: number, high: number): Point[] {
  const pieces = points.flatMap((to, index) => {
    const from = points[index - 1];
    if (!from) return [];
    const shares = [low, high].map((edge) => (edge - from[axis]) / (to[axis] - from[axis]));
    const ends = [Math.max(0, Math.min(...shares)), Math.min(1, Math.max(...shares))];
    const [start = 0, end = 0] = ends;
    const along = (share: number): Point => ({
      x: from.x + (to.x - from.x) * share,
      y: from.y + (to.y - from.y) * share,
    });
    return start < end ? [ends.map(along)] : [];
  });
  return pieces.flatMap((piece, index) => (index === 0 ? piece : piece.slice(1)));
}

function linesOfZone(origin: Place, box: Box, step: number, samples: readonly Utm[]): GridLine[] {
  const [first] = samples;
  if (!first) return [];
  const { zone, band } = first;
  // The zone may reach almost to the next sample.
  const margin = step + Math.max(box.width, box.height) / 3;
  const rounds = (axis: GridLine['axis']): number[] => {
    const values = samples.map((sample) => sample[axis]);
    const from = Math.floor((Math.min(...values) - margin) / step);
    const to = Math.ceil((Math.max(...values) + margin) / step);
    return Array.from({ length: to - from + 1 }, (_, index) => (from + index) * step);
  };
  const crossing = (east: number, north: number): Point[] => {
    const place = north >= 0 && placeOfUtm({ zone, band, east, north });
    return place ? [pointOf(origin, place)] : [];
  };
  const easts = rounds('east');
  const norths = rounds('north').toReversed();
  const [from, to] = cornersOf(box);
  const border = (number: number): number =>
    pointOf(origin, { lat: origin.lat, lng: number * ZONE_WIDTH - 180 }).x;
  const left = Math.max(from.x, border(zone - 1));
  const right = Math.min(to.x, border(zone));
  const line = (axis: GridLine['axis'], metres: number, points: Point[]): GridLine => ({
    zone,
    axis,
    metres,
    points: clipped(clipped(points, 'x', left, right), 'y', from.y, to.y),
  });
  return [
    ...easts.map((east) =>
      line(
        'east',
        east,
        norths.flatMap((north) => crossing(east, north)),
      ),
    ),
    ...norths.map((north) =>
      line(
        'north',
        north,
        easts.flatMap((east) => crossing(east, north)),
      ),
    ),
  ].filter(({ points }) => points.length > 1);
}

/** The UTM grid within `box`. At a zone's border one grid ends and the next begins. */
export function utmGrid(origin: Place, box: Box, step: number): GridLine[] {
  const [{ x, y }] = cornersOf(box);
  const samples = SHARES.flatMap((across) =>
    SHARES.flatMap((down) => {
      const point = { x: x + across * box.width, y: y + down * box.height };
      const place = placeSchema.safeParse(placeOf(origin, point)).data;
      return place ? utmOf(place) : [];
    }),
  );
  return [...Map.groupBy(samples, ({ zone }) => zone).values()].flatMap((ofZone) =>
    linesOfZone(origin, box, step, ofZone),
  );
}
