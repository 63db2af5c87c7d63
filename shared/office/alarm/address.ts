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

/** One line from entries that all belong to the same address. */
export function addressOf(entries: readonly Entry[]): string {
  const all = (wanted: Meaning): string[] =>
    entries
      .filter(({ meaning, lines }) => meaning === wanted && lines.length > 0)
      .map(({ label, lines }) => {
        const text = lines.join(', ').replace(/ {2,}/g, ' ');
        // `112` or `Nord` says nothing without its label.
        return wanted === 'addition' && !text.includes(' ') ? `${label} ${text}` : text;
      });
  const first = (wanted: Meaning): string => all(wanted)[0] ?? '';
  const town = first('town');
  return joined(
    withoutRepeats([
      first('object'),
      first('location'),
      first('street') && joined([first('street'), first('houseNumber')], ' '),
      ...all('addition').slice(0, 3),
      joined([!/^\d{5}/.test(town) && first('postcode'), town], ' '),
      first('district'),
    ]),
  );
}
