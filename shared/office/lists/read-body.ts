import { messageOf, Refusal } from '../../base/refusal';
import { quoted } from '../../base/text/phrases';
import type { Plan } from '../../plans/plan';
import type { SourceColumn } from './columns';
import type { Grid, GridRow } from './grid';
import type { Header } from './header';
import { hasBeds } from './headings';
import type { Layout } from './layout';
import { RowReader } from './read-row';
import type { Choices, ListReading } from './reading';
import { headerRecogniser, isSumOrFooter, withdrawalFinder } from './row-kinds';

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

const anotherTable = (line: number): string =>
  `Ab Zeile ${line} steht eine Tabelle mit anderen Überschriften. Um sie zu lesen, bitte jene Zeile als Überschrift wählen.`;

/** Each row becomes an entry, or is named with the reason why not. */
export function readBody(table: Table, choices: Choices, plan: Plan): Entries {
  const { layout, grid, header, columns, body } = table;
  const entries = noEntries();
  const { rows, lines, given, problems, notes, skipped } = entries;
  const reader = new RowReader(layout, grid, columns, plan);
  const recognise = headerRecogniser(header, columns);
  const findWithdrawal = withdrawalFinder(hasBeds(layout) ? columns : []);
  const nameField = layout.fields.find(({ required }) => required)?.key ?? '';
  const taken = new Set(choices.take);
  const firstLines = new Map<string, number>();

  /** What the user does not see, or sees withdrawn, is taken only on request. */
  function isLeftOut(row: GridRow): boolean {
    const { line } = row;
    const withdrawal = findWithdrawal(row);
    const marked = row.hidden
      ? 'Die Zeile ist ausgeblendet'
      : reader.isStruck(row) && 'Der Name ist durchgestrichen';
    const reason = marked || (withdrawal?.certain && withdrawal.message);
    if (!reason) {
      if (withdrawal)
        notes.push({
          line,
          column: withdrawal.column.letter,
          message: `${withdrawal.message}. Nimmt das Haus auf?`,
        });
      return false;
    }
    const leftOut = { name: reader.textAt(row, nameField), city: reader.textAt(row, 'city') };
    const outcome = taken.has(line) ? 'wird auf Wunsch übernommen' : 'wird nicht übernommen';
    notes.push({ line, leftOut, message: `${quoted(leftOut.name)} ${outcome}. ${reason}.` });
    return !taken.has(line);
  }

  function take(row: GridRow): void {
    if (row.problem) throw new Refusal(row.problem);
    const isText = grid.name === '' && header.line > 0;
    if (isText && row.cells.slice(header.headings.length).some((cell) => cell !== ''))
      throw new Refusal(TOO_MANY_CELLS);
    const read = reader.read(row, taken.has(row.line) && reader.isStruck(row));
    const key = layout.keyOf(read.values);
    const first = firstLines.get(key);
    if (first !== undefined) throw new Refusal(`Doppelt: Das steht schon in Zeile ${first}.`);
    firstLines.set(key, row.line);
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

  let otherTable = 0;
  for (const row of body) {
    const { line } = row;
    const heading = row.hidden ? undefined : recognise(row);
    if (heading === 'another') otherTable ||= line;
    if (otherTable) problems.push({ line, message: anotherTable(otherTable) });
    else if (heading || isSumOrFooter(row) || reader.isNoEntry(row)) skipped.push(line);
    else if (!isLeftOut(row))
      try {
        take(row);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        problems.push({ line, message: messageOf(error) });
      }
  }
  return entries;
}
