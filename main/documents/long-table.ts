import type { Content, ContentText } from 'pdfmake/interfaces';
import { giveWay } from '../workers/give-way';
import { text, type Row } from './blocks';
import { marked, type Mark } from './marks';
import type { Slice } from './slice';
import { compactIfLarge } from './thrift';

/** pdfmake needs 50 kB for each row, so such a table is laid out in slices. */
export interface LongTable {
  /** For each row, about how many characters it holds. */
  readonly lengths: readonly number[];
  /** These rows as a table. Unless it passes each row's first cell through `mark`, a slice may end in mid-page. */
  readonly slice: (
    from: number,
    to: number,
    mark: (cell: ContentText, row: number) => ContentText,
  ) => Content;
}

/** About fifteen pages of characters, counting 100 extra for each row. */
const SLICE_LENGTH = 55_000;
/** Their layouts outlive the young generation, and would pile up as garbage. */
const SLICES_TO_A_COMPACTION = 6;
/** More than a page holds. */
const MARKED_ROWS = 60;

function endOfSlice({ lengths }: LongTable, from: number): number {
  let to = from;
  for (let length = 0; to < lengths.length && length < SLICE_LENGTH; to++)
    length += 100 + (lengths[to] ?? 0);
  return to;
}

/** The last row that stands at the top of a later page, as the first row does on the first. */
function lastPageTop([first, ...others]: readonly Mark[]): Mark | undefined {
  return others.findLast(
    ({ page, box }) => first && page > first.page && box.y > first.box.y - box.height / 2,
  );
}

/** A slice's last page is part-filled. It is dropped, and the next slice starts with its rows. */
export async function layOutInSlices(
  table: LongTable,
  layOut: (content: Content) => Promise<Slice>,
): Promise<Slice[]> {
  const slices: Slice[] = [];
  let from = 0;
  do {
    const to = endOfSlice(table, from);
    const isLast = to === table.lengths.length;
    if (!isLast) giveWay();
    if ((slices.length + 1) % SLICES_TO_A_COMPACTION === 0) compactIfLarge();
    const slice = await layOut(
      table.slice(from, to, (cell, row) =>
        !isLast && (row === from || row >= to - MARKED_ROWS) ? marked(cell, 'row', row) : cell,
      ),
    );
    const cut = lastPageTop(slice.marks.filter(({ kind }) => kind === 'row'));
    const pageCount = cut?.page ?? slice.pageCount;
    from = cut ? Number(cut.value) : to;
    const marks = slice.marks.filter(({ kind, page }) => kind !== 'row' && page < pageCount);
    slices.push({ ...slice, pageCount, marks });
  } while (from < table.lengths.length);
  return slices;
}

/** A form lays out a table of more rows in slices. */
export const MOST_ROWS_AT_ONCE = 250;

/** Marks a row by its first cell, which must be a string. */
export function withMark(row: Row, mark: (cell: ContentText) => ContentText): Row {
  if ('sum' in row) return row;
  if ('band' in row) return { ...row, mark };
  const [first, ...others] = row;
  return typeof first === 'string' ? [mark(text(first)), ...others] : row;
}

/** Rows that are there already, each of about so many characters. */
export function longRows(
  rows: readonly Row[],
  length: number,
  tableOf: (rows: readonly Row[], isLast: boolean) => Content,
): LongTable {
  return {
    lengths: rows.map(() => length),
    slice: (from, to, mark) =>
      tableOf(
        // pdfmake writes into the cells, and those of a dropped page are laid out again.
        structuredClone(rows.slice(from, to)).map((row, index) =>
          withMark(row, (cell) => mark(cell, from + index)),
        ),
        to === rows.length,
      ),
  };
}
