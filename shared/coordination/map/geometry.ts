import { z } from 'zod';
import type { Place } from '../../base/place/place';

const metres = z
  .number()
  .min(-2e6, 'Das liegt zu weit von der Einsatzstelle.')
  .max(2e6, 'Das liegt zu weit von der Einsatzstelle.');

/** Metres east and south of the sketch's origin, so that a sketch outlasts a change of background. */
export const pointSchema = z.strictObject({ x: metres, y: metres });
export type Point = z.infer<typeof pointSchema>;

export const NOWHERE: Place = { lat: 0, lng: 0 };
const EQUATOR = 40_075_016.686;
const RADIANS = Math.PI / 180;

/** Web Mercator, as shares of the world's width from its north-west corner. */
export function worldShare({ lat, lng }: Place): Point {
  return { x: lng / 360 + 0.5, y: 0.5 - Math.asinh(Math.tan(lat * RADIANS)) / (2 * Math.PI) };
}

/** The width of the whole map in metres, at the origin's latitude. */
export const worldWidth = ({ lat }: Place): number => EQUATOR * Math.cos(lat * RADIANS);

export function placeOf(origin: Place, point: Point): Place {
  const { x, y } = worldShare(origin);
  const north = (0.5 - y - point.y / worldWidth(origin)) * 2 * Math.PI;
  return {
    lat: Math.atan(Math.sinh(north)) / RADIANS,
    lng: (x + point.x / worldWidth(origin) - 0.5) * 360,
  };
}

/** To a tenth of a metre. */
export function pointOf(origin: Place, place: Place): Point {
  const from = worldShare(origin);
  const to = worldShare(place);
  const rounded = (share: number): number => Math.round(share * worldWidth(origin) * 10) / 10;
  return { x: rounded(to.x - from.x), y: rounded(to.y - from.y) };
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export interface Box {
  readonly centre: Point;
  readonly width: number;
  readonly height: number;
}

export function boxAround(points: readonly Point[]): Box {
  const span = (axis: keyof Point): [number, number] => {
    const values = points.length > 0 ? points.map((point) => point[axis]) : [0];
    return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  };
  const [left, right] = span('x');
  const [top, bottom] = span('y');
  return {
    centre: { x: (left + right) / 2, y: (top + bottom) / 2 },
    width: right - left,
    height: bottom - top,
  };
}

/** The north-west and the south-east corner. */
export function cornersOf({ centre, width, height }: Box): [Point, Point] {
  return [
    { x: centre.x - width / 2, y: centre.y - height / 2 },
    { x: centre.x + width / 2, y: centre.y + height / 2 },
  ];
}

/** Degrees clockwise from east, as SVG and CSS turn things. */
export function headingOf(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x) / RADIANS;
}
