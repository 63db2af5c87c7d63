import { messageOf, Refusal } from '../../base/refusal';
import { joined, quoted, shortened } from '../../base/text/phrases';
import { BED_CATEGORIES, COUNT_LABELS } from '../../base/triage/categories';
import type { Plan } from '../../plans/plan';
import type { SourceColumn } from './columns';
import type { Grid, GridRow } from './grid';
import type { Header } from './header';
import { hasBeds, isBedField } from './headings';
import type { Layout } from './layout';
import { RowReader, type ReadRow } from './read-row';
import type { Choices, ListReading } from './reading';
import { asideFinder, filledTexts, headerRecogniser, isSumOrFooter } from './row-kinds';
import { sumBefore, whyNoHospital } from './sums';
import {
  bareName,
  HOSPITAL_WORD,
  isSectionTitle,
  sectionFinder,
  withdrawalFinder,
} from './withdrawal';

export type Entries = Pick<
  ListReading,
  'rows' | 'lines' | 'given' | 'problems' | 'notes' | 'skipped'
>;

export const noEntries = (): Entries => ({
  rows: [],
  lines: [],
  given: [],
  problems: [],
  notes: [],
  skipped: [],
});

export interface Table {
  readonly layout: Layout;
  readonly grid: Grid;
  readonly header: Header;
  readonly columns: readonly SourceColumn[];
  /** The rows below the header. */
  readonly body: readonly GridRow[];
}

const TOO_MANY_CELLS =
  'Die Zeile hat mehr Zellen als die Überschrift. Steht ein Trennzeichen im Text?';

export const TOO_FEW_CELLS =
  'Die Zeile hat weniger Zellen als die Überschrift. Welche fehlt, ist nicht erkennbar.';

const anotherTable = (line: number): string =>
  `Ab Zeile ${line} steht eine Tabelle mit anderen Überschriften. Um sie zu lesen, bitte jene Zeile als Überschrift wählen.`;

/** Each row becomes an entry, or is named with the reason why not. */
export function readBody(table: Table, choices: Choices, plan: Plan): Entries {
  const { layout, grid, header, columns, body } = table;
  const isBedList = hasBeds(layout);
  const countsBeds = columns.some(({ field }) => isBedField(field));
  const entries = noEntries();
  const { rows, lines, given, problems, notes, skipped } = entries;
  const reader = new RowReader(layout, grid, columns, plan);
  const recognise = headerRecogniser(layout, header, columns);
  const findAside = asideFinder(header, columns);
  const findSection = isBedList
    ? sectionFinder(columns.find(({ field }) => field === 'name')?.index ?? 0)
    : undefined;
  const findWithdrawal = withdrawalFinder(isBedList ? columns : []);
  const nameField = layout.fields.find(({ required }) => required)?.key ?? '';
  const taken = new Set(choices.take);
  const indexes = new Map<string, number>();

  /** What the user does not see, sees withdrawn or sees as a sum is taken only on request. */
  function isLeftOut(row: GridRow, section: string | undefined): boolean {
    const { line } = row;
    const withdrawal = findWithdrawal(row);
    const marked = row.hidden
      ? 'Die Zeile ist ausgeblendet'
      : reader.isStruck(row) && 'Der Name ist durchgestrichen';
    const reason =
      marked ||
      (withdrawal?.certain && withdrawal.message) ||
      (section && `Die Zeile steht unter ${quoted(section)}`) ||
      (countsBeds && whyNoHospital(row, reader.textAt(row, nameField)));
    if (!reason) {
      if (withdrawal)
        notes.push({
          line,
          column: withdrawal.column.letter,
          message: `${withdrawal.message}. Nimmt das Haus auf?`,
        });
      return false;
    }
    const name = bareName(reader.textAt(row, nameField));
    const leftOut = { name, city: reader.textAt(row, 'city') };
    const outcome = taken.has(line) ? 'wird auf Wunsch übernommen' : 'wird nicht übernommen';
    notes.push({ line, leftOut, message: `${quoted(leftOut.name)} ${outcome}. ${reason}.` });
    return !taken.has(line);
  }

  /** Nothing tells whether a second row is newer, or another department. So neither figure counts. */
  function refuseSecond(index: number, second: ReadRow): never {
    const first = rows[index] ?? {};
    const differing = BED_CATEGORIES.filter(
      (category) =>
        (second.given.includes(category) || second.values[category] === null) &&
        second.values[category] !== first[category],
    );
    const twice = `Doppelt: Das steht schon in Zeile ${lines[index]}`;
    if (differing.length === 0) throw new Refusal(`${twice}.`);
    const stated = (given[index] ?? []).filter((field) => !differing.some((key) => key === field));
    given[index] = stated;
    for (const category of differing) first[category] = null;
    first.unknown = BED_CATEGORIES.filter((category) => !stated.includes(category));
    const labels = joined(differing.map((category) => COUNT_LABELS[category]));
    throw new Refusal(`${twice}, mit anderen Zahlen. Offen bleibt deshalb: ${labels}.`);
  }

  function take(row: GridRow): void {
    if (row.problem) throw new Refusal(row.problem);
    const isText = grid.name === '' && header.line > 0;
    if (isText && row.cells.slice(header.headings.length).some((cell) => cell !== ''))
      throw new Refusal(TOO_MANY_CELLS);
    if (isText && row.cells.length < columns.length && /^\d{1,3}$/.test(reader.textAt(row, 'city')))
      throw new Refusal(TOO_FEW_CELLS);
    const read = reader.read(row, taken.has(row.line) && reader.isStruck(row));
    const key = layout.keyOf(read.values);
    const first = indexes.get(key);
    if (first !== undefined) refuseSecond(first, read);
    indexes.set(key, rows.length);
    rows.push(read.values);
    lines.push(row.line);
    notes.push(...read.notes);
    problems.push(...read.problems);
    // Reuse the previous array if it is equal, so that it is copied between threads only once.
    const previous = given.at(-1);
    given.push(
      previous?.length === read.given.length &&
        previous.every((field, at) => field === read.given[at])
        ? previous
        : read.given,
    );
  }

  const isSum = (row: GridRow): boolean =>
    isSumOrFooter(row) && !(countsBeds && sumBefore(row, reader.textAt(row, nameField)));

  function skipAloud(line: number, text: string): void {
    skipped.push(line);
    notes.push({ line, message: `${quoted(shortened(text, 120))} wird nicht übernommen.` });
  }

  /** A text across the table may be about a hospital, in place of its figures. */
  function passOver(row: GridRow): void {
    const { line } = row;
    const [text = ''] = isBedList ? filledTexts(row) : [];
    if (text !== '' && findWithdrawal(row)?.certain && isLeftOut(row, undefined)) return;
    if (HOSPITAL_WORD.test(text)) skipAloud(line, text);
    else skipped.push(line);
  }

  let otherTable = 0;
  for (const row of body) {
    const { line } = row;
    const heading = row.hidden ? undefined : recognise(row);
    if (heading === 'another') otherTable ||= line;
    const section = findSection?.(row);
    const aside = heading || row.hidden ? undefined : findAside(row);
    if (otherTable) problems.push({ line, message: anotherTable(otherTable) });
    else if (aside) skipAloud(line, aside);
    else if (heading || isSum(row) || (section && isSectionTitle(row))) skipped.push(line);
    else if (reader.isNoEntry(row)) passOver(row);
    else if (!isLeftOut(row, section))
      try {
        take(row);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const unread = isBedList ? reader.textAt(row, nameField) : '';
        problems.push({ line, message: messageOf(error), ...(unread ? { unread } : {}) });
      }
  }
  return entries;
}
