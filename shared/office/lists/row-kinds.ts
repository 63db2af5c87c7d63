import { nameKey } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import { readBedHeading, senseOfTitle } from './bed-headings';
import { textOf } from './cells';
import type { SourceColumn } from './columns';
import type { Cell, GridRow } from './grid';
import { FOOTER, SUM } from './guard';
import type { Header } from './header';
import { isBedField } from './headings';

const filledTexts = ({ cells }: GridRow): string[] => cells.map(textOf).filter(Boolean);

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

/**
 * Tells of each row whether it repeats the header, as on each printed page, or begins another
 * table, whose columns may mean something else.
 */
export function headerRecogniser(
  { rows }: Header,
  columns: readonly SourceColumn[],
): (row: GridRow) => 'repeated' | 'another' | undefined {
  const headerRows = rows.map(({ cells }) => cells.map(textOf));
  const words = new Set(headerRows.flat().filter(Boolean));
  const bedColumns = columns.filter(({ field }) => isBedField(field));
  const isSame = (row: GridRow, texts: readonly string[]): boolean =>
    texts.every((text, index) => textOf(row.cells[index] ?? '') === text);
  return (row) => {
    if (headerRows.some((texts) => isSame(row, texts))) return 'repeated';
    const inBedColumns = bedColumns.map(({ index }) => textOf(row.cells[index] ?? ''));
    if (inBedColumns.some((text) => /^\d/.test(text))) return undefined;
    const filled = filledTexts(row);
    const headsBeds =
      inBedColumns.some((text) => text && readBedHeading(text)) ||
      (bedColumns.length > 0 && filled.length === 1 && isTitleOfOccupied(filled.join()));
    const known = new Set(filled.filter((text) => words.has(text)));
    return headsBeds || (known.size > 1 && known.size * 2 > filled.length) ? 'another' : undefined;
  };
}

const isTitleOfOccupied = (text: string): boolean =>
  /^(davon |bereits |aktuelle )?(beleg|bettenbeleg|besetzt)/i.test(text) &&
  senseOfTitle(text) === 'unclear';

const WITHDRAWN =
  /\b(abgemeldet|gesperrt|geschlossen|aufnahmestopp|keine aufnahme|nicht (aufnahmebereit|verfuegbar|anfahren)|ausser betrieb|inaktiv|closed|unavailable)\b/;
const STATUS =
  /^((aufnahme|anmelde|klinik)?status|aufnahme(bereit(schaft)?)?|zustand|verfuegbar(keit)?|aktiv|angemeldet)\W*$/;

export interface Withdrawal {
  readonly column: SourceColumn;
  readonly message: string;
  /** Said in a column for the hospital's status. Elsewhere it may concern one department. */
  readonly certain: boolean;
}

/** Tells of each row where it says that the hospital takes nobody. */
export function withdrawalFinder(
  columns: readonly SourceColumn[],
): (row: GridRow) => Withdrawal | undefined {
  const searched = columns
    .filter(
      ({ field, sample, hidden }) => sample && !hidden && ['', 'name', 'notes'].includes(field),
    )
    .map((column) => {
      const heading = nameKey(column.heading);
      const isStatus = STATUS.test(heading);
      const asksIfWithdrawn = heading.replace(WITHDRAWN, '').length < 2 && WITHDRAWN.test(heading);
      const answer = asksIfWithdrawn
        ? /^(ja|x|wahr)$/
        : isStatus
          ? /^(nein|falsch|voll|belegt|rot)$/
          : undefined;
      return { column, answer, certain: isStatus || asksIfWithdrawn };
    })
    .sort((a, b) => Number(b.certain) - Number(a.certain));
  return ({ cells }) => {
    for (const { column, answer, certain } of searched) {
      const cell = cells[column.index];
      if (typeof cell !== 'string' || cell === '') continue;
      const words = nameKey(cell);
      if (!WITHDRAWN.test(words) && !answer?.test(words)) continue;
      const message = `In Spalte ${column.letter} steht ${quoted(cell)}`;
      const saysNoMore = answer?.test(words) === true || words.search(WITHDRAWN) === 0;
      return { column, message, certain: certain && saysNoMore };
    }
    return undefined;
  };
}
