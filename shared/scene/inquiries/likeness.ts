import { joined } from '../../base/text/phrases';
import type { Identity } from '../../record/identity';
import { compareBirthDates, readBirthDate, type BirthDate, type BirthFit } from './birth-dates';
import { areAlike, nameWords, type NameWord } from './name-words';

/** An identity, prepared for comparing. */
export interface Traits {
  readonly words: readonly NameWord[];
  readonly birth: BirthDate | undefined;
}

export function traitsOf({ name, birthDate }: Identity): Traits {
  return { words: nameWords(name), birth: readBirthDate(birthDate) };
}

/** Two people can be alike only if they share one of these. */
export function lookupKeys({ words, birth }: Traits): string[] {
  const date = birth?.day === undefined ? [] : [JSON.stringify(birth)];
  return [...words.flatMap(({ keys }) => keys), ...date];
}

const NAME_FITS = {
  same: { points: 6, text: 'Name gleich' },
  similar: { points: 5, text: 'Name ähnlich' },
  /** One of the two is known by a single name, or by that and an initial. */
  partial: { points: 3, text: 'Name passt, soweit bekannt' },
  surname: { points: 1, text: 'nur der Nachname passt' },
  word: { points: 0, text: 'ein Teil des Namens passt' },
  none: { points: -2, text: '' },
} as const;
type NameFit = keyof typeof NAME_FITS;

const BIRTH_FITS: Readonly<Record<BirthFit, { readonly points: number; readonly text: string }>> = {
  same: { points: 4, text: 'Geburtsdatum gleich' },
  near: { points: 2, text: 'Geburtsdatum ähnlich' },
  year: { points: 0, text: 'Jahrgang passt' },
  unknown: { points: 0, text: '' },
  different: { points: -3, text: 'Geburtsdatum weicht ab' },
};

/** In any order, each word once. Equal words pair first, so that a look-alike takes none away. */
function pairsOf(a: readonly NameWord[], b: readonly NameWord[]): [NameWord, NameWord][] {
  const pairs: [NameWord, NameWord][] = [];
  const isFree = (word: NameWord): boolean => word.keys.length > 0 && !pairs.flat().includes(word);
  for (const fits of [(x: NameWord, y: NameWord) => x.plain === y.plain, areAlike]) {
    for (const word of a.filter(isFree)) {
      const partner = b.find((other) => isFree(other) && fits(word, other));
      if (partner) pairs.push([word, partner]);
    }
  }
  return pairs;
}

function compareNames(a: readonly NameWord[], b: readonly NameWord[]): NameFit {
  const pairs = pairsOf(a, b);
  const [pair] = pairs;
  if (!pair) return 'none';
  if (pairs.length > 1) {
    const equal = pairs.filter(([x, y]) => x.plain === y.plain).length;
    return equal === a.length && equal === b.length ? 'same' : 'similar';
  }
  const [restOfA = [], restOfB = []] = [a, b].map((words) =>
    words.filter((word) => !pair.includes(word)).map(({ plain }) => plain),
  );
  const abridges = (short: string[], long: string[]): boolean =>
    short.every((word) => long.some((other) => other.startsWith(word)));
  if (abridges(restOfA, restOfB) || abridges(restOfB, restOfA)) return 'partial';
  // One of the two may have been written surname first, with no comma to tell.
  return pair.some(({ isSurname }) => isSurname) ? 'surname' : 'word';
}

export interface Likeness {
  /** Higher is more alike. */
  readonly points: number;
  readonly text: string;
}

/**
 * Nothing if they are unlike. It errs towards a hint, which a person rules out with one click: a
 * whole name fits whatever the date, and a date whatever the name.
 */
export function likenessOf(a: Traits, b: Traits): Likeness | undefined {
  const name = NAME_FITS[compareNames(a.words, b.words)];
  const birth = BIRTH_FITS[compareBirthDates(a.birth, b.birth)];
  const points = name.points + birth.points;
  return points > 0 ? { points, text: joined([name.text, birth.text]) } : undefined;
}
