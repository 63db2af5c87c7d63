import { messageOf, parseOrRefuse, Refusal } from '../../base/refusal';
import { sameName } from '../../base/text/names';
import { joined, quoted, shortened } from '../../base/text/phrases';
import type { Plan } from '../../plans/plan';
import { guessVehicleType } from '../../scene/vehicles/types';
import { plain, textOf } from './cells';
import { doubtsAboutBeds, doubtsAboutChildren } from './doubts';
import { FOOTER, SUM } from './guard';
import {
  fieldsFor,
  findHeader,
  headerAt,
  isBarred,
  MAX_COLUMNS,
  type Grid,
  type GridRow,
  type Header,
} from './headings';
import { LAYOUTS, type Layout, type Values } from './layouts';
import { MAX_ROWS, TOO_MANY_ROWS, type Choices, type ListReading, type Remark } from './reading';

type Column = ListReading['columns'][number];

const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(65 + (index % 26));

const nameOf = ({ letter, heading }: Column): string => (heading ? quoted(heading) : letter);

function columnsOf(
  layout: Layout,
  header: Header,
  body: readonly GridRow[],
  choices: Choices,
): Column[] {
  const fields = fieldsFor(layout, header.headings);
  const width = body
    .slice(0, 100)
    .reduce((most, { cells }) => Math.max(most, cells.length), fields.length);
  const columns = Array.from({ length: Math.min(MAX_COLUMNS, width) }, (_, index) => ({
    letter: letterOf(index),
    heading: header.headings[index] ?? '',
    field: fields[index] ?? '',
    sample: shortened(
      body
        .slice(0, 20)
        .map(({ cells }) => textOf(cells[index] ?? ''))
        .find(Boolean) ?? '',
      40,
    ),
  }));
  const decided = new Set<Column>();
  for (const [wanted, field] of Object.entries(choices.columns)) {
    const column =
      columns.find(({ letter }) => letter === wanted) ??
      columns.find(({ heading }) => sameName(heading, wanted));
    if (!column) throw new Refusal(`Die Spalte ${quoted(wanted)} gibt es nicht.`);
    if (field !== '' && !layout.fields.some(({ key }) => key === field))
      throw new Refusal(
        `Das Feld ${quoted(field)} gibt es nicht. Möglich: ${joined(layout.fields.map(({ key }) => key))}.`,
      );
    for (const other of columns) if (other.field === field && !decided.has(other)) other.field = '';
    decided.add(Object.assign(column, { field }));
  }
  return columns;
}

function questionAbout({ fields }: Layout, columns: readonly Column[]): string | undefined {
  const questions = fields.map((field) => {
    const matching = columns.filter((column) => column.field === field.key);
    const barred = matching.find(({ heading }) => isBarred(field, heading));
    if (barred)
      return `${nameOf(barred)} ist keine MANV-Kapazität. Welche Spalte nennt ${field.title}?`;
    if (matching.length > 1)
      return `Welche Spalte nennt ${quoted(field.title)}: ${joined(
        matching.map((column) => `${column.letter} ${nameOf(column)}`),
        ' oder ',
      )}?`;
    return field.required && matching.length === 0 && `Welche Spalte nennt ${quoted(field.title)}?`;
  });
  return joined(questions, ' ') || undefined;
}

function isNoEntry({ cells }: GridRow, { headings }: Header): boolean {
  const filled = cells.map(textOf).filter(Boolean);
  const [first = ''] = filled;
  if (SUM.test(first) || (filled.length === 1 && FOOTER.test(first))) return true;
  if (
    filled.some((text) => SUM.test(text)) &&
    filled.every((text) => SUM.test(text) || /^[\d.,]+$/.test(text))
  )
    return true;
  return (
    headings.length > 0 &&
    headings.every((heading, index) => textOf(cells[index] ?? '') === heading)
  );
}

const ANY_ID = '00000000-0000-4000-8000-000000000000';

