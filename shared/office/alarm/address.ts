import { nameKey } from '../../base/text/names';
import { joined } from '../../base/text/phrases';
import type { Context, Entry } from './entries';
import type { Meaning } from './labels';

/** The surest first. What stands under another party's heading is never the scene. */
export const SCENE_CONTEXTS: readonly Context[] = ['scene', 'open', 'unsure'];

const wordsOf = (text: string): string => ` ${nameKey(text).replace(/[^\p{L}\p{N}]+/gu, ' ')} `;

/** Leaves out each part that another one holds, as a town that is also given as the district. */
export function withoutRepeats(parts: readonly string[]): string[] {
  const words = parts.map((part) => wordsOf(part).replace(/ +/g, ' '));
  return parts.filter((part, index) => {
    const mine = words[index] ?? '';
    const isHeld = words.some(
      (other, at) => other.includes(mine) && (other.length > mine.length || at < index),
    );
    return part !== '' && !isHeld;
  });
}

const STREET_AND_NUMBER = /(?:stra(?:ß|ss)e|str\.?|weg|allee|platz|gasse|damm|ring|ufer) ?\d/i;

/** Where a second address begins among the entries, or -1. */
export function secondAddressIn(entries: readonly Entry[]): number {
  const streets = entries.filter(
    ({ meaning, lines }) =>
      (meaning === 'street' && lines.length > 0) ||
      (meaning === 'location' && STREET_AND_NUMBER.test(lines.join(' '))),
  );
  const [first, ...others] = streets;
  const second = others.find(
    ({ lines }) => withoutRepeats([first?.lines.join(' ') ?? '', lines.join(' ')]).length > 1,
  );
  if (!second) return -1;
  // The town may stand above its street.
  const index = entries.indexOf(second);
  return entries[index - 1]?.meaning === 'town' ? index - 1 : index;
}

/** One line from entries that all belong to the same address. */
export function addressOf(entries: readonly Entry[]): string {
  const all = (wanted: Meaning): string[] =>
    entries
      .filter(({ meaning, lines }) => meaning === wanted && lines.length > 0)
      .map(({ label, lines }) => {
        const text = lines.join(', ').replace(/ {2,}/g, ' ');
        // `112` or `Nord` says nothing without its label.
        const needsLabel =
          !text.includes(' ') || /^(?:von|nach|bis|zwischen)$|richtung/i.test(label);
        return wanted === 'addition' && needsLabel ? `${label} ${text}` : text;
      });
  const first = (wanted: Meaning): string => all(wanted)[0] ?? '';
  const town = first('town');
  return joined(
    withoutRepeats([
      first('object'),
      first('location'),
      first('street') && joined([first('street'), first('houseNumber')], ' '),
      ...all('addition').slice(0, 5),
      joined([!/^\d{5}/.test(town) && first('postcode'), town], ' '),
      first('district'),
    ]),
  );
}
