import { forward, inverse, toPoint } from 'mgrs/dist/mgrs.esm.js';
import type { Place } from './place';

/** Metres in a zone's own grid. The band tells the hemisphere. */
export interface Utm {
  readonly zone: number;
  readonly band: string;
  readonly east: number;
  readonly north: number;
}

/** A UTMREF in its parts. `east` and `north` are equally many digits. */
export interface Reference {
  readonly zone: number;
  readonly band: string;
  readonly square: string;
  readonly east: string;
  readonly north: string;
}

export const BANDS = 'CDEFGHJKLMNPQRSTUVWX';
const COLUMNS = ['STUVWXYZ', 'ABCDEFGH', 'JKLMNPQR'];
const ROWS = 'ABCDEFGHJKLMNPQRSTUV';
const SQUARE = 100_000;
const ROW_CYCLE = ROWS.length * SQUARE;
const METRES_PER_DEGREE = 111_000;
const SOUTHERN_OFFSET = 10_000_000;

const columnsOf = (zone: number): string => COLUMNS[zone % 3] ?? '';
const firstRow = (zone: number): number => (zone % 2 === 0 ? 5 : 0);
const textOf = ({ zone, band, square, east, north }: Reference): string =>
  `${zone}${band}${square}${east}${north}`;

/** The digits are cut off, never rounded: they name the square that holds the place. */
export function referenceOf({ lat, lng }: Place, digits: 6 | 8 | 10 = 10): Reference {
  const text = forward([lng, lat], digits / 2);
  const letters = text.length - digits - 3;
  return {
    zone: Number(text.slice(0, letters)),
    band: text.charAt(letters),
    square: text.slice(letters + 1, letters + 3),
    east: text.slice(-digits, -digits / 2),
    north: text.slice(-digits / 2),
  };
}

/**
 * The middle of the square that it names, or undefined if its letters do not go together. The
 * library takes any letters, and would answer with a place far away.
 */
export function placeOfReference(reference: Reference): Place | undefined {
  const { zone, band, square } = reference;
  const hasLetters = columnsOf(zone).includes(square.charAt(0)) && ROWS.includes(square.charAt(1));
  if (zone < 1 || zone > 60 || !BANDS.includes(band) || !hasLetters) return undefined;
  const [lng, lat] = toPoint(textOf(reference));
  const middleOfBand = BANDS.indexOf(band) * 8 - 76;
  // A square of 100 km may reach a degree into the next band.
  if (Math.abs(lat - middleOfBand) > 5) return undefined;
  return { lat, lng: ((lng + 540) % 360) - 180 };
}

/** To the metre, cut off. */
export function utmOf(place: Place): Utm {
  const { zone, band, square, east, north } = referenceOf(place);
  const column = columnsOf(zone).indexOf(square.charAt(0)) + 1;
  const inCycle = (ROWS.indexOf(square.charAt(1)) - firstRow(zone)) * SQUARE + Number(north);
  const roughly = place.lat * METRES_PER_DEGREE + (place.lat < 0 ? SOUTHERN_OFFSET : 0);
  const cycles = Math.round((roughly - inCycle) / ROW_CYCLE);
  return { zone, band, east: column * SQUARE + Number(east), north: inCycle + cycles * ROW_CYCLE };
}

/** For whole metres. Its square has too few letters where the easting lies outside any zone. */
export function referenceOfUtm({ zone, band, east, north }: Utm): Reference {
  const column = columnsOf(zone).charAt(Math.floor(east / SQUARE) - 1);
  const row = ROWS.charAt((Math.floor(north / SQUARE) + firstRow(zone)) % ROWS.length);
  const digits = (metres: number): string => String(metres % SQUARE).padStart(5, '0');
  return { zone, band, square: column + row, east: digits(east), north: digits(north) };
}

/** For whole metres, also a little beyond the zone's border and the band's. */
export function placeOfUtm(utm: Utm): Place | undefined {
  const reference = referenceOfUtm(utm);
  if (reference.square.length < 2 || !placeOfReference(reference)) return undefined;
  const [lng, lat] = inverse(textOf(reference));
  return { lat, lng };
}
