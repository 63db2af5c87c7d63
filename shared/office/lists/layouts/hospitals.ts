import { compiled } from '../../../base/compiled';
import { placeSchema } from '../../../base/place/place';
import { Refusal } from '../../../base/refusal';
import { joined, quoted } from '../../../base/text/phrases';
import { BED_CATEGORIES, COUNT_LABELS, type BedCategory } from '../../../base/triage/categories';
import { hospitalKey } from '../../../scene/hospitals/hospital';
import {
  describeSpecialPlaces,
  needLabel,
  newKindsIn,
  readSpecialPlaces,
  specialPlacesSchema,
  type SpecialPlaces,
} from '../../../scene/hospitals/special-places';
import { HOSPITALS, masterHospitalSchema } from '../../master-data/lists';
import {
  bedCount,
  careLevel,
  coordinates,
  degrees,
  drivingMinutes,
  noDate,
  phoneNumber,
  plain,
  postcode,
  yesOrNo,
  type Reading,
} from '../cells';
import type { Cell } from '../grid';
import {
  textIn,
  type Draft,
  type Layout,
  type ListField,
  type RowContext,
  type Values,
} from '../layout';
import { stated } from '../match-rows';
import { bareName } from '../withdrawal';
import { assemblePhone, checkLeadingZero, PHONE, PHONE_PARTS } from './telephone';

const isUnknown = (values: Values, category: BedCategory): boolean =>
  Array.isArray(values.unknown) && values.unknown.includes(category);

/** Its column is found by `bed-columns.ts`. */
const capacity = (key: BedCategory): ListField => ({
  key,
  title: COUNT_LABELS[key],
  read: bedCount,
  write: (value, values) => (typeof value === 'number' && !isUnknown(values, key) ? value : null),
  figure: true,
  counts: true,
});

const OCCUPIED = /(?<!un|nicht)belegt|besetzt|vergeben|occupied/;

/** Only a heading that speaks of places: "Neurochirurgie" alone may mark a department. */
const SPECIAL_COLUMNS: Readonly<Record<string, string>> = {
  neurosurgery: 'neuro(chirurgie|chirurgische)?|nch',
  thoracic: 'thorax(chirurgie|chirurgische)?',
  burns: 'verbrennung(s|en)?|(schwer)?brand(verletzten?)?',
  children: 'kinder|paediatrie',
  ventilation: 'beatmungs?',
  isolation: 'isolier(ung)?s?|isolations?',
};

const specialColumn = ([key, stem]: readonly [string, string]): ListField => ({
  key,
  title: `Plätze ${needLabel(key)}`,
  names: new RegExp(
    `^(freie?)?((${stem})(plaetze|betten)|(spezial|sonder)?(plaetze|betten)(fuer)?(${stem}))(frei|verfuegbar)?$|^(${stem})(frei|verfuegbar)$`,
  ),
  never: OCCUPIED,
  read: bedCount,
  figure: true,
  counts: true,
  partOf: 'special',
});

function specialPlaces(cell: Cell, { note }: Reading): SpecialPlaces {
  const places = readSpecialPlaces(plain(cell).replace(/^[-–]$/, ''), '');
  for (const kind of newKindsIn(specialPlacesSchema.safeParse(places).data ?? places))
    note(`${quoted(kind)} wird eine neue Art von Platz.`);
  return places;
}

/** A remark that was added to a name must not make a second hospital of it. */
function hospitalName(cell: Cell, { note }: Reading): string {
  const text = plain(cell);
  if (text === '0') throw new Refusal('„0“ ist kein Name. Verweist die Zelle auf eine leere?');
  const name = bareName(text);
  if (name !== text) note(`${quoted(text)} wird als ${quoted(name)} gelesen.`);
  return name;
}

const BY_AIR = '(rth|hubschrauber|luft(weg|gebunden)?|helicopter|air)';
const BY_ROAD = '(rtw|boden(gebunden)?|strasse|road)';
const TRAVEL =
  '(fahrt?zeit(en)?|fahrt?dauer|anfahrts?zeit|transport(zeit|dauer)|(driv(e|ing)|travel)time)';
