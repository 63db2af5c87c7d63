import { nameKey } from '../../base/text/names';
import type { Layout, Values } from './layouts';

export const AMBIGUOUS =
  'Dazu passen mehrere vorhandene Einträge. Bitte in der Liste unterscheiden, etwa durch den Ort.';

const loosely = ({ knownBy }: Layout, values: Values): string =>
  knownBy.map((key) => nameKey(String(values[key]))).join('\n');

/**
 * Finds each row's known entry: by key, or else the only one with that name. So a hospital can gain
 * a town, or a contact a new number, without being duplicated.
 */
export function matchRows<Known extends Values>(
  layout: Layout,
  known: readonly Known[],
  rows: readonly Values[],
): (Known | 'new' | 'ambiguous')[] {
  const byKey = new Map(known.map((entry) => [layout.keyOf(entry), entry]));
  const exact = rows.map((row) => byKey.get(layout.keyOf(row)));
  const taken = new Set(exact);
  const namesakes = Map.groupBy(
    known.filter((entry) => !taken.has(entry)),
    (entry) => loosely(layout, entry),
  );
  const rivals = Map.groupBy(
    rows.filter((_, index) => !exact[index]),
    (row) => loosely(layout, row),
  );
  /** Its key is all in `knownBy`, as with a hospital that has no town. */
  const isBare = (values: Values): boolean => {
    const blanks = Object.entries(values).map(
      ([key, value]) => [key, layout.knownBy.includes(key) ? value : ''] as const,
    );
    return layout.keyOf(Object.fromEntries(blanks)) === layout.keyOf(values);
  };
  return rows.map((row, index) => {
    const same = exact[index];
    if (same) return same;
    const name = loosely(layout, row);
    const [first, second] = (namesakes.get(name) ?? []).filter(
      (entry) => !layout.distinct || isBare(entry) || isBare(row),
    );
    if (!first) return 'new';
    return second || (rivals.get(name)?.length ?? 0) > 1 ? 'ambiguous' : first;
  });
}

export function stated(row: Values, given: readonly string[]): Values {
  return Object.fromEntries(Object.entries(row).filter(([key]) => given.includes(key)));
}
