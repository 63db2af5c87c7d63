import { Refusal } from '../../base/refusal';
import { sameName } from '../../base/text/names';
import { joined, quoted, shortened } from '../../base/text/phrases';
import type { BedHeading } from './bed-headings';
import { textOf } from './cells';
import { letterOf, MAX_COLUMNS, type Grid, type GridRow } from './grid';
import type { Header } from './header';
import { headingText, matchHeadings } from './headings';
import type { Layout } from './layout';
import type { Choices, Column } from './reading';

/** A column while its field is being settled. */
export interface SourceColumn extends Column {
  readonly index: number;
  readonly beds: BedHeading | undefined;
  /** A person has chosen its field. */
  decided: boolean;
  /** The column of occupied beds that is taken off its figures. */
  less?: SourceColumn;
  /** The columns whose difference its free figures should not exceed. */
  checkedBy?: { readonly total: SourceColumn; readonly occupied: SourceColumn };
}

export const nameOf = ({ letter, heading }: Column): string =>
  joined([letter, heading && quoted(heading)], ' ');

export const eitherOf = (columns: readonly Column[]): string =>
  joined(columns.map(nameOf), ' oder ');

/** For each column the first thing that stands in it. */
function samplesOf(body: readonly GridRow[]): string[] {
  const samples: string[] = [];
  for (const { cells, struck } of body)
    for (let index = 0; index < Math.min(cells.length, MAX_COLUMNS); index++)
      samples[index] ||= textOf(struck?.get(index) ?? cells[index] ?? '');
  return samples;
}

function choose({ fields }: Layout, columns: readonly SourceColumn[], choices: Choices): void {
  for (const [wanted, field] of Object.entries(choices.columns)) {
    const column =
      columns.find(({ letter }) => letter === wanted) ??
      columns.find(({ heading }) => sameName(heading, wanted));
    if (!column) throw new Refusal(`Die Spalte ${quoted(wanted)} gibt es nicht.`);
    if (field !== '' && !fields.some(({ key }) => key === field))
      throw new Refusal(
        `Das Feld ${quoted(field)} gibt es nicht. Möglich: ${joined(fields.map(({ key }) => key))}.`,
      );
    for (const other of columns) if (other.field === field && !other.decided) other.field = '';
    Object.assign(column, { field, decided: true });
  }
}

/** Of several columns for one thing, an empty one is no rival. */
export function withContent<Item extends Column>(columns: readonly Item[]): readonly Item[] {
  const filled = columns.filter(({ sample }) => sample);
  return filled.length > 0 ? filled : columns.slice(0, 1);
}

/** The corner of a table of beds is often empty. The only words left of the figures are then the names. */
function nameCorner(columns: readonly SourceColumn[]): void {
  const firstBeds = columns.findIndex(({ beds }) => beds);
  if (firstBeds < 0 || columns.some(({ field }) => field === 'name')) return;
  const [words, second] = columns
    .slice(0, firstBeds)
    .filter(({ field, hidden, sample }) => !field && !hidden && /\p{L}/u.test(sample));
  if (words?.heading === '' && !second) words.field = 'name';
}

/** The columns with the fields that their headings name or a person has chosen. Beds come later. */
export function columnsOf(
  layout: Layout,
  grid: Grid,
  { headings }: Header,
  body: readonly GridRow[],
  choices: Choices,
): SourceColumn[] {
  const isHidden = (index: number): boolean => grid.hiddenColumns?.has(index) ?? false;
  const matches = matchHeadings(
    layout,
    headings.map((heading, index) => (isHidden(index) ? [] : heading)),
  );
  const samples = samplesOf(body);
  const columns = Array.from(
    { length: Math.max(samples.length, headings.length) },
    (_, index): SourceColumn => ({
      index,
      letter: letterOf(index),
      heading: headingText(headings[index] ?? []),
      field: matches[index]?.field ?? '',
      beds: matches[index]?.beds,
      sample: shortened(samples[index] ?? '', 40),
      hidden: isHidden(index),
      unsettled: false,
      subtracted: false,
      decided: false,
    }),
  );
  for (const rivals of Map.groupBy(columns, ({ field }) => field).values()) {
    const kept = withContent(rivals);
    for (const column of rivals) if (!kept.includes(column)) column.field = '';
  }
  // A bare "Nr." after the street is its house number.
  const afterStreet = columns[columns.findIndex(({ field }) => field === 'street') + 1];
  if (afterStreet?.index && !afterStreet.hidden && /^(nr\.?|nummer)$/i.test(afterStreet.heading))
    afterStreet.field = 'houseNumber';
  nameCorner(columns);
  choose(layout, columns, choices);
  return columns;
}

/** Marks the columns that it asks about. */
export function questionsAboutFields(
  { fields }: Layout,
  columns: readonly SourceColumn[],
): string[] {
  return fields.flatMap(({ key, title, required }) => {
    const matching = columns.filter(({ field }) => field === key);
    if (matching.length === 0 && required) return `Welche Spalte nennt ${quoted(title)}?`;
    if (matching.length < 2) return [];
    for (const column of matching) column.unsettled = true;
    return `Welche Spalte nennt ${quoted(title)}: ${eitherOf(matching)}?`;
  });
}

export function unusedColumns(columns: readonly SourceColumn[]): SourceColumn[] {
  return columns.filter(
    (column) => column.sample && !column.field && !column.unsettled && !column.subtracted,
  );
}
