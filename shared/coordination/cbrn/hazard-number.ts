import { joined } from '../../base/text/phrases';
import { EXPLOSIVE_DIVISIONS, EXPLOSIVE_GROUPS, LISTED_NUMBERS } from './hazard-list';

/** Two or three digits, with an X in front for a substance that must not meet water. */
export const DIGITS_ON_PLATE = /^X?(?:[2-9]0|[2-9]{2,3}|606)$/;
/** A division of class 1 and its compatibility group, which may have gone unheard. */
const EXPLOSIVE_CODE = /^(1\.[1-6])([A-HJ-LNS]?)$/;
export const HAZARD_NUMBER = new RegExp(`${DIGITS_ON_PLATE.source}|${EXPLOSIVE_CODE.source}`);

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

/** Numbers that must not be explained digit by digit, as that would be wrong. */
const NOT_BY_DIGIT = /^X?(9[09]|22\d?|43|44\d?|4[68]2|606)$/;

export interface Hazards {
  /** A doubled digit is one entry. The filling 0 has none. */
  readonly digits: readonly { readonly digit: string; readonly meaning: string }[];
  /** What the number means as a whole. Takes precedence over the digits. */
  readonly combination: string | undefined;
  /** False for a well-formed number that the ADR does not list, which may have been misheard. */
  readonly listed: boolean;
}

export const normalHazardNumber = (typed: string): string =>
  typed.replace(/\s/g, '').replace(/^1,/, '1.').toUpperCase();

function digitsOf(number: string): Hazards['digits'] {
  return [...new Set(number.match(/([^0])\1*/g))]
    .filter((run) => run === 'X' || !NOT_BY_DIGIT.test(number))
    .map((digit) => ({
      digit,
      meaning: `${DIGITS[digit.charAt(0)] ?? ''}${digit.length > 1 ? ' (verstärkt)' : ''}`,
    }));
}

/** Decodes the upper number of an orange plate. Undefined if the text is no hazard number. */
export function decodeHazardNumber(typed: string): Hazards | undefined {
  const number = normalHazardNumber(typed);
  const [, division, group = ''] = EXPLOSIVE_CODE.exec(number) ?? [];
  if (division) {
    const combination = joined([EXPLOSIVE_DIVISIONS[division], EXPLOSIVE_GROUPS[group]], '; ');
    return { digits: [], combination, listed: true };
  }
  if (!DIGITS_ON_PLATE.test(number)) return undefined;
  return {
    digits: digitsOf(number),
    combination: LISTED_NUMBERS[number] ?? LISTED_NUMBERS[number.replace('X', '')],
    listed: number in LISTED_NUMBERS,
  };
}
