import { optionalName } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { remembered } from '../../base/remembered';

/** A scanner set to a US keyboard sends `ß` for a hyphen on a German one. */
function partsOf(card: string): string[] {
  const parts = card
    .normalize('NFKC')
    .replace(/ß(?=\d)/g, '-')
    .toUpperCase()
    .match(/\p{L}+|\d+/gu);
  return parts ?? [];
}

const SPELLED_OUT: Readonly<Record<string, string>> = { Ä: 'AE', Ö: 'OE', Ü: 'UE' };

/** A barcode holds no umlaut, so `PLÖ 5` is printed in it, and read from it, as `PLOE 5`. */
export function asScanned(card: string): string {
  return card
    .normalize('NFC')
    .replace(/[äöü]/gi, (letter) => SPELLED_OUT[letter.toUpperCase()] ?? letter);
}

/** `SE245`, `se 245`, `SE-245` and `SE 0245` have one key. */
export const cardKey = remembered((card) =>
  partsOf(asScanned(card))
    .map((part) => part.replace(/^0+(?=\d)/, ''))
    .join(' '),
);

/** The usual spelling of what was typed or scanned, `SE 245`. Text that is no card stays as it is. */
export function spellCard(typed: string): string {
  return /\d/.test(typed) ? partsOf(typed).join(' ') : typed.trim();
}

/** What a scanner, or someone typing blind, puts into whichever field has the focus: a card and no word after it. */
export function looksLikeCard(typed: string): boolean {
  return /^\p{L}{0,4}[ -]?\d/u.test(typed.trim()) && !/\s\p{L}{3}/u.test(typed.trim());
}

/** Empty for someone without a card. */
export const optionalCardSchema = optionalName.regex(
  /^$|\d/,
  'Eine Kartennummer enthält Ziffern, etwa SE 245.',
);
export const cardSchema = optionalCardSchema.min(1, 'Bitte die Kartennummer eingeben.');

/** From `SE 001` on: `SE 002`, `SE 003`. */
export function numberedCards(first: string, count: number): string[] {
  const [, prefix = '', digits] = /^([A-ZÄÖÜ]{1,6} )?(\d{1,8})$/.exec(spellCard(first)) ?? [];
  if (digits === undefined)
    throw new Refusal('Bitte die erste Karte als Kürzel und Nummer, etwa SE 1.', 'first');
  return Array.from(
    { length: count },
    (_, index) => prefix + String(Number(digits) + index).padStart(digits.length, '0'),
  );
}
