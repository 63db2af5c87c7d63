import { Refusal } from '../refusal';
import { quoted } from '../text/phrases';
import { kilometresBetween, placeSchema, type Place } from './place';
import { BANDS, placeOfReference, placeOfUtm, referenceOf, utmOf, type Reference } from './utm';

const MAX_LENGTH = 120;
const MIDDLE_OF_GERMANY: Place = { lat: 51, lng: 10 };
/** In kilometres: how far from `near` a UTMREF without a zone may lie abroad. */
const NEARBY = 300;

const LABELS =
  /\b(?:UTM-?REF|MGRS|UTM|WGS ?84|GEO|BREITE|LÄNGE|LAT(?:ITUDE)?|LON(?:GITUDE)?|LNG)\b[:=]?/g;
const UTMREF = /^(?:(\d{1,2}) ?([A-Z]) ?)?([A-Z]{2}) ?(\d+)(?: (\d+))?$/;
const UTM = /^(\d{1,2}) ?([A-Z]) (\d{6,7}) (\d{7})$/;
const ONLY_DIGITS = /^(?:\d{3,5} \d{3,5}|\d{6}|\d{8}|\d{10})$/;
const GAUSS_KRUEGER = /^R?\W*[2-5]\d{6}(?:[.,]\d+)?\W+H?\W*[56]\d{6}(?:[.,]\d+)?$/;
const SPELLED =
  /\b(?:AL(?:F|PH)A|BRAVO|CHARLIE|DELTA|ECHO|FOXTROTT?|GOLF|HOTEL|JULIETT?|KILO|LIMA|MIKE|NOVEMBER|PAPA|QUEBEC|ROMEO|SIERRA|TANGO|UNIFORM|VI[CK]TOR|WHISKE?Y|X-?RAY|YANKEE|ZULU|NORD|SÜD|OST|WEST)\b/g;
