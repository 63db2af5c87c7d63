const SPELLED_OUT: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };

const PLAIN_WORDS = /^[!-~]+(?: [!-~]+)*$/;

/** Names with the same key mean the same thing: case, spacing and `ü`/`ue` do not matter. */
export function nameKey(name: string): string {
  if (PLAIN_WORDS.test(name)) return name.toLowerCase();
  return name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[äöüß]/g, (letter) => SPELLED_OUT[letter] ?? letter)
    .replace(/\s+/g, ' ')
    .trim();
}

export function sameName(a: string, b: string): boolean {
  return nameKey(a) === nameKey(b);
}

export const compareNames: (a: string, b: string) => number = new Intl.Collator('de', {
  numeric: true,
}).compare;

export interface Choice<Value = string> {
  readonly value: Value;
  readonly label: string;
  /** Abbreviations that pick this choice outright. */
  readonly shortcuts?: readonly string[];
  /** Shown beside the label in a list, never matched. */
  readonly detail?: string;
}

/** A long list may be given as a function, which is called only once something is typed or opened. */
export type Choices<Value = string> = readonly Choice<Value>[] | (() => readonly Choice<Value>[]);

export const listOf = <Value>(choices: Choices<Value>): readonly Choice<Value>[] =>
  typeof choices === 'function' ? choices() : choices;

const wordsOf = (key: string): string[] => key.split(/[^\p{L}\p{N}]+/u).filter(Boolean);

/** A typed number has to match a whole number, so that `RTW 1` never becomes `RTW 12`. */
function begins(word: string, typed: string): boolean {
  return word.startsWith(typed) && !(/\d$/.test(typed) && /^\d/.test(word.slice(typed.length)));
}

/** The choices that fit what was typed so far. An exact name or shortcut is the only match. */
export function matchChoices<C extends Choice<unknown>>(typed: string, choices: readonly C[]): C[] {
  const key = nameKey(typed);
  if (key === '') return [...choices];
  const exact = choices.filter(
    ({ label, shortcuts }) => nameKey(label) === key || shortcuts?.includes(key),
  );
  if (exact.length > 0) return exact;
  const typedWords = wordsOf(key);
  if (typedWords.length === 0) return [];
  return choices.filter(({ label }) => {
    const words = wordsOf(nameKey(label));
    let matched = 0;
    // In order and each word once, so that `Zug 1 RTW 1` never becomes `Zug 1 RTW 2`.
    for (const word of words)
      if (matched < typedWords.length && begins(word, typedWords[matched] ?? '')) matched++;
    return matched === typedWords.length;
  });
}
