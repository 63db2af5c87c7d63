import { BED_CATEGORIES, COUNT_LABELS } from '../../base/triage/categories';
import { readBedHeading, senseOfLabel, speaksOfBeds } from './bed-headings';
import { textOf } from './cells';
import { MAX_COLUMNS, type Grid, type GridRow, type Merge } from './grid';
import { DATE, FOOTER } from './guard';
import { fieldNamed, hasBeds, headingText, matchHeadings, type Heading } from './headings';
import type { Layout } from './layout';

export const ROWS_SEARCHED = 30;
const MOST_ROWS = 3;

export interface Header {
  /** Of its last row; 0 where the list has none. */
  readonly line: number;
  readonly rows: readonly GridRow[];
  readonly headings: readonly Heading[];
  /** The texts above it. */
  readonly titles: readonly string[];
  /** How many fields and categories it names. */
  readonly score: number;
}

const NO_HEADER: Header = { line: 0, rows: [], headings: [], titles: [], score: 0 };

const textsOf = ({ cells }: GridRow): string[] =>
  cells.slice(0, MAX_COLUMNS).map((cell) => textOf(cell).slice(0, 200));

const isNumber = (text: string): boolean => /^[\d.,]+$/.test(text);
const isStamp = (text: string): boolean =>
  FOOTER.test(`${text} `) || DATE.test(text) || /\d\d[.:]\d\d/.test(text);

/** Categories may be headed 1, 2, 3 under "SK". Any other number makes a row data. */
function hasFigures(texts: readonly string[]): boolean {
  return !/^(123(4)?)*$/.test(texts.filter(isNumber).join(''));
}

/**
 * Without merged cells, a group's name may be typed over its middle column. That shows in the row
 * below, where the headings just left of each name are the same. The names then move there.
 */
function alignedLeft(upper: readonly string[], lower: readonly string[]): readonly string[] {
  const starts = upper.flatMap((text, column) => (text && lower[column] ? column : []));
  const [first = 0, second = 0] = starts;
  const group = starts.filter((start) => lower[start] === lower[first]);
  if (group[1] !== second) return upper;
  let shift = 0;
  const repeats = (by: number): boolean =>
    group.every(
      (start) => !upper[start - by] && lower[start - by] && lower[start - by] === lower[first - by],
    );
  while (repeats(shift + 1)) shift++;
  return upper.map((text, column) => {
    if (group.includes(column + shift)) return upper[column + shift] ?? '';
    return group.includes(column) ? '' : text;
  });
}

/** In `SK I | belegt | frei | SK II | belegt | frei`, each category holds until the next. */
function withCategoriesCarried(headings: readonly Heading[]): readonly Heading[] {
  const texts = headings.map(headingText);
  const senses = texts.map(senseOfLabel);
  if (!senses.some((sense) => sense === 'free' || sense === 'occupied')) return headings;
  const categories = texts.map((text) =>
    BED_CATEGORIES.find((category) => readBedHeading(text)?.categories.join() === category),
  );
  if (categories.some((category, column) => category && !senses[column + 1])) return headings;
  return headings.map((heading, column) => {
    const category = categories[senses.slice(0, column).lastIndexOf(undefined)];
    return category && senses[column] ? [COUNT_LABELS[category], ...heading] : heading;
  });
}

/** Reads the rows at the top of one sheet as headings. */
class HeaderSearch {
  private readonly layout: Layout;
  private readonly grid: Grid;
  private readonly merges: readonly Merge[];
  readonly rows: readonly GridRow[];

  constructor(layout: Layout, grid: Grid, rows: readonly GridRow[]) {
    this.layout = layout;
    this.grid = grid;
    this.rows = rows;
    this.merges = grid.merges?.filter(({ top }) => top <= (rows.at(-1)?.line ?? 0)) ?? [];
  }

  private spansIn({ line }: GridRow): Merge[] {
    return this.merges.filter(({ top, left, right }) => top === line && right > left);
  }

  /** The column of the entries' names, if this row alone says which it is. */
  private nameColumn(texts: readonly string[]): number {
    const required = this.layout.fields.find((field) => field.required)?.key;
    const alone = matchHeadings(
      this.layout,
      texts.map((text) => [text]),
    );
    return alone.findIndex(({ field }) => field === required);
  }

  private continuesBelow(header: readonly string[], row: GridRow | undefined): row is GridRow {
    const column = this.nameColumn(header);
    if (!row || column < 0) return false;
    const texts = textsOf(row);
    const below = texts[column] ?? '';
    // "Name:" above the headings asks for the dispatcher's.
    if (below !== '' && header[column]?.endsWith(':')) return false;
    const isHeading = below === '' || (below !== header[column] && this.nameColumn([below]) === 0);
    return isHeading && !hasFigures(texts) && texts.some((text, at) => text && text !== header[at]);
  }

