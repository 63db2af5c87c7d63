/** Two or three digits, with an X in front for a substance that must not meet water. */
export const HAZARD_NUMBER = /^X?(?:[2-9]0|[2-9]{2,3}|606)$/;

const DIGITS: Readonly<Partial<Record<string, string>>> = {
  X: 'Reagiert gefährlich mit Wasser',
  2: 'Gas tritt aus, durch Druck oder Reaktion',
  3: 'Flüssigkeit oder Gas entzündbar, oder Flüssigkeit erhitzt sich selbst',
  4: 'Feststoff entzündbar oder erhitzt sich selbst',
  5: 'Brandfördernd',
  6: 'Giftig oder ansteckend',
  7: 'Radioaktiv',
  8: 'Ätzend',
  9: 'Kann spontan heftig reagieren',
};

const GAS_WITH_WATER = 'bildet mit Wasser entzündbare Gase';

/** The numbers to which ADR 5.3.2.3 gives a meaning that their digits do not tell. */
const COMBINATIONS: Readonly<Partial<Record<string, string>>> = {
  20: 'Erstickendes Gas, oder Gas ohne weitere Gefahr',
  22: 'Tiefgekühlt verflüssigtes Gas, erstickend',
  223: 'Tiefgekühlt verflüssigtes Gas, entzündbar',
  225: 'Tiefgekühlt verflüssigtes Gas, brandfördernd',
  33: 'Leicht entzündbare Flüssigkeit',
  323: `Entzündbare Flüssigkeit, ${GAS_WITH_WATER}`,
  333: 'Flüssigkeit, die sich an der Luft selbst entzündet',
  362: `Entzündbare, giftige Flüssigkeit, ${GAS_WITH_WATER}`,
  382: `Entzündbare, ätzende Flüssigkeit, ${GAS_WITH_WATER}`,
  423: `Feststoff, auch entzündbar oder selbsterhitzend, ${GAS_WITH_WATER}`,
  43: 'Feststoff, der sich an der Luft selbst entzündet',
  432: `Selbstentzündlicher Feststoff, ${GAS_WITH_WATER}`,
  44: 'Entzündbarer Feststoff, heiß und geschmolzen',
  446: 'Entzündbarer, giftiger Feststoff, heiß und geschmolzen',
  462: `Giftiger Feststoff, ${GAS_WITH_WATER}`,
  482: `Ätzender Feststoff, ${GAS_WITH_WATER}`,
  539: 'Entzündbares organisches Peroxid',
  606: 'Ansteckungsgefährlicher Stoff',
  623: `Giftige Flüssigkeit, ${GAS_WITH_WATER}`,
  642: `Giftiger Feststoff, ${GAS_WITH_WATER}`,
  823: `Ätzende Flüssigkeit, ${GAS_WITH_WATER}`,
  842: `Ätzender Feststoff, ${GAS_WITH_WATER}`,
  90: 'Umweltgefährdender oder sonstiger gefährlicher Stoff',
  99: 'Sonstiger gefährlicher Stoff, erwärmt befördert',
};

/** Numbers that must not be explained digit by digit, as that would be wrong. */
const NOT_BY_DIGIT = /^X?(9[09]|22\d?|44\d?|606)$/;

export interface Hazards {
  /** A doubled digit is one entry. The filling 0 has none. */
  readonly digits: readonly { readonly digit: string; readonly meaning: string }[];
  /** Takes precedence over the digits. */
  readonly combination: string | undefined;
}

export const normalHazardNumber = (typed: string): string => typed.replace(/\s/g, '').toUpperCase();

/** Decodes the upper number of an orange plate. Undefined if the text is no hazard number. */
export function decodeHazardNumber(typed: string): Hazards | undefined {
  const number = normalHazardNumber(typed);
  if (!HAZARD_NUMBER.test(number)) return undefined;
  const runs = new Set(number.match(/([^0])\1*/g));
  return {
    digits: [...runs]
      .filter((run) => !(NOT_BY_DIGIT.test(number) && run !== 'X'))
      .map((digit) => ({
        digit,
        meaning: `${DIGITS[digit.charAt(0)] ?? ''}${digit.length > 1 ? ' (verstärkt)' : ''}`,
      })),
    combination: COMBINATIONS[number.replace('X', '')],
  };
}