const UNIT = '(h|std|stunden|minutes)?';

const FIELDS: readonly ListField[] = [
  {
    key: 'name',
    title: 'Krankenhaus',
    names:
      /^((ziel|aufnahme|aufnehmendes?|receiving)?(klinik|klinikum|krankenhaus|kh|hospital|clinic)(name)?|name(der|des|of)?(klinik|krankenhaus(es)?|einrichtung|hospital)?|krankenhausklinik|klinikkrankenhaus)$/,
    otherwise: [
      /^((ziel|behandlungs)?einrichtung|bezeichnung|haus|(transport)?ziel|kliniken|krankenhaeuser|hospitals|facility)$/,
    ],
    read: hospitalName,
    required: true,
  },
  {
    key: 'city',
    title: 'Ort',
    names: /^(stadt|city|town)$/,
    otherwise: [/^(standort|gemeinde|plzort|location)$/],
  },
  ...BED_CATEGORIES.map(capacity),
  {
    key: 'minutes',
    title: 'Fahrzeit (min)',
    names: new RegExp(`^${BY_ROAD}?(${TRAVEL}|fahrminuten|minutes)(mit|per)?${BY_ROAD}?${UNIT}$`),
    otherwise: [/^(minuten|min|anfahrt)$/],
    never: /rth|hubschr|luft|flug|heli|flight/,
    read: drivingMinutes,
    figure: true,
  },
  {
    key: 'special',
    title: 'Spezialplätze',
    names: /^(freie?)?(spezial|sonder|special)(plaetze|betten|kapazitaet(en)?|beds|places)(frei)?$/,
    never: OCCUPIED,
    read: specialPlaces,
    write: (places) => describeSpecialPlaces(specialPlacesSchema.parse(places)),
    counts: true,
  },
  {
    key: 'street',
    title: 'Straße',
    names: /^(str|street|strasse(und)?(haus)?(nr|nummer))$/,
    otherwise: [/^(adresse|anschrift|address)$/],
  },
  {
    key: 'postcode',
    title: 'PLZ',
    names: /^(postleitzahl|post(al)?code|zip(code)?)$/,
    read: postcode,
  },
  { key: 'phone', title: 'Telefon', names: PHONE, read: phoneNumber },
  {
    key: 'notes',
    title: 'Notiz',
    names: /^(notizen|notes?)$/,
    otherwise: [/^(bemerkung(en)?|anmerkung(en)?|hinweise?|kommentar|remarks?|comments?)$/],
  },
  {
    key: 'level',
    title: 'Notfallstufe',
    names:
      /^(notfallversorgung(sstufe)?|stufedernotfallversorgung|gba(notfall)?stufe|carelevel|level)$/,
    read: careLevel,
    figure: true,
  },
  {
    key: 'flightMinutes',
    title: 'Flugzeit (min)',
    names: new RegExp(
      `^(${BY_AIR}?(flug(zeit|dauer|minuten)|flight(minutes|time))${BY_AIR}?|${TRAVEL}(mit|per)?${BY_AIR}|${BY_AIR}${TRAVEL})${UNIT}$`,
    ),
    read: drivingMinutes,
    figure: true,
  },
  {
    key: 'childrenOnly',
    title: 'Nur Kinder',
    names: /^(nurfuerkinder|reinekinderklinik|childrenonly)$/,
    read: yesOrNo,
    write: (value) => (typeof value === 'boolean' ? (value ? 'ja' : 'nein') : ''),
  },
  {
    key: 'place',
    title: 'Koordinaten',
    names: /^((geo|gps)koordinaten|koordinate|gps|utm(ref)?|mgrs|coordinates|latlo?ng?)$/,
    read: coordinates,
    write(value) {
      const place = placeSchema.safeParse(value).data;
      return place ? `${place.lat.toFixed(6)}, ${place.lng.toFixed(6)}` : '';
    },
  },
  {
    key: 'houseNumber',
    title: 'Hausnummer',
    names: /^(hausnr|hnr|hsnr|house(number|no))$/,
    read: noDate,
    partOf: 'street',
  },
  ...PHONE_PARTS,
  {
    key: 'lat',
    title: 'Breitengrad',
    names: /^((geo(gr(aphische|afische)?)?)?breite|lat(itude)?)$/,
    read: degrees,
    partOf: 'place',
  },
  {
    key: 'lng',
    title: 'Längengrad',
    names: /^((geo(gr(aphische|afische)?)?)?laenge|lng|lon|long(itude)?)$/,
    read: degrees,
    partOf: 'place',
  },
  ...Object.entries(SPECIAL_COLUMNS).map(specialColumn),
];

