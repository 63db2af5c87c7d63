import {
  concatTransformationMatrix,
  drawObject,
  PDFArray,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNumber,
  PDFStream,
  PDFString,
  popGraphicsState,
  pushGraphicsState,
  type PDFDocument,
  type PDFPage,
} from '@cantoo/pdf-lib';
import { joined } from '../../shared/base/text/phrases';

// Stamps, signatures and notes lie beside a page's content, and are lost when the page is embedded.

const HIDDEN = 2;
/** Annotation types with nothing to draw. */
const UNSEEN = ['Link', 'Popup'];
const KINDS: Readonly<Partial<Record<string, string>>> = {
  Text: 'Notiz',
  FreeText: 'Text',
  Stamp: 'Stempel',
  Ink: 'Handschrift',
  Highlight: 'Hervorhebung',
  StrikeOut: 'Streichung',
  FileAttachment: 'Dateianhang',
  Widget: 'Formularfeld',
};

const entry = (dict: PDFDict, key: string): unknown => dict.lookup(PDFName.of(key));

function numbersOf(dict: PDFDict, key: string): number[] {
  const array = entry(dict, key);
  if (!(array instanceof PDFArray)) return [];
  return array.asArray().map((_, index) => array.lookupMaybe(index, PDFNumber)?.asNumber() ?? 0);
}

function textOf(dict: PDFDict, key: string): string {
  const value = entry(dict, key);
  return value instanceof PDFString || value instanceof PDFHexString || value instanceof PDFName
    ? value.decodeText().trim()
    : '';
}

function appearanceOf(annotation: PDFDict): PDFStream | undefined {
  const appearances = entry(annotation, 'AP');
  const normal = appearances instanceof PDFDict ? entry(appearances, 'N') : undefined;
  const chosen = normal instanceof PDFDict ? entry(normal, textOf(annotation, 'AS')) : normal;
  return chosen instanceof PDFStream ? chosen : undefined;
}

/** Left, bottom, width and height of a box, once turned by a matrix. */
function boundsOf(
  box: readonly number[],
  matrix: readonly number[] = [],
): [number, number, number, number] {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = box;
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix;
  const xs = [x0, x1].flatMap((x) => [y0, y1].map((y) => a * x + c * y + e));
  const ys = [x0, x1].flatMap((x) => [y0, y1].map((y) => b * x + d * y + f));
  const left = Math.min(...xs);
  const bottom = Math.min(...ys);
  return [left, bottom, Math.max(...xs) - left, Math.max(...ys) - bottom];
}

/** Draws an annotation as a viewer would. Returns false if it has no appearance to draw. */
function draw(page: PDFPage, annotation: PDFDict): boolean {
  const appearance = appearanceOf(annotation);
  if (!appearance) return false;
  const [x, y, width, height] = boundsOf(numbersOf(annotation, 'Rect'));
  const [left, bottom, wide, high] = boundsOf(
    numbersOf(appearance.dict, 'BBox'),
    numbersOf(appearance.dict, 'Matrix'),
  );
  if (wide === 0 || high === 0) return false;
  const { context } = page.doc;
  appearance.dict.set(PDFName.of('Subtype'), PDFName.of('Form'));
  const ref = context.getObjectRef(appearance) ?? context.register(appearance);
  const across = width / wide;
  const up = height / high;
  page.pushOperators(
    pushGraphicsState(),
    concatTransformationMatrix(across, 0, 0, up, x - left * across, y - bottom * up),
    drawObject(page.node.newXObject('Annotation', ref)),
    popGraphicsState(),
  );
  return true;
}

/** Makes annotations part of their pages. Returns, in words, what they say and what could not be drawn. */
export function flattenAnnotations(pdf: PDFDocument): string[] {
  return pdf.getPages().flatMap((page, index) => {
    const annotations = (page.node.Annots()?.asArray() ?? []).map((item) =>
      pdf.context.lookup(item),
    );
    page.node.delete(PDFName.of('Annots'));
    return annotations.flatMap((annotation) => {
      if (!(annotation instanceof PDFDict)) return [];
      const kind = textOf(annotation, 'Subtype');
      const flags = entry(annotation, 'F');
      if (UNSEEN.includes(kind) || (flags instanceof PDFNumber && flags.asNumber() & HIDDEN))
        return [];
      const drawn = draw(page, annotation);
      const words =
        kind === 'Widget' ? (drawn ? '' : textOf(annotation, 'V')) : textOf(annotation, 'Contents');
      const complete = drawn && kind !== 'FileAttachment' && (words === '' || kind === 'FreeText');
      if (complete || (kind === 'Widget' && words === '')) return [];
      const what = joined([
        `Blatt ${index + 1}`,
        KINDS[kind] ?? 'Markierung',
        !drawn && 'dort nicht abgebildet',
      ]);
      return joined([what, words], ': ');
    });
  });
}