/** What a crew says or pastes, and how it is written. */
const SPOKEN: readonly (readonly [RegExp, string])[] = [
  [/^HTTPS?:\S*?(?:@|[?&](?:Q|QUERY|LL)=)(-?\d+\.\d+)(?:,|%2C)(-?\d+\.\d+)\S*$/, '$1 $2'],
  [/ ?GRAD\b/g, '°'],
  [/ ?(?:MINUTEN|SEKUNDEN)\b/g, ''],
  [/^(\d\d?)[ -]?([A-Z])[ -]?([A-Z]) ?([A-Z])[ -]?(?=\d)/, '$1$2 $3$4 '],
  [/^([A-Z]) ([A-Z]) (?=\d)/, '$1$2 '],
  [/(?<=[A-Z]{2} ?\d{3,5}) ?[/,-] ?(?=\d{3,5}$)/, ' '],
  [/(?<=[A-Z]{2} ?)(\d\d) (\d\d) (\d\d) (\d\d)$/, '$1$2 $3$4'],
  // Between two numbers a dash parts them, and is no sign.
  [/^(\d+[.,]\d+) ?- ?(?=\d)/, '$1 '],
];
const NUMBER = /-?\d+(?:[.,]\d+)?/g;
const SIDE = /[NSEOW]/g;
const SEPARATORS = /[\s°º'′’´`"″“”,;/()]/g;

/** A reason why a text is no place. */
type Problem = string;

const inGermany = ({ lat, lng }: Place): boolean =>
  lat > 47 && lat < 55.2 && lng > 5.5 && lng < 15.5;

/** A square's letters come again only three zones or 2,000 km away, so the nearest is meant. */
function withoutZone(rest: Omit<Reference, 'zone' | 'band'>, near: Place): Place | undefined {
  const { zone, band } = referenceOf(near);
  const index = BANDS.indexOf(band);
  const bands = BANDS.slice(Math.max(0, index - 1), index + 2).split('');
  const zones = [-2, -1, 0, 1, 2].map((step) => ((zone + step + 59) % 60) + 1);
  return zones
    .flatMap((zone) => bands.flatMap((band) => placeOfReference({ ...rest, zone, band }) ?? []))
    .sort((a, b) => kilometresBetween(a, near) - kilometresBetween(b, near))
    .find((place) => inGermany(place) || kilometresBetween(place, near) < NEARBY);
}

function fromUtmref(match: RegExpExecArray, near: Place): Place | Problem {
  const [, zone, band = '', square = '', first = '', second = ''] = match;
  const digits = first + second;
  if (![6, 8, 10].includes(digits.length) || (second !== '' && first.length !== second.length))
    return 'UTMREF hat 6, 8 oder 10 Ziffern, für Ost und Nord gleich viele.';
  const half = digits.length / 2;
  const rest = { square, east: digits.slice(0, half), north: digits.slice(half) };
  if (zone === undefined) {
    const missing = `Das Quadrat ${square} liegt nicht in der Nähe. Bitte prüfen oder die Zone nennen, etwa 32U.`;
    return withoutZone(rest, near) ?? missing;
  }
  const place = placeOfReference({ ...rest, zone: Number(zone), band });
  return place ?? `Das Quadrat ${square} gibt es in der Zone ${zone}${band} nicht.`;
}

function fromUtm([, zone, band = '', east, north]: RegExpExecArray): Place | Problem {
  const utm = { zone: Number(zone), band, east: Number(east), north: Number(north) };
  const place = placeSchema.safeParse(placeOfUtm(utm)).data;
  const fits = place && Math.abs(utmOf(place).north - utm.north) < 100_000;
  return fits ? place : `Ost- und Nordwert liegen nicht in der Zone ${zone}${band}.`;
}

/** Degrees, then perhaps minutes and seconds. Only the last may have a fraction. */
function angleOf(parts: readonly string[]): number {
  const numbers = parts.map((part) => Number(part.replace(',', '.')));
  const [degrees = NaN, minutes = 0, seconds = 0] = numbers;
  const isSound =
    parts.slice(0, -1).every((part) => !/[.,]/.test(part)) &&
    [minutes, seconds].every((part) => part >= 0 && part < 60);
  const size = Math.abs(degrees) + minutes / 60 + seconds / 3600;
  if (!isSound) return NaN;
  return parts[0]?.startsWith('-') ? -size : size;
}

function fromDegrees(text: string): Place | Problem | undefined {
  const numbers = text.match(NUMBER) ?? [];
  const sides = (text.match(SIDE) ?? []).join('');
  const rest = text.replace(NUMBER, '').replace(SIDE, '').replace(SEPARATORS, '');
  const half = numbers.length / 2;
  if (rest !== '' || ![1, 2, 3].includes(half) || !/^([NS][EOW]|[EOW][NS])?$/.test(sides))
    return undefined;
  const halves = [numbers.slice(0, half), numbers.slice(half)];
  const marked = text.match(/-?\d+(?:[.,]\d+)?(?= ?[°º])/g);
  if (marked && marked.join() !== halves.map(([degrees]) => degrees).join()) return undefined;
  const [first = NaN, second = NaN] = halves.map(angleOf);
  if (Number.isNaN(first + second))
    return 'Minuten und Sekunden bleiben unter 60, und nur die letzte Zahl hat Nachkommastellen.';
  const [north, east] = /^[EOW]/.test(sides) ? [second, first] : [first, second];
  const lat = sides.includes('S') ? -Math.abs(north) : north;
  const lng = sides.includes('W') ? -Math.abs(east) : east;
  if (sides === '' && inGermany({ lat: lng, lng: lat }))
    return 'Breite und Länge scheinen vertauscht. Die Breite kommt zuerst, etwa 53.9187, 10.1234.';
  return lat === 0 && lng === 0 ? undefined : { lat, lng };
}

function placeOrProblem(typed: string, near: Place): Place | Problem {
  const unknown = `${quoted(typed.trim())} ist keine Koordinate. Möglich sind 32U NE 7378 7506, 53.9187, 10.1234 oder N 53° 55,12' E 10° 07,40'.`;
  if (typed.length > MAX_LENGTH) return unknown;
  const plain = typed
    .toUpperCase()
    .replace(LABELS, ' ')
    .replace(SPELLED, (word) => word.charAt(0))
    .replaceAll('−', '-')
    .replace(/\s+/g, ' ')
    .trim();
  const text = SPOKEN.reduce((said, [pattern, written]) => said.replace(pattern, written), plain);
  if (ONLY_DIGITS.test(text))
    return `${quoted(text)} ist keine Koordinate: Zur UTMREF fehlen die zwei Buchstaben des Quadrats, wie in NE 7378 7506.`;
  if (GAUSS_KRUEGER.test(text))
    return 'Das sind Gauß-Krüger-Koordinaten, die ELW nicht umrechnet. Bitte UTMREF oder Grad angeben.';
  const reference = UTMREF.exec(text);
  const utm = UTM.exec(text);
  const found = reference ? fromUtmref(reference, near) : utm ? fromUtm(utm) : fromDegrees(text);
  if (typeof found === 'string') return found;
  return placeSchema.safeParse(found).data ?? unknown;
}

/**
 * UTMREF, UTM in metres, degrees, or degrees with minutes and perhaps seconds. A UTMREF without its
 * zone is looked for around `near`, or else in Germany. Anything else is refused at `field`.
 */
export function readPlace(typed: string, near = MIDDLE_OF_GERMANY, field = 'place'): Place {
  const found = placeOrProblem(typed, near);
  if (typeof found === 'string') throw new Refusal(found, field);
  return found;
}

/** For previews and for texts from outside: undefined unless the whole text is a place. */
export function placeIfAny(typed: string, near = MIDDLE_OF_GERMANY): Place | undefined {
  const found = placeOrProblem(typed, near);
  return typeof found === 'string' ? undefined : found;
}
