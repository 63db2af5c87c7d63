import { optionalName } from '../record/fields';

/** A scanner set to a US keyboard sends `ß` for a hyphen on a German one. */
function partsOf(card: string): string[] {
  const parts = card
    .normalize('NFKC')
    .replace(/ß(?=\d)/g, '-')
    .toUpperCase()
    .match(/\p{L}+|\d+/gu);
  return parts ?? [];
}

/** `SE245`, `se 245`, `SE-245` and `SE 0245` have one key. */
export function cardKey(card: string): string {
  return partsOf(card)
    .map((part) => part.replace(/^0+(?=\d)/, ''))
    .join(' ');
}

/** The usual spelling of what was typed or scanned, `SE 245`. Text that is no card stays as it is. */
export function spellCard(typed: string): string {
  return /\d/.test(typed) ? partsOf(typed).join(' ') : typed.trim();
}

/** Empty for someone without a card. */
export const optionalCardSchema = optionalName.regex(
  /^$|\d/,
  'Eine Kartennummer enthält Ziffern, etwa SE 245.',
);
export const cardSchema = optionalCardSchema.min(1, 'Bitte die Kartennummer eingeben.');
