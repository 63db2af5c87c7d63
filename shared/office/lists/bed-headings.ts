import { nameKey } from '../../base/text/names';

/**
 * What a column of beds counts. `subset` is a part of a category, such as its children, and
 * `unclear` has a word that is not known here.
 */
export type Sense = 'plain' | 'free' | 'total' | 'occupied' | 'planned' | 'subset' | 'unclear';

export interface BedHeading {
  /** `red`, `yellow`, `green`, or `other` for SK IV and the dead. */
  readonly categories: readonly string[];
  readonly sense: Sense;
}

const ORDER = ['red', 'yellow', 'green', 'other'];
const COLOURS = [
  /^(rot(e|en|er)?|red)$/,
  /^(gelb(e|en|er)?|yellow)$/,
  /^(grue?n(e|en|er)?|green)$/,
  /^(blau|blue|schwarz|black|weiss|white)$/,
];
const ROMAN = ['i', 'ii', 'iii', 'iv'];
const PREFIX =
  /^(sk|t|p|kat|kategorien?|sichtung|sichtungs(kat|kategorien?|gruppe)|triage(kategorie)?|prio|prioritaet|priority|cat|category)$/;
const BETWEEN = /^([/+&,-]|und|u|oder|bis|and|or|to)$/;

const SENSES: readonly (readonly [Sense, RegExp])[] = [
  ['planned', /^(planbett|bettenzahl|gesamtbett|bettengesamt|aufgestellt)/],
  [
    'subset',
    /^(davon|kind|paed|child|beatm|ventil|neuro|thorax|verbrenn|brand|burn|isol|kontamin|infekt|schwanger)/,
  ],
  [
    'free',
    /^(frei(e[nrs]?)?|verfuegbar\w*|unbelegt\w*|rest(kapazitaet)?|verbleibend\w*|free|available|vacant|remaining)$/,
  ],
  [
    'occupied',
    /^(\w*beleg(t|ung)\w*|bel|besetzt\w*|vergeben\w*|zugewiesen\w*|zugeteilt\w*|aufgenommen\w*|transportiert\w*|verbraucht\w*|genutzt\w*|ausgelastet|auslastung|reserviert\w*|gesperrt\w*|occupied|occupancy|used|taken|assigned|admitted)$/,
  ],
  ['total', /^(ins)?gesamt(kapazitaet)?$|^(ges|summe|total|max|maximal\w*|soll)$/],
];
const CAPACITY =
  /^((aufnahme|betten|manv|behandlungs|versorgungs)?kapazitaet(en)?|kap|capacity|kontingent)$/;
const NEGATION = /^(nicht|not)$/;
/** Words that only say what is counted, or describe the category. */
const HARMLESS =
  /^((behandlungs|aufnahme|versorgungs)?(bett|betten|platz|plaetze)|betten(liste|nachweis|meldung)|manv|anzahl|anz|zahl|n|pat|patient(en|s)?|personen|verletzte|aufnahme|fuer|der|nach|je|in|ca|noch|bereits|aktuell\w*|jetzt|heute|erw|erwachsene?|adults?|sofort|schockraum|schockraeume|akut|vital|lebensbedroh\w*|bedroht|dringend|(schwerst|schwer|mittel|mittelschwer|leicht)(verletzte?)?|verletzt|(sofort)?behandlung|beds?|places|number|of|for|now|immediate|urgent|delayed|minor)$/;

const MAX_LABEL = 40;
/** Signs, and the English names where they stand alone. */
const OTHER_NAMES = [/🔴|🟥|^immediate$/iu, /🟡|🟨|^delayed$/iu, /🟢|🟩|^(minor|minimal)$/iu];

function wordsOf(heading: string): string[] {
  const spaced = OTHER_NAMES.reduce(
    (text, name, at) => text.replace(name, ` ${ORDER[at]} `),
    heading,
  )
    .replace(/[¹²³⁴-⁹*]/g, '')
    .normalize('NFKC')
    .replace(/(\p{Ll})-\s*\n\s*(\p{Ll})/gu, '$1$2');
  return (
    nameKey(spaced)
      .replace(/[–—]/g, '-')
      .replace(/\b(sk|t|p|kat)(i{1,3}|iv)(?![a-z])/g, '$1 $2')
      .replace(/\b(rot|gelb|gruen)(?=betten|plaetze|kapazit|frei|belegt)/g, '$1 ')
      .match(/\p{L}+|\d+|[/+&,%-]/gu) ?? []
  );
}

