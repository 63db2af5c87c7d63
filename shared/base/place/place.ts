import { z } from 'zod';

/** Degrees on WGS84. */
export const placeSchema = z.strictObject({
  lat: z.number().min(-80, 'Die Breite geht bis 80°.').max(80, 'Die Breite geht bis 80°.'),
  lng: z.number().min(-180, 'Die Länge geht bis 180°.').max(180, 'Die Länge geht bis 180°.'),
});
export type Place = z.infer<typeof placeSchema>;

const EARTH_RADIUS = 6371;
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** As the crow flies, on a sphere, which is off by half a percent at most. */
export function kilometresBetween(a: Place, b: Place): number {
  const north = Math.sin(radians(b.lat - a.lat) / 2) ** 2;
  const east = Math.sin(radians(b.lng - a.lng) / 2) ** 2;
  const chord = north + Math.cos(radians(a.lat)) * Math.cos(radians(b.lat)) * east;
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(chord)));
}

/** Germany and the strip beyond its borders where its services help out. */
export const isWithinReach = ({ lat, lng }: Place): boolean =>
  lat > 46 && lat < 56 && lng > 4.5 && lng < 17;
