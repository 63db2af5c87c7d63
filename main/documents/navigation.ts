import { PDFHexString, PDFName, type PDFDocument, type PDFRef } from '@cantoo/pdf-lib';
import { shortened } from '../../shared/base/text/phrases';
import { MARGIN } from './blocks';
import type { Part } from './part';

interface Bookmark {
  readonly title: string;
  readonly page: number;
  readonly children: readonly Bookmark[];
}

/** A table's title is repeated on each of its pages, and gets one bookmark. */
function bookmarkOf({ title, marks }: Part, start: number): Bookmark {
  const headings = Map.groupBy(
    marks.filter(({ kind }) => kind === 'heading'),
    ({ value }) => value,
  );
  const children = [...headings].map(([heading, [first]]) => ({
    title: shortened(heading, 120),
    page: start + (first?.page ?? 0),
    children: [],
  }));
  return { title, page: start, children };
}

/** Returns the entries by which `parent` points to these bookmarks. */
function writeBookmarks(
  pdf: PDFDocument,
  parent: PDFRef,
  bookmarks: readonly Bookmark[],
): { First?: PDFRef; Last?: PDFRef } {
  const { context } = pdf;
  const refs = bookmarks.map(() => context.nextRef());
  bookmarks.forEach(({ title, page, children }, index) => {
    const ref = refs[index];
    if (!ref) return;
    const entry = context.obj({
      Title: PDFHexString.fromText(title),
      Parent: parent,
      Prev: refs[index - 1],
      Next: refs[index + 1],
      Dest: [pdf.getPage(page).ref, 'Fit'],
      // A negative count shows it folded.
      Count: children.length > 0 ? -children.length : undefined,
      ...writeBookmarks(pdf, ref, children),
    });
    context.assign(ref, entry);
  });
  return { First: refs[0], Last: refs.at(-1) };
}

/** Makes each row of the list of annexes a link, across the page's width. */
function linkAnnexes(pdf: PDFDocument, parts: readonly Part[], starts: readonly number[]): void {
  parts.forEach(({ marks }, index) => {
    for (const { value, page, box } of marks.filter(({ kind }) => kind === 'annex')) {
      const target = starts[parts.findIndex(({ annexNumber }) => String(annexNumber) === value)];
      if (target === undefined) continue;
      const from = pdf.getPage((starts[index] ?? 0) + page);
      const link = pdf.context.obj({
        Type: 'Annot',
        Subtype: 'Link',
        Rect: [MARGIN, box.y, from.getWidth() - MARGIN, box.y + box.height],
        Border: [0, 0, 0],
        // PDF/A wants every annotation flagged as printable.
        F: 4,
        Dest: [pdf.getPage(target).ref, 'Fit'],
      });
      from.node.addAnnot(pdf.context.register(link));
    }
  });
}

/** A bookmark for each part and its tables, and the links to the annexes. */
export function addNavigation(pdf: PDFDocument, parts: readonly Part[]): void {
  let pages = 0;
  const starts = parts.map(({ pageCount }) => (pages += pageCount) - pageCount);
  const bookmarks = parts.map((part, index) => bookmarkOf(part, starts[index] ?? 0));
  const root = pdf.context.nextRef();
  const ends = writeBookmarks(pdf, root, bookmarks);
  pdf.context.assign(root, pdf.context.obj({ Type: 'Outlines', Count: parts.length, ...ends }));
  pdf.catalog.set(PDFName.of('Outlines'), root);
  if (parts.length > 1) pdf.catalog.set(PDFName.of('PageMode'), PDFName.of('UseOutlines'));
  linkAnnexes(pdf, parts, starts);
}
