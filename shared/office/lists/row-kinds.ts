import { readBedHeading, senseOfLabel, senseOfTitle, speaksOfBeds } from './bed-headings';
import { textOf } from './cells';
import type { SourceColumn } from './columns';
import type { Cell, GridRow } from './grid';
import { FOOTER, SUM } from './guard';
import type { Header } from './header';
import { fieldNamed, isBedField } from './headings';
import type { Layout } from './layout';

export const filledTexts = ({ cells }: GridRow): string[] => cells.map(textOf).filter(Boolean);

export function isSumOrFooter(row: GridRow): boolean {
  const isTelling = (cell: Cell): boolean =>
    typeof cell === 'string' && (SUM.test(cell.trim()) || FOOTER.test(cell.trim()));
  if (!row.cells.some(isTelling)) return false;
  const filled = filledTexts(row);
  const [first = ''] = filled;
  if (SUM.test(first) || (filled.length === 1 && FOOTER.test(first))) return true;
  return (
    filled.some((text) => SUM.test(text)) &&
    filled.every((text) => SUM.test(text) || /^[\d.,]+$/.test(text))
  );
}

export const DISTRICT = /^((land)?kreis|lk|stadt|region|bereich|überregional|überörtlich)/i;

/**
 * Tells of each row whether it repeats the header, as on each printed page, or begins another
 * table, whose columns may mean something else.
 */
export function headerRecogniser(
  layout: Layout,
  { rows }: Header,
  columns: readonly SourceColumn[],
): (row: GridRow) => 'repeated' | 'another' | undefined {
  const headerRows = rows.map(({ cells }) => cells.map(textOf));
  const words = new Set(headerRows.flat().filter(Boolean));
  const bedColumns = columns.filter(({ field }) => isBedField(field));
  const nameIndex = columns.find(({ field }) => field === 'name')?.index ?? 0;
  const isSame = (row: GridRow, texts: readonly string[]): boolean =>
    texts.every((text, index) => textOf(row.cells[index] ?? '') === text);
  return (row) => {
    if (headerRows.some((texts) => isSame(row, texts))) return 'repeated';
    const inBedColumns = bedColumns.map(({ index }) => textOf(row.cells[index] ?? ''));
    if (inBedColumns.some((text) => /^\d/.test(text))) return undefined;
    const filled = filledTexts(row);
    const name = textOf(row.cells[nameIndex] ?? '');
    // Each district may have the headings again, with its own name in the corner.
    const isDistrict = DISTRICT.test(name) && !speaksOfBeds(name) && !/abgemeld/i.test(name);
    if (
      isDistrict &&
      isSame(row, headerRows.at(-1)?.map((text, at) => (at === nameIndex ? name : text)) ?? [''])
    )
      return 'repeated';
    // A hospital's own cells may read "nur SK III" or "rot".
    const named = inBedColumns.flatMap((text) => {
      const beds = text ? readBedHeading(text) : undefined;
      return beds && beds.sense !== 'unclear' ? beds.categories.join() : [];
    });
    const headsBeds =
      (name === '' || words.has(name) || fieldNamed(layout, name)
        ? inBedColumns.some((text) => text && readBedHeading(text))
        : named.length > 0 && new Set(named).size === bedColumns.length) ||
      (bedColumns.length > 0 && filled.length === 1 && isTitleOfOccupied(filled.join()));
    const known = new Set(filled.filter((text) => words.has(text)));
    return headsBeds || (known.size > 1 && known.size * 2 > filled.length) ? 'another' : undefined;
  };
}

const isTitleOfOccupied = (text: string): boolean =>
  /^(davon |bereits |aktuelle )?(beleg|bettenbeleg|besetzt)/i.test(text) &&
  senseOfTitle(text) === 'unclear';

const FOOTNOTE = /^[*¹²³⁴-⁹]/;
const GREETING =
  /^((mit )?(freundliche|viele|beste)n? )?gr(ü(ß|ss)en?|u(ß|ss))\b|^(mfg|vg|gruß)(\s|$)/i;
const BALANCE =
  /^((rest|gesamt)?bedarf|benötigt|differenz|saldo|fehlen[d]?|durchschnitt|mittelwert):?$/i;

/** Tells of each row of a bed list, in order, what it says if it is a remark and no hospital. */
export function asideFinder(
  { titles }: Header,
  columns: readonly SourceColumn[],
): (row: GridRow) => string | undefined {
  const beds = columns.filter(({ field }) => isBedField(field));
  const nameIndex = columns.find(({ field }) => field === 'name')?.index ?? 0;
  let signed = false;
  return (row) => {
    if (beds.length === 0) return undefined;
    const name = textOf(row.cells[nameIndex] ?? '');
    if (BALANCE.test(name) || (/^(davon|noch|frei|beleg|verf)/i.test(name) && senseOfLabel(name)))
      return name;
    if (beds.some(({ index }) => (row.cells[index] ?? '') !== '' && index !== 0)) return undefined;
    const [text, second] = filledTexts(row);
    if (text === undefined || second !== undefined) return undefined;
    signed ||= GREETING.test(text);
    const isSentence = /:$|^(\S+ ){3,}\p{L}{4,}[.!]$|^(hinweis|achtung)\b/iu.test(text);
    return signed || isSentence || FOOTNOTE.test(text) || titles.includes(text) ? text : undefined;
  };
}
