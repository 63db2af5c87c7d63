import { isWithinReach, type Place } from '../../base/place/place';
import { placeIfAny } from '../../base/place/read-place';
import { quoted } from '../../base/text/phrases';

const METRES = /(?<![\d.,])(\d{6,8})(?:[.,]\d{1,3})?(?!\d)/g;
const UTMREF = /\b(?:3[123] ?[TU] ?)?[A-Z]{2} ?(?:\d{3,5} \d{3,5}|\d{6,10})\b/g;
const ZONE = /(?<![\d.,])(3[123]) ?[NTU]\b|(?:UTM|Zone)\W{0,3}(3[123])(?!\d)/i;
const DECIMAL = /(?<![\d.,°'-])-?\d{1,3}[.,]\d{3,}(?![\d'′])/g;
/** As in `49° 52,123`, where the number with the fraction is minutes or seconds. */
const AFTER_WHOLE_NUMBER =
  /(?<![\d.,]|WGS ?)\d{1,3}(?: ?(?:[^\p{L}\d\s.,]|º|Grad|Min\p{L}*\.?) ?| )\d\d?[.,]\d/iu;
/** The northing of 48°, where the band T ends. */
const BAND_U_FROM = 5_316_000;
const BY_HAND = 'Bitte die Einsatzstelle auf der Karte setzen.';

const inWholeDegrees = ({ lat, lng }: Place): boolean => [lat, lng].every(Number.isInteger);
const isNorthing = (metres: number): boolean => metres > 5_200_000 && metres < 6_200_000;

/** A place, or why the metres in the text give none. Undefined if it holds no such pair. */
function fromMetres(text: string): Place | string | undefined {
  const numbers = [...text.matchAll(METRES)].map(([, metres]) => Number(metres));
  const north = numbers.find(isNorthing);
  const east = numbers.find((metres) => metres !== north);
  if (north === undefined || east === undefined) return undefined;
  if (east >= 2_000_000 && east < 6_000_000)
    return `Das sind Gauß-Krüger-Koordinaten, die ELW nicht umrechnet. ${BY_HAND}`;
  const [, withBand, named] = ZONE.exec(text) ?? [];
  const zone = east > 30_000_000 ? Math.floor(east / 1_000_000) : (withBand ?? named);
  if (east >= 1_000_000 && east <= 30_000_000) return undefined;
  if (zone === undefined) return `Den UTM-Koordinaten fehlt die Zone. ${BY_HAND}`;
  return placeIfAny(`${zone}${north < BAND_U_FROM ? 'T' : 'U'} ${east % 1_000_000} ${north}`);
}

/** In Germany a latitude is always the greater number, so their order does not matter. */
function fromDecimals(text: string): Place | undefined {
  if (AFTER_WHOLE_NUMBER.test(text)) return undefined;
  const numbers = (text.match(DECIMAL) ?? []).map((number) => Number(number.replace(',', '.')));
  if (numbers.length !== 2 || /\d°? ?[SW]\b|\b[SW] ?\d/.test(text)) return undefined;
  return { lat: Math.max(...numbers), lng: Math.min(...numbers) };
}

/** `label: value` for each line that gives coordinates. */
export interface GivenCoordinates {
  readonly label: string;
  readonly value: string;
}

/** The place, or why there is none. Undefined if nothing but noughts is given. */
export function readCoordinates(given: readonly GivenCoordinates[]): Place | string | undefined {
  const values = given.map(({ value }) => value);
  const all = values.join(' ');
  if (!/[1-9]/.test(all)) return undefined;
  const metres = fromMetres(given.map(({ label, value }) => `${label}: ${value}`).join(' '));
  const place = [
    fromDecimals(all),
    ...values.map(fromDecimals),
    ...[all, ...values, ...(all.match(UTMREF) ?? [])].map((text) => placeIfAny(text)),
    typeof metres === 'object' ? metres : undefined,
  ].find((found) => found && isWithinReach(found) && !inWholeDegrees(found));
  if (place) return place;
  if (typeof metres === 'string') return metres;
  return `Die Koordinaten ${quoted(all)} ergeben keinen Ort in Deutschland. ${BY_HAND}`;
}
