const ONES = 'ein zwei drei vier fuenf sechs sieben acht neun'.split(' ');
const TEENS =
  'zehn elf zwoelf dreizehn vierzehn fuenfzehn sechzehn siebzehn achtzehn neunzehn'.split(' ');
const TENS = 'zwanzig dreissig vierzig fuenfzig sechzig siebzig achtzig neunzig'.split(' ');

const BELOW_HUNDRED = [
  'null',
  'eins',
  ...ONES.slice(1),
  ...TEENS,
  ...TENS.flatMap((ten) => [ten, ...ONES.map((one) => `${one}und${ten}`)]),
];

/** Each with its digits. `ein` is missing, because it is an article too. */
export const NUMBER_WORDS: ReadonlyMap<string, string> = new Map([
  ...BELOW_HUNDRED.flatMap((word, value): [string, string][] => [
    [word, String(value)],
    [word.replace('zwei', 'zwo'), String(value)],
    [`hundert${value ? word : ''}`, String(100 + value)],
    [`einhundert${value ? word : ''}`, String(100 + value)],
  ]),
  ['dutzend', '12'],
]);

export const ROMAN_NUMBERS: ReadonlyMap<string, string> = new Map([
  ['i', '1'],
  ['ii', '2'],
  ['iii', '3'],
  ['iv', '4'],
]);

/** The digits for a word that can only be a count here: `zwei`, `eine`, `zweimal`. Takes a `nameKey`. */
export function spelledCount(key: string): string | undefined {
  const word = key.replace(/mal$/, '');
  return /^ein(e[mnrs]?)?$/.test(word) ? '1' : NUMBER_WORDS.get(word);
}
