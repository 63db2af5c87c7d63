import type { PDFDocument } from '@cantoo/pdf-lib';
import type { Content, ContentText } from 'pdfmake/interfaces';
import { marked, takeMarks, type Mark } from './marks';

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

/** About thirty pages of characters, counting 100 extra for each row. */
const SLICE_LENGTH = 110_000;
/** More than three pages hold. */
const MARKED_ROWS = 100;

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

/** A stretch of pages that was laid out at once. */
export interface Slice {
  readonly pdf: PDFDocument;
  readonly marks: readonly Mark[];
}

/** A slice's last page is part-filled. It is dropped, and the next slice starts with its rows. */
export async function layOutInSlices(
  table: LongTable,
  layOut: (content: Content) => Promise<PDFDocument>,
): Promise<Slice[]> {
  const slices: Slice[] = [];
  let from = 0;
  do {
    const to = endOfSlice(table, from);
    const isLast = to === table.lengths.length;
    const pdf = await layOut(
      table.slice(from, to, (cell, row) =>
        !isLast && (row === from || row >= to - MARKED_ROWS) ? marked(cell, 'row', row) : cell,
      ),
    );
    const marks = takeMarks(pdf);
    const cut = lastPageTop(marks.filter(({ kind }) => kind === 'row'));
    while (cut && pdf.getPageCount() > cut.page) pdf.removePage(pdf.getPageCount() - 1);
    from = cut ? Number(cut.value) : to;
    const kept = marks.filter(({ kind, page }) => kind !== 'row' && page < pdf.getPageCount());
    slices.push({ pdf, marks: kept });
  } while (from < table.lengths.length);
  return slices;
}
