const MOST_REMEMBERED = 10_000;

/** For a pure function of a text that views ask about the same few texts after every entry. */
export function remembered<Result>(derive: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, { readonly result: Result }>();
  return (text) => {
    if (results.size >= MOST_REMEMBERED) results.clear();
    const known = results.get(text) ?? { result: derive(text) };
    results.set(text, known);
    return known.result;
  };
}
