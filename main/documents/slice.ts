import { ParseSpeeds, PDFDocument } from '@cantoo/pdf-lib';
import { takeMarks, type Mark } from './marks';

/** A stretch of pages that was laid out at once. */
export interface Slice {
  readonly pageCount: number;
  readonly marks: readonly Mark[];
  /** It may hold further pages, which are not wanted. */
  readonly open: () => Promise<PDFDocument>;
}

/** The streams of the result are views of the buffer, and take no memory of their own. */
const parse = (bytes: Buffer): Promise<PDFDocument> =>
  PDFDocument.load(bytes, { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false });

/** A function apart, as a closure in `sliceOf` would keep the parsed document alive. */
const opener = (bytes: Buffer) => async (): Promise<PDFDocument> => {
  const pdf = await parse(bytes);
  takeMarks(pdf);
  return pdf;
};

/** Keeps the pages as bytes until they are bound: parsed, they take several times the memory. */
export async function sliceOf(bytes: Buffer): Promise<Slice> {
  const pdf = await parse(bytes);
  return { pageCount: pdf.getPageCount(), marks: takeMarks(pdf), open: opener(bytes) };
}
