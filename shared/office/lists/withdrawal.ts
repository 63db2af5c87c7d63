import { nameKey } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import { textOf } from './cells';
import type { SourceColumn } from './columns';
import type { GridRow } from './grid';
import { filledTexts } from './row-kinds';

const WITHDRAWN =
  /\b(abgemeldet|gesperrt|geschlossen|aufnahmestopp|keine aufnahme|nicht (aufnahmebereit|verfuegbar|anfahren)|ausser betrieb|inaktiv|closed|unavailable)\b/;
/** A remark that names no department is about the hospital. */
const WHOLE_REMARK = new RegExp(`^${WITHDRAWN.source}( (bis|seit) [\\d.: ]+(uhr)?)?[.!]*$`);
const STATUS =
  /^((aufnahme|anmelde|klinik)?status|aufnahme(bereit(schaft)?)?|zustand|verfuegbar(keit)?|aktiv|angemeldet)\W*$/;

const SECTION =
  /^(derzeit |aktuell |zurzeit )?(abgemeldet|gesperrt|geschlossen|nicht (aufnahmebereit|verfuegbar))e?( (kliniken|(kranken)?haeuser))?( sind)?:?$/;
export const HOSPITAL_WORD = /klinik|krankenh|spital|zentrum|\b(k?kh|uk\w*|st|sankt)\b/i;

/** `Klinik Ost` of `Klinik Ost (abgemeldet)`. Any other name stays as it is. */
export function withoutWithdrawal(name: string): string {
  const [, before, remark = ''] =
    /^(.+?)(?: *[(,:]| [-–]| (?=abgemeldet)) *([^(]+)$/i.exec(name) ?? [];
  return before && nameKey(remark).search(WITHDRAWN) === 0 ? before : name;
}

/** Tells of each row, in order, the title such as "Abgemeldet:" that it stands under. */
export function sectionFinder(): (row: GridRow) => string | undefined {
  let section: { readonly title: string; readonly line: number } | undefined;
  let last = 0;
  return (row) => {
    if (section && last > section.line && row.line > last + 1) section = undefined;
    last = row.line;
    const isAlone = row.cells.findIndex(Boolean) === row.cells.findLastIndex((cell) => cell !== '');
    if (!isAlone) return section?.title;
    const [title = ''] = filledTexts(row);
    if (SECTION.test(nameKey(title))) section = { title, line: row.line };
    else if (!HOSPITAL_WORD.test(title) || title.endsWith(':')) section = undefined;
    return section?.title;
  };
}

export const isSectionTitle = (row: GridRow): boolean =>
  SECTION.test(nameKey(filledTexts(row).join(' ')));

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
      return { column, answer, asksIfWithdrawn, certain: isStatus || asksIfWithdrawn };
    })
    .sort((a, b) => Number(b.certain) - Number(a.certain));
  return ({ cells }) => {
    for (const { column, answer, asksIfWithdrawn, certain } of searched) {
      const text = textOf(cells[column.index] ?? '');
      if (text === '') continue;
      const words = nameKey(text);
      // Under "Abgemeldet", a time or a department says something too.
      const isFilledIn = asksIfWithdrawn && !/^(nein|n|falsch|0|[-–])$/.test(words);
      if (!isFilledIn && !WITHDRAWN.test(words) && !answer?.test(words)) continue;
      const message = `In Spalte ${column.letter} steht ${quoted(text)}`;
      if (column.field === 'name')
        return { column, message, certain: withoutWithdrawal(text) !== text };
      const saysNoMore = answer?.test(words) === true || words.search(WITHDRAWN) === 0;
      const isWholeRemark = column.field === 'notes' && WHOLE_REMARK.test(words);
      return { column, message, certain: (certain && saysNoMore) || isWholeRemark };
    }
    return undefined;
  };
}
