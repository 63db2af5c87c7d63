const ENDINGS = ['', 'e', 'er', 'en', 'em', 'es'];

/**
 * Reads a list of words, spelled as `nameKey` spells them. `_` joins the words of a phrase, `(a|b)` gives
 * alternatives, and a final `*` stands for the endings of an adjective.
 */
export function listed(list: string): string[] {
  return list.trim().split(/\s+/).filter(Boolean).flatMap(spellings);
}

function spellings(entry: string): string[] {
  const [group, alternatives] = /\(([^()]*)\)/.exec(entry) ?? [];
  if (group !== undefined && alternatives !== undefined)
    return alternatives.split('|').flatMap((one) => spellings(entry.replace(group, one)));
  const phrase = entry.replaceAll('_', ' ');
  return phrase.endsWith('*') ? ENDINGS.map((ending) => phrase.slice(0, -1) + ending) : [phrase];
}
