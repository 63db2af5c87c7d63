import type {
  Content,
  ContentStack,
  ContentText,
  CustomTableLayout,
  Style,
  TableCell,
  TableCellProperties,
} from 'pdfmake/interfaces';
import { fittingWords, printable } from './fonts';
import { marked } from './marks';

export const MARGIN = 40;
export const FONT_SIZE = 9;
export const PAGE_WIDTH = { portrait: 595.28 - 2 * MARGIN, landscape: 841.89 - 2 * MARGIN };
export type Orientation = keyof typeof PAGE_WIDTH;

/** Everything is black, white or this grey, so a black-and-white printer loses nothing. */
export const SHADE = '#e8e8e8';
const PADDING = 3;
/** pdfmake's own, above and below a cell's text. */
const ROW_PADDING = 2;
const RULE = 0.5;

/** All text goes through here, so that whatever was typed prints as it was typed. */
export function text(content: string | number, style: Style = {}): ContentText {
  return { ...style, text: printable(String(content)) };
}

/** It gets a bookmark. */
export function heading(title: string): ContentText {
  return marked(text(title, { bold: true, fontSize: 11, margin: [0, 10, 0, 2] }), 'heading', title);
}

export function note(content: string): ContentText {
  return text(content, { fontSize: 8, margin: [0, 3, 0, 0] });
}

export interface Column {
  readonly title: string;
  /** In points. Columns without a width share what is left. */
  readonly width?: number;
  readonly figures?: true;
}

export const figureColumn = (title: string, width = 34): Column => ({
  title,
  width,
  figures: true,
});

export type Cell = string | number | (Content & object);
export type Row =
  | readonly Cell[]
  | { readonly sum: readonly Cell[] }
  /** A subheading across the whole table. */
  | {
      readonly band: string;
      readonly detail?: string;
      readonly mark?: (band: ContentText) => ContentText;
    };

const GRID: CustomTableLayout = {
  hLineWidth: () => RULE,
  vLineWidth: () => RULE,
  hLineColor: '#777777',
  vLineColor: '#777777',
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
};

/**
 * Gives every column a fixed width. pdfmake would widen a `*` column to its longest word, even off
 * the page.
 */
function fixedWidths(columns: readonly Column[], total: number): number[] {
  const taken = columns.reduce((used, { width = 0 }) => used + width + 2 * PADDING + RULE, RULE);
  const share = (total - taken) / columns.filter(({ width }) => width === undefined).length;
  return columns.map(({ width }) => width ?? share);
}

interface TableOptions {
  /** Stays with the first row, and is repeated on every page of the table. */
  readonly title?: string;
  readonly orientation?: Orientation;
  /** Stands in the table while it has no rows. */
  readonly empty?: string;
  readonly headless?: true;
  /** For rows that are known to fit on a page. */
  readonly keepRowsWhole?: true;
  /** A note under the table, which stays with its last row. */
  readonly foot?: string;
}

/** pdfmake drops an unbreakable row that is taller than a page, so only short rows are kept whole. */
function isShort(row: Row): boolean {
  const content = JSON.stringify(row);
  return content.length < 1500 && content.split('\\n').length < 15;
}

/** Marks the words that fit on the first line as unwrappable, which spares pdfmake measuring each one. */
function withFirstLineWhole(cell: Content & object, width: number): Content {
  if (!('text' in cell) || typeof cell.text !== 'string' || 'margin' in cell) return cell;
  const first = fittingWords(cell.text, cell.fontSize ?? FONT_SIZE, width);
  if (first === cell.text) return { noWrap: true, ...cell };
  const rest = cell.text.slice(first.length);
  return first === '' || !/^[\p{L}\p{N}]/u.test(rest)
    ? cell
    : { ...cell, text: [{ text: first, noWrap: true }, rest] };
}

