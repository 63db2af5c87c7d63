import { nameKey } from '../../base/text/names';
import { textIn, type Layout, type Values } from './layout';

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
  const exact = byKey.size > 0 ? rows.map((row) => byKey.get(layout.keyOf(row))) : [];
  const taken = new Set(exact);
  const namesakes = Map.groupBy(
    known.filter((entry) => !taken.has(entry)),
    (entry) => loosely(layout, entry),
  );
  const fits = (entry: Values, row: Values): boolean =>
    (layout.distinct ?? []).every((key) => {
      const [stored, listed] = [entry, row].map((values) => nameKey(textIn(values, key)));
      return !stored || !listed || stored === listed;
    });
  const candidates = rows.map((row, index) =>
    exact[index] || namesakes.size === 0
      ? []
      : (namesakes.get(loosely(layout, row)) ?? []).filter((entry) => fits(entry, row)),
  );
  const claims = Map.groupBy(candidates.flat(), (entry) => entry);
  return candidates.map(([first, second], index) => {
    const same = exact[index];
    if (same) return same;
    if (!first) return 'new';
    if (!second && claims.get(first)?.length === 1) return first;
    return layout.keepsVariants ? 'new' : 'ambiguous';
  });
}

export function stated(row: Values, given: readonly string[]): Values {
  return Object.fromEntries(Object.entries(row).filter(([key]) => given.includes(key)));
}
