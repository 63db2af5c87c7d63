import { NO_PLAN } from '../../plans/plan';
import { guessVehicleType } from '../../scene/vehicles/types';
import type { Entry } from './entries';
import { namesMeetingPoint, type Meaning } from './labels';

const MOST_LINES = 8;
const SEPARATORS = [/\|/, /;/, /\*/, /(?<!\s)#|#(?!\S)/, /\s\/\s|\/\//, /\s-\s/];
/** Not the comma in `53,7012`. */
const OR_COMMA = /[|;]|(?<!\d),|,(?!\d)/;

/** Labels such as `Melder:` turn up in a pager's text as well. */
const marksForm = ({ meaning }: Entry): boolean =>
  meaning !== undefined && meaning !== 'elsewhere' && meaning !== 'ignored';

/** The fields of a pager's text. Undefined for a form, which `asForm` is the reading of. */
export function pagerFields(
  lines: readonly string[],
  asForm: readonly Entry[],
): string[] | undefined {
  const filled = lines.filter((line) => line.trim() !== '');
  const labelled = asForm.filter(({ label }) => label !== '');
  const isForm = labelled.some(marksForm) || labelled.length > 2;
  if (filled.length > MOST_LINES || (isForm && filled.length > 1)) return undefined;
  const text = filled.join('\n');
  const [usual] = SEPARATORS.filter((separator) => text.split(separator).length > 2).sort(
    (a, b) => text.split(b).length - text.split(a).length,
  );
  const separator = usual ?? (isForm || filled.length > 2 ? /[|;]/ : OR_COMMA);
  return filled.flatMap((line) => line.split(separator)).filter((field) => field.trim() !== '');
}

const STREET_WORD =
  /(?:stra(?:ß|ss)e|str\.?|weg|allee|platz|gasse|damm|ring|ufer|chaussee|markt|deich)(?: ?\d{1,4} ?[a-z]?)?(?:,|$)/i;
const ROAD = /^(?:BAB ?A?|A|B|L|K|St) ?\d{1,4}\b/;
const TOWN = /^\p{Lu}\p{Ll}+(?:[ -](?:an der |am |im |OT )?\p{Lu}\p{Ll}+){0,2}$/u;

/** What happened, or how to get there. Such a field names neither the street nor the town. */
const NO_ADDRESS =
  /(?:unfall|unglück|brand|feuer|explosion|einsturz|absturz|austritt|geruch|entwicklung|vergiftung|panik|schlägerei|räumung|evakuierung|amok|verletzte|person|personen)(?!\p{L})|^(?:Anfahrt|Zufahrt|VU)\b/iu;
const HOUSE_NUMBER = /^\d{1,4} ?[a-z]?$/i;

/** The first that fits decides. */
const SHAPES: readonly (readonly [Meaning, RegExp])[] = [
  ['time', /^(?:[\d.-]{8,10},? )?\d\d?:\d\d(?::\d\d)?(?: Uhr)?(?: [\d.]{8,10})?$/],
  ['date', /^\d\d?\.\d\d?\.\d{2,4}$/],
  [
    'coordinates',
    /^[NEO]? ?\d\d?[.,]\d{3,}|^3[123] ?[TU] ?(?:[A-Z]{2} ?)?\d{3}|\d°|^[RHXY][ =]*\d{7}/,
  ],
  ['coordinates', /^\d{6,8}(?:[.,]\d+)?[ ,/]+\d{7}(?:[.,]\d+)?$/],
  ['ignored', /^(?:\+49|0)[\d /-]{6,}$/],
  ['dispatchNumber', /^(?:[A-Z]{1,3}[ -]?)?(?:\d{6,}|20\d\d[/-]\d{3,})$/],
  ['town', /^\d{5} \p{Lu}/u],
  ['street', STREET_WORD],
  [
    'street',
    /^(?:Am|Im|Zum|Zur|(?:An|In|Auf|Unter|Hinter|Vor|Bei) de[mnr]) \p{Lu}[\p{L} -]+ \d{1,4} ?[a-z]?$/u,
  ],
];
const MASS_CASUALTY = /^(?:Ü-?)?MAN[VE](?!\p{L})/iu;
const KEYWORD = /^(?:NOTF|GROSS|R\dN\d)|^[A-ZÄÖÜ]{1,5}[ _.-]?\d{1,3}\b/;

function shapeOf(field: string, hasKeyword: boolean): Meaning {
  if (!hasKeyword && MASS_CASUALTY.test(field)) return 'keyword';
  const shape = SHAPES.find(([, pattern]) => pattern.test(field))?.[0];
  if (shape === 'street' && NO_ADDRESS.test(field) && !/\d/.test(field)) return 'message';
  if (/^(?:Anfahrt|Zufahrt)\b/i.test(field)) return 'message';
  if (shape) return shape;
  const isCallSign = /\d+[-/]\d\d[-/]\d+/.test(field) || /^\p{L}[\p{L}-]* \d+(?:,|$)/u.test(field);
  if (isCallSign && (/\d[-/]\d/.test(field) || guessVehicleType(NO_PLAN, field))) return 'vehicles';
  // `B 4` is a fire as well as a road. A road comes with a place along it.
  const isOnRoad = /^(?:BAB|A ?\d)|\b(?:km|Höhe|Richtung|Ri\.|FR|zwischen|zw\.|AS)\b/.test(field);
  if (ROAD.test(field) && (hasKeyword || isOnRoad)) return 'street';
  return !hasKeyword && KEYWORD.test(field) ? 'keyword' : 'message';
}

/** Of several fields that look like a street, the first with a number is it. The others stay in the message. */
function withOneStreet(entries: readonly Entry[]): Entry[] {
  const textOf = (entry?: Entry): string => (entry?.label === '' && entry.lines[0]) || '';
  const streets = entries.filter(
    ({ label, meaning, context }) => !label && meaning === 'street' && context !== 'unsure',
  );
  const street = streets.find((entry) => /\d/.test(textOf(entry))) ?? streets[0];
  return entries.map((entry, index) => {
    const followsStreet = street !== undefined && entries[index - 1] === street;
    if (followsStreet && !/\d/.test(textOf(street)) && HOUSE_NUMBER.test(textOf(entry)))
      return { ...entry, meaning: 'houseNumber' };
    return entry !== street && streets.includes(entry) ? { ...entry, meaning: 'message' } : entry;
  });
}

/** Gives the fields without a label the meaning that their shape suggests. */
export function withGuesses(entries: readonly Entry[]): Entry[] {
  let hasKeyword = entries.some(({ meaning }) => meaning === 'keyword');
  const caller = entries.findIndex(
    ({ label, meaning }) => meaning === 'elsewhere' && !namesMeetingPoint(label),
  );
  const shaped = entries.map((entry, index): Entry => {
    if (entry.label !== '') return entry;
    const meaning = shapeOf(entry.lines.join(' '), hasKeyword);
    hasKeyword ||= meaning === 'keyword';
    // What follows the caller is likely to be their name, address or number.
    const followsCaller = caller >= 0 && index > caller && entry.context === 'unsure';
    return { ...entry, meaning: followsCaller && meaning === 'message' ? 'ignored' : meaning };
  });
  const guessed = withOneStreet(shaped);
  const street = guessed.findIndex(({ meaning }) => meaning === 'street');
  if (street < 0 || guessed.some(({ meaning }) => meaning === 'town')) return guessed;
  const beside = [
    guessed[street - 1],
    guessed.slice(street + 1).find(({ meaning }) => meaning !== 'houseNumber'),
  ].filter(
    (entry) =>
      entry?.label === '' && entry.meaning === 'message' && TOWN.test(entry.lines[0] ?? ''),
  );
  // With such a word on both sides, either could be the town. Both then stay in the message.
  const town = beside.length === 1 && !NO_ADDRESS.test(beside[0]?.lines[0] ?? '') && beside[0];
  return guessed.map((entry) => (entry === town ? { ...entry, meaning: 'town' } : entry));
}