/** Runs of rows that no page break may part: a band with the row after it, a sum with the one before. */
function inseparable(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    const before = run?.at(-1);
    if (run && before && ('sum' in row || 'band' in before)) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

export function table(
  columns: readonly Column[],
  rows: readonly Row[],
  {
    title,
    orientation = 'portrait',
    empty = 'Keine Einträge.',
    headless,
    keepRowsWhole,
    foot,
  }: TableOptions = {},
): Content {
  const widths = fixedWidths(columns, PAGE_WIDTH[orientation]);
  const cells = (row: readonly Cell[], style: Style): TableCell[] =>
    columns.map(({ figures }, index) => {
      const cell = row[index] ?? '';
      const content =
        typeof cell === 'object'
          ? cell
          : text(cell, figures ? { ...style, alignment: 'right' } : style);
      return withFirstLineWhole(content, widths[index] ?? 0);
    });
  const strong: Style = { bold: true, fillColor: SHADE };
  const across = (
    content: ContentText | ContentStack,
    cell: TableCellProperties = {},
  ): TableCell[] => [
    { ...content, ...cell, colSpan: columns.length },
    ...columns.slice(1).map(() => ({ ...cell, text: '' })),
  ];
  const cellsOf = (row: Row): TableCell[] => {
    if ('sum' in row) return cells(row.sum, strong);
    if (!('band' in row)) return cells(row, {});
    const band = text(row.band, { bold: true });
    const parts = [row.mark?.(band) ?? band, text(row.detail ? `   ${row.detail}` : '')];
    return across({ text: parts, fillColor: SHADE });
  };
  // pdfmake keeps single rows whole and no more, so a run becomes a table inside one row.
  const asOneRow = (run: readonly Row[], below: Content[]): TableCell[] =>
    across(
      {
        stack: [{ table: { widths: [...widths], body: run.map(cellsOf) }, layout: GRID }, ...below],
        margin: [-PADDING - RULE, -ROW_PADDING - RULE, -PADDING - RULE, -ROW_PADDING - RULE],
        unbreakable: true,
      },
      { border: [false, false, false, false] },
    );
  const body = inseparable(rows).flatMap((run, index, runs) => {
    const below = foot && index === runs.length - 1 ? [note(foot)] : [];
    return run.length + below.length > 1 ? [asOneRow(run, below)] : run.map(cellsOf);
  });
  const head = cells(
    columns.map(({ title }) => title),
    { ...strong, fontSize: 8 },
  );
  const headRows = [
    ...(title === undefined
      ? []
      : [across(heading(title), { border: [false, false, false, false] })]),
    ...(headless ? [] : [head]),
  ];
  const short = keepRowsWhole ?? rows.every(isShort);
  return {
    table: {
      widths,
      headerRows: headRows.length,
      keepWithHeaderRows: short && headRows.length > 0 ? 1 : 0,
      dontBreakRows: short,
      body: [...headRows, ...(body.length > 0 ? body : [across(text(empty))])],
    },
    // At the top of a page pdfmake rules the first line whatever its cells' borders say.
    layout: title === undefined ? GRID : { ...GRID, hLineWidth: (line) => (line > 0 ? RULE : 0) },
  };
}

/** Labels and values, two pairs to a row. */
export function fields(
  title: string,
  pairs: readonly (readonly [string, string])[],
  blank = false,
): Content {
  const label: Column = { title: '', width: 78 };
  const cells = pairs.flatMap(([name, value]): Cell[] => [
    text(name, { bold: true, fillColor: SHADE }),
    blank ? text(' ', { marginBottom: 9 }) : value || '–',
  ]);
  const rows = Array.from({ length: Math.ceil(cells.length / 4) }, (_, row) =>
    cells.slice(4 * row, 4 * row + 4),
  );
  return table([label, { title: '' }, label, { title: '' }], rows, { title, headless: true });
}

/** Running text or a list, one framed row for each paragraph. */
export function paragraphs(title: string, texts: readonly Cell[], foot?: string): Content {
  return table(
    [{ title: '' }],
    texts.map((paragraph) => [paragraph]),
    { title, headless: true, foot },
  );
}

export function inRowsOf<Item>(length: number, items: readonly Item[]): Item[][] {
  return [...Map.groupBy(items, (_, index) => Math.floor(index / length)).values()];
}
