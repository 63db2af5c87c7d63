import { quoted } from '../../base/text/phrases';
import { BED_CATEGORIES, COUNT_LABELS } from '../../base/triage/categories';
import { maybeChildrenOnly } from '../../scene/hospitals/suitability';
import { textIn, type Layout, type Values } from './layout';
import type { Column, ListReading, Remark } from './reading';

const NAMES_SUM = /\b((ins)?gesamt|summe|zusammen)\b/i;
const MAY_BE_SUM = 'Dem Namen nach eine Summe. Ist das wirklich ein Krankenhaus?';

/** Rows that read as hospitals and may be something else, and figures that are missing from one. */
export function doubtsAboutBeds(
  { rows, lines, given }: Pick<ListReading, 'rows' | 'lines' | 'given'>,
  columns: readonly Column[],
): Remark[] {
  const listed = BED_CATEGORIES.flatMap((category) => {
    const column = columns.find(({ field }) => field === category);
    return column ? { category, column: column.letter } : [];
  });
  if (listed.length === 0) return [];
  let totals = [0, 0, 0];
  let counted = 0;
  return rows.flatMap((row, index) => {
    const line = lines[index] ?? 0;
    const fields = given[index] ?? [];
    const empty = listed.filter(
      ({ category }) => row[category] === 0 && !fields.includes(category),
    );
    if (fields.length === 1 && empty.length === listed.length)
      return { line, message: 'Hier steht nur ein Name. Ist das eine Zwischenüberschrift?' };
    const remarks: Remark[] = empty.map(({ category, column }) => ({
      line,
      column,
      message: `${COUNT_LABELS[category]}: Die Zelle ist leer. Die Angabe bleibt offen.`,
    }));
    const beds = BED_CATEGORIES.map((category) => Number(row[category]));
    const isSum =
      counted > 1 && beds.some(Boolean) && beds.every((count, place) => count === totals[place]);
    totals = isSum ? [0, 0, 0] : totals.map((total, place) => total + (beds[place] ?? 0));
    counted = isSum ? 0 : counted + 1;
    const message =
      'Die Plätze sind die Summe der Zeilen darüber. Ist das wirklich ein Krankenhaus?';
    if (isSum) return [...remarks, { line, message }];
    return NAMES_SUM.test(textIn(row, 'name'))
      ? [...remarks, { line, message: MAY_BE_SUM }]
      : remarks;
  });
}

/** A name only suggests that a hospital is for children alone. */
export function doubtsAboutChildren({
  rows,
  lines,
}: Pick<ListReading, 'rows' | 'lines'>): Remark[] {
  return rows.flatMap(({ name, childrenOnly }, index) =>
    childrenOnly === null && maybeChildrenOnly({ name: String(name), childrenOnly })
      ? {
          line: lines[index] ?? 0,
          message:
            'Dem Namen nach nur für Kinder. Bitte unter „Nur Kinder“ mit ja oder nein bestätigen.',
        }
      : [],
  );
}

const MOST_COMPARED = 50;

/** New entries that may be a known one, or one further up, under another name. */
export function doubtsAboutNames(
  { lookalike }: Layout,
  known: readonly Values[],
  added: readonly { readonly row: Values; readonly line: number }[],
): Remark[] {
  if (!lookalike) return [];
  const { field, group, mayBeSame } = lookalike;
  const groups = Map.groupBy(
    known.map((entry) => textIn(entry, field)),
    (name) => group(name),
  );
  return added.flatMap(({ row, line }) => {
    const name = textIn(row, field);
    const others = groups.get(group(name)) ?? [];
    const other = others.slice(-MOST_COMPARED).find((candidate) => mayBeSame(name, candidate));
    others.push(name);
    groups.set(group(name), others);
    return other
      ? {
          line,
          message: `Ist ${quoted(name)} dasselbe wie ${quoted(other)}? Beide bleiben stehen.`,
        }
      : [];
  });
}
