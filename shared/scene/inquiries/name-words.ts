import { nameKey } from '../../base/text/names';

/** They say nothing about who someone is. `nn` and `unbekannt` stand for a name that is missing. */
const FILLERS = new Set(
  'herr frau hr fr dr prof med geb von vom van der de di da zu zur al el bin nn unbekannt unbekannte unbekannter'.split(
    ' ',
  ),
);

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = { ı: 'i', ł: 'l', ø: 'o', đ: 'd', æ: 'e' };

/** Ways of writing one sound, as a name heard by radio or telephone is taken down. In this order. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/t?sch|sh|sz|cz/g, 's'],
  [/chs|x/g, 'ks'],
  [/ph|v|w/g, 'f'],
  [/ck|ch|c|q/g, 'k'],
  [/[yj]/g, 'i'],
  [/ai/g, 'ei'],
  [/ae/g, 'e'],
  [/oe/g, 'o'],
  [/ue|ou/g, 'u'],
  [/ie/g, 'i'],
  [/(?<=.)h/g, ''],
  [/dt|d$/g, 't'],
  [/tz|ts|z/g, 's'],
  [/(.)\1+/g, '$1'],
];

/** In shorter names one letter makes another name: Jan and Jana, Lea and Leo. */
const SHORTEST_WITH_A_SLIP = 5;

export interface NameWord {
  /** Without case and accents. */
  readonly plain: string;
  /** Two words are alike if they share one of these. An initial has none. */
  readonly keys: readonly string[];
  readonly isSurname: boolean;
}

/** The sound, the sound with any one letter left out, and for a long word its consonants. */
function keysOf(plain: string, sound: string): string[] {
  if (plain.length === 1) return [];
  if (plain.length < SHORTEST_WITH_A_SLIP) return [sound];
  const slips = [plain, sound].flatMap((spelling) =>
    spelling.length < SHORTEST_WITH_A_SLIP
      ? []
      : Array.from(spelling, (_, index) => spelling.slice(0, index) + spelling.slice(index + 1)),
  );
  const consonants = sound.replace(/[aeiou]/g, '');
  return [
    ...new Set([plain, sound, ...slips, ...(consonants.length >= 3 ? [`#${consonants}`] : [])]),
  ];
}

function wordsIn(text: string): string[] {
  const plain = nameKey(text)
    .replace(/[ıłøđæ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '');
  return plain.match(/\p{L}+/gu) ?? [];
}

/** The surname is what stands before a comma, or else the last word with what is hyphenated to it. */
export function nameWords(name: string): NameWord[] {
  const [beforeComma = '', ...rest] = name.split(',');
  const surname = wordsIn(rest.length > 0 ? beforeComma : (name.trim().split(/\s+/).at(-1) ?? ''));
  return wordsIn(name)
    .filter((word) => !FILLERS.has(word))
    .map((plain) => {
      const sound = RESPELLINGS.reduce((word, [from, to]) => word.replace(from, to), plain);
      return { plain, keys: keysOf(plain, sound), isSurname: surname.includes(plain) };
    });
}

export const areAlike = (a: NameWord, b: NameWord): boolean =>
  a.keys.some((key) => b.keys.includes(key));