/** Splits the words into the categories that they name, and the rest. */
function categoriesIn(words: readonly string[]): {
  found: number[];
  rest: string[];
  sure: boolean;
} {
  const found: number[] = [];
  const rest: string[] = [];
  let announced = false;
  let sure = false;
  let afterCategory = false;
  let link = '';
  for (const word of words) {
    const colour = COLOURS.findIndex((pattern) => pattern.test(word));
    const digit = /^[1-4]$/.test(word) ? Number(word) - 1 : -1;
    const digitCounts = announced || (afterCategory && (link !== '' || found.at(-1) === digit));
    const category = Math.max(colour, ROMAN.indexOf(word), digitCounts ? digit : -1);
    if (category >= 0) {
      if (/^(-|bis|to)$/.test(link) && found.at(-1) === 0 && category > 1) found.push(1);
      found.push(category);
      sure ||= announced || colour >= 0;
      announced = false;
      afterCategory = true;
      link = '';
    } else if (PREFIX.test(word)) announced = true;
    else if (BETWEEN.test(word)) link = word;
    else {
      rest.push(word);
      afterCategory = false;
    }
  }
  return { found, rest, sure };
}

const senseOfWord = (word: string): Sense | undefined =>
  SENSES.find(([, pattern]) => pattern.test(word))?.[0];

function senseOfWords(words: readonly string[]): Sense {
  const senses = new Set(
    words.map((word, at): Sense => {
      const sense = senseOfWord(word);
      if (NEGATION.test(words[at - 1] ?? '')) {
        if (sense === 'free') return 'occupied';
        return word.startsWith('belegt') ? 'free' : 'unclear';
      }
      const isHarmless = [HARMLESS, CAPACITY, NEGATION].some((pattern) => pattern.test(word));
      return sense ?? (isHarmless ? 'plain' : 'unclear');
    }),
  );
  senses.delete('plain');
  if (senses.has('planned')) return 'planned';
  // "davon frei" is all that is free, and no part of the category.
  if (
    senses.has('subset') &&
    !words.some((word) => word !== 'davon' && senseOfWord(word) === 'subset')
  )
    senses.delete('subset');
  if (senses.has('subset')) return 'subset';
  if (senses.has('occupied') && !senses.has('free') && !senses.has('total')) return 'occupied';
  const [only, second] = senses;
  if (second) return 'unclear';
  if (only) return only;
  if (words.includes('davon')) return 'unclear';
  return words.some((word) => CAPACITY.test(word)) ? 'total' : 'plain';
}

/** Undefined if the heading names no category. */
export function readBedHeading(heading: string): BedHeading | undefined {
  const { found, rest, sure } = categoriesIn(wordsOf(heading));
  const sense = senseOfWords(rest);
  // A numeral alone is a category. In "Station II" it is not.
  if (found.length === 0 || (!sure && sense === 'unclear')) return undefined;
  return { categories: ORDER.filter((_, index) => found.includes(index)), sense };
}

export const senseOf = (heading: string): Sense =>
  senseOfWords(categoriesIn(wordsOf(heading)).rest);

/** For a text that says what is counted and nothing else, such as `davon belegt` or `Kapazität`. */
export function senseOfLabel(text: string): 'free' | 'total' | 'occupied' | undefined {
  if (text.length > MAX_LABEL) return undefined;
  const words = wordsOf(text);
  const sense = senseOfWords(words);
  const isKnown = (word: string): boolean =>
    senseOfWord(word) !== undefined ||
    [HARMLESS, CAPACITY, NEGATION].some((pattern) => pattern.test(word));
  const counts = sense === 'free' || sense === 'total' || sense === 'occupied';
  return counts && words.every(isKnown) ? sense : undefined;
}

/** Whether a text above the headings says something about the beds below it. */
export function speaksOfBeds(text: string): boolean {
  return wordsOf(text).some(
    (word) =>
      senseOfWord(word) !== undefined ||
      [CAPACITY, PREFIX, ...COLOURS].some((pattern) => pattern.test(word)),
  );
}

/** What the title of a list says of figures whose own heading is silent. */
export function senseOfTitle(title: string): Sense {
  const words = wordsOf(title);
  if (
    words.some(
      (word) =>
        /belegt|belegung|besetzt|occup|planbett|auslastung|^(zugewiesen|transportiert|aufgenommen)/.test(
          word,
        ) && senseOfWord(word) !== 'free',
    )
  )
    return 'unclear';
  // "Freie Hansestadt" says nothing of beds.
  const free =
    /\b(freie|verfuegbare|free|available) (\S+ )?(- )?\S*(betten|plaetze|kapazit|beds|capacity)|^frei$/;
  return free.test(words.join(' ')) ? 'free' : 'plain';
}
