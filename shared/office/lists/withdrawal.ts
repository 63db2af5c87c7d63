import { nameKey } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import { textOf } from './cells';
import type { SourceColumn } from './columns';
import type { GridRow } from './grid';
import { DISTRICT, filledTexts } from './row-kinds';

const WITHDRAWN =
  /\b(abgem(eldet)?|gesperrt|geschlossen|(voll |komplett )?ausgelastet|(voll|komplett) ?belegt|voll(?![ -](?!bis|seit)\w)|aufnahmestopp|keine (aufnahme|kapazitaet(en)?|(freien )?(betten|plaetze))|nicht (aufnahmebereit|verfuegbar|anfahren)|ausser betrieb|inaktiv|closed|unavailable)\b/;
/** About some patients or some beds only, as in "keine Betten für Kinder". */
const IN_PART = /^(keine \w+( \w+)?|ausgelastet|voll) (fuer (?!manv|alle)|zu \d|\d+ ?%)/;
const saysWithdrawn = (words: string): boolean =>
  words.search(WITHDRAWN) === 0 && !IN_PART.test(words);

/** A remark that names no department is about the hospital. */
const WHOLE_REMARK = new RegExp(`^${WITHDRAWN.source}\\.?( (bis|seit) [\\d.: ]+(uhr)?)?[.!]*$`);
const STATUS =
  /^((aufnahme|anmelde|klinik)?status|aufnahme(bereit(schaft)?)?|zustand|verfuegbar(keit)?|aktiv|angemeldet)\W*$/;

const HOUSES = '(kliniken|(kranken)?haeuser)';
const SECTION = new RegExp(
  // "voll" alone is more likely about the hospital above it.
  `^(?!(voll|ausgelastet)[^:]*$)((folgende )?${HOUSES} (sind )?)?(derzeit |aktuell |zurzeit )?` +
    `(${WITHDRAWN.source.replaceAll('\\b', '')}e?|abmeldungen|ohne aufnahme)` +
    `( ${HOUSES})?( sind)?(,? \\(?stand\\b.*)?:?$`,
);
export const HOSPITAL_WORD = /klinik|krankenh|spital|zentrum|\b(k?kh|uk\w*|st|sankt)\b/i;

/** `Klinik Ost` of `Klinik Ost (abgemeldet)`. Any other name stays as it is. */
function withoutWithdrawal(name: string): string {
  const [, before, remark = ''] =
    /^(.+?)(?: *[(,:]| [-–]| (?=abgemeldet)) *([^(]+)$/i.exec(name) ?? [];
  return before && saysWithdrawn(nameKey(remark)) ? before : name;
}

/** Without a remark that it takes nobody, and without a footnote's mark. */
export const bareName = (text: string): string =>
  withoutWithdrawal(text).replace(/(?<=[\p{L}\d.)]) ?[*¹²³⁴-⁹]+\)?$/u, '');

/** Tells of each row, in order, the title such as "Abgemeldet:" that it stands under. */
export function sectionFinder(nameIndex: number): (row: GridRow) => string | undefined {
  let section: { readonly title: string; readonly line: number } | undefined;
  let last = 0;
  /** A subheading follows the title at once, so the further ones stand under it too. */
  let hasSubheadings = false;
  return (row) => {
    if (section && last > section.line && row.line > last + 1) section = undefined;
    const followsTitle = last === section?.line;
    last = row.line;
    const isAlone = row.cells.findIndex(Boolean) === row.cells.findLastIndex((cell) => cell !== '');
    // Right of the names, a lone text continues the row above.
    if (!isAlone || row.cells.findIndex(Boolean) > nameIndex) return section?.title;
    const [title = ''] = filledTexts(row);
    const isSubheading = !HOSPITAL_WORD.test(title) || title.endsWith(':');
    if (SECTION.test(nameKey(title))) {
      section = { title, line: row.line };
      hasSubheadings = false;
    } else if (isSubheading) {
      hasSubheadings ||= followsTitle;
      if (!hasSubheadings || !DISTRICT.test(title)) section = undefined;
    }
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
      const saysNoMore = answer?.test(words) === true || saysWithdrawn(words);
      const isWholeRemark = column.field === 'notes' && WHOLE_REMARK.test(words);
      return { column, message, certain: (certain && saysNoMore) || isWholeRemark };
    }
    return undefined;
  };
}