const round = (value: number): number => Number(value.toFixed(6));

/** Hospitals lie in central Europe. Anything else is a zero for "none", or two columns swapped. */
function assemblePlace(draft: Draft, { note }: RowContext): void {
  const { lat, lng } = draft.place ? placeSchema.parse(draft.place) : draft;
  if (lat === undefined && lng === undefined) return;
  delete draft.place;
  if (typeof lat !== 'number' || typeof lng !== 'number')
    note('place', 'Breite oder Länge fehlt. Die Angabe bleibt offen.');
  else if (lat > 44 && lat < 58 && lng > 2 && lng < 20)
    draft.place = { lat: round(lat), lng: round(lng) };
  else note('place', `${lat}, ${lng} liegt nicht in Mitteleuropa. Die Angabe bleibt offen.`);
}

/** The counts that columns of their own give. */
function specialCounts(draft: Values): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const need in SPECIAL_COLUMNS)
    if (typeof draft[need] === 'number') counts[need] = draft[need];
  return counts;
}

function assemble(draft: Draft, context: RowContext): void {
  if (draft.street !== undefined)
    draft.street = joined([textIn(draft, 'street'), textIn(draft, 'houseNumber')], ' ');
  assemblePhone(draft);
  checkLeadingZero(draft, 'phone', context);
  assemblePlace(draft, context);
  if (draft.special !== undefined)
    draft.special = Object.assign({}, draft.special, specialCounts(draft));
}

/** A column for one kind of special place leaves the other kinds as they are. */
export function specialAfter(
  before: unknown,
  row: Values,
  given: readonly string[],
): SpecialPlaces {
  const listed = specialPlacesSchema.parse(row.special);
  if (given.includes('special')) return listed;
  const named = given.filter((field) => field in SPECIAL_COLUMNS);
  const counts = Object.fromEntries(named.map((need) => [need, listed[need] ?? 0]));
  return specialPlacesSchema.parse(Object.assign({}, before, counts));
}

/** A figure that cannot be read keeps the stored one, which is then marked as unknown. */
function merge(before: Values | undefined, row: Values, given: readonly string[]): Values {
  const merged: Draft = before
    ? { ...before, ...stated(row, given), special: specialAfter(before.special, row, given) }
    : { ...row };
  for (const category of BED_CATEGORIES) merged[category] ??= 0;
  merged.unknown = BED_CATEGORIES.filter(
    (category) =>
      !given.includes(category) &&
      (!before || row[category] === null || isUnknown(before, category)),
  );
  return merged;
}

export const HOSPITAL_LAYOUT: Layout = {
  title: 'Krankenhäuser',
  list: HOSPITALS,
  rowSchema: compiled(masterHospitalSchema.omit({ id: true })),
  keyOf: ({ name, city }) => hospitalKey({ name: String(name), city: String(city) }),
  knownBy: ['name'],
  distinct: ['city'],
  fields: FIELDS,
  assemble,
  guess: (draft) => ({
    special: draft.special ?? specialCounts(draft),
    unknown: BED_CATEGORIES.filter((category) => typeof draft[category] !== 'number'),
  }),
  merge,
};