  /** A row above the headings, without its title and date. Nothing if it heads no columns. */
  private groupsIn(row: GridRow, below: readonly string[]): string[] {
    const texts = textsOf(row).map((text) => (isStamp(text) ? '' : text));
    if (hasFigures(texts) || !texts.some(Boolean)) return [];
    const first = below.findIndex(Boolean);
    const start = textsOf(row).findIndex(Boolean);
    const hasTitle =
      start < first
        ? !fieldNamed(this.layout, texts[start] ?? '')
        : start === first && this.nameColumn(below) >= 0;
    if (!hasTitle) return texts.some(Boolean) ? texts : [];
    // "Einsatz: | Busunfall | Ort: | Kiel" is the head of a form.
    const isForm = textsOf(row)[start]?.endsWith(':') === true && !texts.some(speaksOfBeds);
    if (isForm) return [];
    const others = texts.with(start, '');
    const spans = this.spansIn(row);
    const headsColumns = others.some(
      (text, column) =>
        text &&
        (speaksOfBeds(text) ||
          fieldNamed(this.layout, text) !== undefined ||
          spans.some(({ left }) => left === column)),
    );
    return headsColumns ? others : [];
  }

  /**
   * A heading reaches as far as its merged cell. In a row with none, it reaches over the empty cells
   * to its right that have headings below them.
   */
  private spread(block: readonly { row: GridRow; texts: readonly string[] }[]): Heading[] {
    const ends = block.flatMap(({ row, texts }) => [
      texts.length,
      ...this.spansIn(row).map(({ right }) => right + 1),
    ]);
    const width = Math.min(MAX_COLUMNS, Math.max(...ends));
    const headings = Array.from({ length: width }, (): string[] => []);
    block.forEach(({ row, texts }, level) => {
      const spans = this.spansIn(row);
      const hasBelow = (column: number): boolean =>
        block.slice(level + 1).some((lower) => lower.texts[column]);
      const startsGroup = (column: number): boolean =>
        block.slice(0, level + 1).some((upper) => upper.texts[column]);
      texts.forEach((text, column) => {
        if (!text) return;
        let last = spans.find(({ left }) => left === column)?.right ?? column;
        if (spans.length === 0 && hasBelow(column))
          while (hasBelow(last + 1) && !startsGroup(last + 1)) last++;
        for (const heading of headings.slice(column, last + 1))
          if (heading.at(-1) !== text) heading.push(text);
      });
    });
    return headings;
  }

  /** The header that this row is a part of. */
  around(index: number): Header {
    const anchor = this.rows[index];
    if (!anchor) return NO_HEADER;
    const block = [{ row: anchor, texts: textsOf(anchor) }];
    const anchorTexts = textsOf(anchor);
    for (const row of this.rows.slice(index + 1, index + MOST_ROWS)) {
      if (!this.continuesBelow(anchorTexts, row)) break;
      block.push({ row, texts: textsOf(row) });
    }
    let top = index;
    for (let row = this.rows[top - 1]; row && block.length < MOST_ROWS; row = this.rows[top - 1]) {
      const below = this.spread(block).map((heading) => heading.join(' '));
      const texts = this.groupsIn(row, below);
      if (texts.length === 0) break;
      block.unshift({ row, texts });
      top--;
    }
    const spread = this.spread(
      block.map(({ row, texts }, level) => ({
        row,
        texts:
          this.spansIn(row).length > 0 ? texts : alignedLeft(texts, block[level + 1]?.texts ?? []),
      })),
    );
    const headings = hasBeds(this.layout) ? withCategoriesCarried(spread) : spread;
    const visible = headings.map((heading, at) =>
      this.grid.hiddenColumns?.has(at) ? [] : heading,
    );
    const named = matchHeadings(this.layout, visible).flatMap(
      ({ field, beds }) => beds?.categories ?? (field || []),
    );
    return {
      line: block.at(-1)?.row.line ?? 0,
      rows: block.map(({ row }) => row),
      headings,
      titles: this.rows.slice(0, top).flatMap(textsOf).filter(Boolean),
      score: new Set(named).size,
    };
  }
}

function visibleRows({ rows }: Grid, lastLine = 0): GridRow[] {
  const visible: GridRow[] = [];
  let beyond = 0;
  for (const row of rows) {
    if (!row.hidden || row.line === lastLine) visible.push(row);
    if (!row.hidden && row.line > lastLine && ++beyond > ROWS_SEARCHED + MOST_ROWS) break;
  }
  return visible;
}

export function headerAt(layout: Layout, grid: Grid, line: number): Header {
  const search = new HeaderSearch(layout, grid, visibleRows(grid, line));
  return search.around(search.rows.findIndex((row) => row.line === line));
}

/** The rows near the top with the most headings that are understood. A title above them has fewer. */
export function findHeader(layout: Layout, grid: Grid): Header {
  const search = new HeaderSearch(layout, grid, visibleRows(grid));
  const filled = ({ headings }: Header): number => headings.filter(({ length }) => length).length;
  const [best] = search.rows
    .slice(0, ROWS_SEARCHED)
    .flatMap((row, index) => {
      const texts = textsOf(row);
      const alone = matchHeadings(
        layout,
        texts.map((text) => [text]),
      );
      const named = alone.filter(({ field, beds }) => field || beds).length;
      // A row with bare numbers is data, even if one of its cells reads "Klinik".
      return named > 1 || (named === 1 && !texts.some(isNumber)) ? search.around(index) : [];
    })
    .sort((a, b) => b.score - a.score || a.line - b.line || filled(b) - filled(a));
  return best ?? NO_HEADER;
}
