import { BED_CATEGORIES } from '../../base/triage/categories';
import { maybeChildrenOnly } from '../../scene/hospitals/suitability';
import type { ListReading, Remark } from './reading';

/** Rows that read as hospitals and may be something else. Only a person can tell. */
export function doubtsAboutBeds(
  { rows, lines, given }: Pick<ListReading, 'rows' | 'lines' | 'given'>,
  headerLine: number,
): Remark[] {
  const hasBeds = given.some((fields) =>
    BED_CATEGORIES.some((category) => fields.includes(category)),
  );
  if (!hasBeds)
    return rows.length > 0
      ? [{ line: headerLine, message: 'Keine Spalte nennt Plätze für ROT, GELB oder GRÜN.' }]
      : [];
  let totals = [0, 0, 0];
  let counted = 0;
  return rows.flatMap((row, index) => {
    const line = lines[index] ?? 0;
    if (given[index]?.length === 1)
      return { line, message: 'Hier steht nur ein Name. Ist das eine Zwischenüberschrift?' };
    const beds = BED_CATEGORIES.map((category) => Number(row[category]));
    const isSum =
      counted > 1 && beds.some(Boolean) && beds.every((count, place) => count === totals[place]);
    totals = isSum ? [0, 0, 0] : totals.map((total, place) => total + (beds[place] ?? 0));
    counted = isSum ? 0 : counted + 1;
    return isSum
      ? {
          line,
          message:
            'Die Plätze sind die Summe der Zeilen darüber. Ist das wirklich ein Krankenhaus?',
        }
      : [];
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
