import { nameKey } from '../../base/text/names';
import { textOf, type Cell } from './cells';
import type { Layout, ListField } from './layouts';

export interface GridRow {
  /** From 1, as the spreadsheet or an editor counts. */
  readonly line: number;
  readonly cells: readonly Cell[];
  /** Why it could not be split into cells. */
  readonly problem?: string;
}

/** The rows of a sheet that are not empty. */
export interface Grid {
  readonly name: string;
  readonly rows: readonly GridRow[];
}

const FILLER =
  /\b(betten|plaetze|kapazitaet(en)?|manv|anzahl|patienten|freie?|verfuegbare?|sofort|ca|in|min|minuten)\b/g;

/** A heading as it stands, and without the words that only say what is counted. */
function spellingsOf(heading: string): string[] {
  const words = nameKey(heading.normalize('NFKC')).replaceAll('_', ' ');
  return [words, words.replace(FILLER, '')].map((spelling) => spelling.replace(/[^a-z\d]/g, ''));
}

export function isBarred({ never }: ListField, heading: string): boolean {
  return spellingsOf(heading).some((spelling) => never?.test(spelling));
}

/** For each column the field that its heading names, or nothing. Two columns may name the same. */
export function fieldsFor({ fields }: Layout, headings: readonly string[]): string[] {
  const chosen = headings.map(() => '');
  function claim(
    field: ListField,
    spellings: readonly string[][],
    names: RegExp | undefined,
    title?: string,
  ): void {
    if (chosen.includes(field.key)) return;
    spellings.forEach((columnSpellings, column) => {
      const fits = columnSpellings.some((spelling) => spelling === title || names?.test(spelling));
      if (fits && chosen[column] === '' && !isBarred(field, headings[column] ?? ''))
        chosen[column] = field.key;
    });
  }
  const whole = headings.map(spellingsOf);
  const unqualified = headings.map((heading) => spellingsOf(heading.replace(/[([].*?[)\]]/g, '')));
  const titleOf = (field: ListField): string | undefined => spellingsOf(field.title)[0];
  for (const field of fields) claim(field, whole, field.names, titleOf(field));
  for (const field of fields) claim(field, whole, field.otherwise);
  // This looser match is not used for figures: `ROT (belegt)` and `Fahrzeit (RTH)` mean something else.
  for (const field of fields)
    if (!field.figure) claim(field, unqualified, field.names, titleOf(field));
  return chosen;
}

export interface Header {
  /** 0 where the list has none. */
  readonly line: number;
  readonly headings: readonly string[];
  /** How many of them are understood. */
  readonly score: number;
}

export const MAX_COLUMNS = 200;
export const ROWS_SEARCHED = 30;

/**
 * Reads a row as the header. The row above may supply a heading, or mark those below as not being
 * capacity.
 */
export function headerAt(layout: Layout, { rows }: Grid, index: number): Header {
  const [above = [], current = []] = [rows[index - 1], rows[index]].map((row) =>
    row?.cells.slice(0, MAX_COLUMNS).map((cell) => textOf(cell).slice(0, 200)),
  );
  const upper = fieldsFor(layout, above);
  const lower = fieldsFor(layout, current);
  const headings = current.map((heading, column) => {
    const group = above.slice(1, column + 1).findLast(Boolean) ?? '';
    if (heading && layout.fields.some((field) => isBarred(field, group)))
      return `${group} ${heading}`;
    return lower.some(Boolean) && upper[column] && !lower[column] && /^(\(.*\))?$/.test(heading)
      ? `${above[column] ?? ''} ${heading}`.trim()
      : heading;
  });
  return {
    line: rows[index]?.line ?? 0,
    headings,
    score: new Set(fieldsFor(layout, headings).filter(Boolean)).size,
  };
}

/** The row near the top with the most headings that are understood. A title above it has fewer. */
export function findHeader(layout: Layout, grid: Grid): Header {
  const filled = ({ headings }: Header): number => headings.filter(Boolean).length;
  const [best] = grid.rows
    .slice(0, ROWS_SEARCHED)
    .map((_, index) => headerAt(layout, grid, index))
    // A row with bare numbers is data, even if one of its cells reads "Klinik".
    .filter(
      ({ score, headings }) =>
        score > 1 || (score === 1 && !headings.some((heading) => /^\d+$/.test(heading))),
    )
    .sort((a, b) => b.score - a.score || filled(b) - filled(a));
  return best ?? { line: 0, headings: [], score: 0 };
}