function readRow(
  layout: Layout,
  columns: readonly Column[],
  { cells }: GridRow,
  plan: Plan,
  note: (message: string) => void,
): Values {
  const values: Record<string, unknown> = {};
  let title = '';
  try {
    for (const field of layout.fields) {
      const index = columns.findIndex((column) => column.field === field.key);
      if (index < 0) continue;
      title = field.title;
      const reading = {
        heading: columns[index]?.heading ?? '',
        note: (message: string) => note(`${title}: ${message}`),
      };
      const cell = cells[index] ?? '';
      if (field.required && cell === '') throw new Refusal('Die Angabe fehlt.');
      values[field.key] = (field.read ?? plain)(cell, reading);
    }
    if (layout === LAYOUTS.vehicles && !values.type)
      values.type = guessVehicleType(plan, String(values.callSign));
    title = '';
    const whole = { ...values, id: ANY_ID };
    const parsed =
      layout.quickSchema().safeParse(whole).data ?? parseOrRefuse(layout.list.schema, whole);
    return Object.fromEntries(Object.entries(parsed).filter(([key]) => key !== 'id'));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    title ||= layout.fields.find(({ key }) => key === error.field)?.title ?? '';
    throw new Refusal(joined([title, error.message], ': '));
  }
}

/** The one sheet that looks like this kind of list, or those between which a person must choose. */
function candidates(layout: Layout, grids: readonly Grid[], { sheet }: Choices): readonly Grid[] {
  if (sheet !== undefined) {
    const named = grids.filter(({ name }) => name === sheet);
    if (named.length === 0)
      throw new Refusal(`Das Blatt ${quoted(sheet)} gibt es nicht, oder es ist leer.`);
    return named;
  }
  const fitting = grids.filter((grid) => {
    const found = fieldsFor(layout, findHeader(layout, grid).headings);
    return layout.fields.every(({ key, required }) => !required || found.includes(key));
  });
  return fitting.length > 0 ? fitting : grids;
}

/** Every list is read here, wherever its cells came from. `plan` knows the types in call signs. */
export function readList(
  layout: Layout,
  all: readonly Grid[],
  choices: Choices,
  plan: Plan,
): ListReading {
  const grids = all.filter(({ rows }) => rows.length > 0);
  const [grid, ...others] = candidates(layout, grids, choices);
  if (!grid) throw new Refusal('Die Liste ist leer.');
  const rows: Values[] = [];
  const lines: number[] = [];
  const skipped: number[] = [];
  const problems: Remark[] = [];
  const notes: Remark[] = [];
  const given: string[][] = [];
  const found = {
    given,
    sheets: grids.map(({ name }) => name),
    rows,
    lines,
    problems,
    notes,
    skipped,
  };
  if (others.length > 0) {
    const names = joined(
      [grid, ...others].map(({ name }) => quoted(name)),
      ' oder ',
    );
    return { ...found, sheet: '', header: 0, columns: [], question: `Welches Blatt: ${names}?` };
  }

  const header =
    choices.header === undefined
      ? findHeader(layout, grid)
      : headerAt(
          layout,
          grid,
          grid.rows.findIndex(({ line }) => line === choices.header),
        );
  const body = grid.rows.filter(({ line }) => line > header.line);
  if (body.length > MAX_ROWS) throw new Refusal(TOO_MANY_ROWS);
  const columns = columnsOf(layout, header, body, choices);
  const question = questionAbout(layout, columns);

  const firstLines = new Map<string, number>();
  for (const row of question === undefined ? body : []) {
    const { line } = row;
    try {
      if (row.problem) throw new Refusal(row.problem);
      if (isNoEntry(row, header)) {
        skipped.push(line);
        continue;
      }
      if (
        header.line > 0 &&
        row.cells.slice(header.headings.length).some((cell) => cell !== '') &&
        grid.name === ''
      )
        throw new Refusal(
          'Die Zeile hat mehr Zellen als die Überschrift. Steht ein Trennzeichen im Text?',
        );
      const values = readRow(layout, columns, row, plan, (message) =>
        notes.push({ line, message }),
      );
      const key = layout.keyOf(values);
      const first = firstLines.get(key);
      if (first !== undefined) throw new Refusal(`Doppelt: Das steht schon in Zeile ${first}.`);
      firstLines.set(key, line);
      rows.push(values);
      lines.push(line);
      const filled = columns
        .filter(({ field }, index) => field && textOf(row.cells[index] ?? '') !== '')
        .map(({ field }) => field);
      // Reuse the previous array if it is equal, so that it is copied between threads only once.
      given.push(String(given.at(-1)) === String(filled) ? (given.at(-1) ?? filled) : filled);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push({ line, message: messageOf(error) });
    }
  }
  if (layout === LAYOUTS.hospitals)
    notes.push(...doubtsAboutBeds(found, header.line), ...doubtsAboutChildren(found));
  return { ...found, sheet: grid.name, header: header.line, columns, question };
}
