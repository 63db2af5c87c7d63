import type { IncidentState } from '../../state';
import { isWord, type Token } from '../tokens';
import { isKnownWord } from '../words/vocabulary';
import { placesByWord } from './places';

const LONGEST_WORD = 30;

/** `PANord` and `Nordablage` are two words of one section's name. */
export function withSplitNames(state: IncidentState, tokens: readonly Token[]): Token[] {
  const places = placesByWord(state);
  return tokens.flatMap((token): Token[] => {
    const { key } = token;
    if (!isWord(key) || key.length > LONGEST_WORD || places.has(key) || isKnownWord(key))
      return [token];
    for (let cut = 2; cut <= key.length - 3; cut++) {
      const head = key.slice(0, cut);
      const tail = key.slice(cut);
      if (places.get(head)?.some(({ section, answersTo }) => section && answersTo.has(tail)))
        return [
          { ...token, key: head },
          { key: tail, text: '', isGlued: true },
        ];
    }
    return [token];
  });
}
