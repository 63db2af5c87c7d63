import { matchChoices, nameKey } from '../../base/text/names';

/** The rows of the Lagetabelle that typed letters can mean. */
export function rowsNamed(typed: string, names: readonly string[]): string[] {
  const choices = [...new Set(names)].map((name) => ({ value: name, label: name }));
  const spaced = typed.replace(/(?<=\p{L})(?=\d)/gu, ' ');
  const matches = matchChoices(typed, choices);
  return (matches.length > 0 ? matches : matchChoices(spaced, choices)).map(({ value }) => value);
}

/**
 * The row for which a digit is the first figure. Nothing while the row is not settled, or where the
 * digit goes on with a name, as in `wagen 3`.
 */
export function rowForDigit(
  typed: string,
  digit: string,
  names: readonly string[],
): string | undefined {
  const [row, second] = typed.trim() === '' ? [] : rowsNamed(typed, names);
  const number = /[\s\d]$/.test(typed) ? /\d+$/.exec(typed + digit)?.[0] : undefined;
  const continues = (name: string): boolean =>
    (nameKey(name).match(/\d+/g) ?? []).some(
      (whole) =>
        number !== undefined &&
        whole.startsWith(number) &&
        rowsNamed(typed.replace(/\d*$/, whole), [name]).length > 0,
    );
  return second !== undefined || names.some(continues) ? undefined : row;
}
