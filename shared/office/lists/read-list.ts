import { Refusal } from '../../base/refusal';
import { joined, quoted } from '../../base/text/phrases';
import { BED_CATEGORIES } from '../../base/triage/categories';
import type { Plan } from '../../plans/plan';
import { notesOnStacked, settleBedColumns, settleSpecialColumns } from './bed-columns';
import { columnsOf, nameOf, questionsAboutFields, unusedColumns } from './columns';
import { doubtsAboutBeds, doubtsAboutChildren } from './doubts';
import { MAX_COLUMNS, type Grid } from './grid';
import { findHeader, headerAt } from './header';
import { hasBeds, specialFields } from './headings';
import { joinLabelledRows } from './labelled-rows';
import type { Layout } from './layout';
import { narrowable, narrowed } from './narrow';
import { noEntries, readBody, type Table } from './read-body';
import { MAX_ROWS, TOO_MANY_ROWS, type Choices, type ListReading, type Remark } from './reading';
import { candidateSheets, notesOnSheets } from './sheets';

const NO_COLUMNS =
  'Der Text hat keine Spalten. Bitte die Zellen aus einer Tabelle kopieren, oder sie mit Semikolon trennen: „Krankenhaus;ROT;GELB;GRÜN“.';

/** What has content and is not read: columns, and rows above the header that are more than a title. */
function notesOnUnused({ grid, header, columns, body }: Table): Remark[] {
  const { line } = header;
  const isData = (cells: readonly unknown[]): boolean =>
    cells.filter((cell) => cell !== '').length > 1 &&
    cells.some((cell) => /^\d{1,3}$/.test(String(cell)));
  const above = grid.rows.filter(
    (row) => row.line < line && !header.rows.includes(row) && isData(row.cells),
  );
  return [
    ...above.map((row) => ({
      line: row.line,
      message: 'Die Zeile steht über den Überschriften und wird nicht übernommen.',
    })),
    ...unusedColumns(columns).map((column) => ({
      line,
      column: column.letter,
      message: `Spalte ${nameOf(column)} ${column.hidden ? 'ist ausgeblendet und ' : ''}wird nicht übernommen.`,
    })),
    ...(body.some(({ cells }) => cells.slice(MAX_COLUMNS).some((cell) => cell !== ''))
      ? [{ line, message: `Nur die ersten ${MAX_COLUMNS} Spalten werden gelesen.` }]
      : []),
  ];
}

function tableOf(layout: Layout, grid: Grid, choices: Choices): Table {
  const header =
    choices.header === undefined
      ? findHeader(layout, grid)
      : headerAt(layout, grid, choices.header);
  const body = grid.rows.filter(({ line }) => line > header.line);
  if (body.length > MAX_ROWS) throw new Refusal(TOO_MANY_ROWS);
  return { layout, grid, header, body, columns: columnsOf(layout, grid, header, body, choices) };
}

/** Every list is read here, wherever its cells came from. `plan` knows the types in call signs. */
export function readList(
  layout: Layout,
  all: readonly Grid[],
  choices: Choices,
  plan: Plan,
): ListReading {
  const grids = all.filter(({ rows }) => rows.length > 0);
  if (grids.length === 0) throw new Refusal('Die Liste ist leer.');
  const unread = {
    ...noEntries(),
    sheets: grids.map(({ name }) => name),
    hiddenSheets: grids.filter(({ hidden }) => hidden).map(({ name }) => name),
    sheet: '',
    header: 0,
    columns: [],
    onlyIfNew: [],
    free: [],
    narrowable: [],
  };
  const candidates = candidateSheets(layout, grids, choices);
  const [grid, second] = candidates;
  if (!grid || second) {
    const names = joined(
      (grid ? candidates : grids).map(({ name }) => quoted(name)),
      ' oder ',
    );
    const why = grid ? '' : 'Nur ausgeblendete Blätter haben Inhalt. ';
    return { ...unread, question: `${why}Welches Blatt: ${names}?` };
  }

  const table = tableOf(layout, grid, choices);
  const { header, columns } = table;
  if (grid.name === '' && columns.length === 1 && columns[0]?.beds) throw new Refusal(NO_COLUMNS);
  settleSpecialColumns(columns, specialFields(layout));
  const beds = hasBeds(layout)
    ? settleBedColumns(columns, [grid.name, ...header.titles], header.line)
    : { questions: [], notes: [], free: [] };
  const question = joined([...questionsAboutFields(layout, columns), ...beds.questions], ' ');
  const { body, isFree, notes: onLabels } = joinLabelledRows(table.body, columns, header.line);
  const entries = question
    ? noEntries()
    : narrowed(table, readBody({ ...table, body }, choices, plan), choices);
  const unused = notesOnUnused(table).filter(
    ({ column }) => !column || column !== onLabels[0]?.column,
  );
  const notes = [
    ...notesOnSheets(grids, grid),
    ...(question ? [] : [...beds.notes, ...onLabels, ...unused]),
    ...entries.notes,
    ...(hasBeds(layout)
      ? [
          ...notesOnStacked(columns, body),
          ...doubtsAboutBeds(entries, columns),
          ...doubtsAboutChildren(entries),
        ]
      : []),
  ];
  return {
    ...unread,
    ...entries,
    notes: notes.sort((a, b) => a.line - b.line),
    sheet: grid.name,
    header: header.line,
    columns: columns.map(({ letter, heading, field, sample, hidden, unsettled, subtracted }) => ({
      letter,
      heading,
      field,
      sample,
      hidden,
      unsettled,
      subtracted,
    })),
    question: question || undefined,
    onlyIfNew: [...(grid.onlyIfNew ?? [])],
    free: isFree
      ? BED_CATEGORIES.filter((key) => columns.some(({ field }) => field === key))
      : beds.free,
    narrowable: hasBeds(layout) ? narrowable(columns) : [],
  };
}
