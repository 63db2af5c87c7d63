import { PDFArray, PDFDict, PDFName, PDFRef, PDFString, type PDFDocument } from '@cantoo/pdf-lib';
import type { ContentText } from 'pdfmake/interfaces';

// pdfmake does not tell where a text has landed, but it does write a link's box into the page.
// So a text is marked with a link, which is read back and removed once the form is laid out.

const KINDS = ['heading', 'annex', 'row'] as const;
type MarkKind = (typeof KINDS)[number];

export interface Mark {
  readonly kind: MarkKind;
  readonly value: string;
  /** From 0. */
  readonly page: number;
  /** Of one word of the text, in points from the page's lower left corner. */
  readonly box: ReturnType<PDFArray['asRectangle']>;
}

export function marked(content: ContentText, kind: MarkKind, value: string | number): ContentText {
  const name = Buffer.from(String(value)).toString('hex');
  return { ...content, linkToDestination: `${kind}:${name}` };
}

/** Reads the marks and removes them from the pages. */
export function takeMarks(pdf: PDFDocument): Mark[] {
  return pdf.getPages().flatMap(({ node }, page) => {
    const links = node.Annots()?.asArray() ?? [];
    node.delete(PDFName.of('Annots'));
    return links.flatMap((ref): Mark[] => {
      const link = pdf.context.lookup(ref, PDFDict);
      const target = link.lookup(PDFName.of('A'), PDFDict).lookup(PDFName.of('D'), PDFString);
      // A long table has thousands.
      for (const used of [ref, link.get(PDFName.of('A'))])
        if (used instanceof PDFRef) pdf.context.delete(used);
      const [prefix, name = ''] = target.asString().split(':');
      const kind = KINDS.find((known) => known === prefix);
      const box = link.lookup(PDFName.of('Rect'), PDFArray).asRectangle();
      const value = Buffer.from(name, 'hex').toString();
      return kind ? [{ kind, value, page, box }] : [];
    });
  });
}
