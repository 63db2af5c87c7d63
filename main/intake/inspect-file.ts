import { PDFDocument } from '@cantoo/pdf-lib';
import { imageSize } from 'image-size';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { Refusal } from '../../shared/base/refusal';
import type { Contents } from '../../shared/coordination/attachments/attachment';
import { flattenAnnotations } from '../documents/annotations';
import { drawForeignPages } from '../documents/foreign-pages';
import { isPrintable } from '../documents/png-data';

const MAX_MEGAPIXELS = 40;
const NO_IMAGE = 'Das ist kein lesbares Bild in PNG oder JPEG.';

/** Decodes the whole image, since a damaged one can have a valid header. */
export function inspectImage(bytes: Uint8Array): Contents {
  try {
    const { type, width, height, orientation = 1 } = imageSize(bytes);
    if (type !== 'png' && type !== 'jpg') throw new Refusal(NO_IMAGE);
    if (width * height > MAX_MEGAPIXELS * 1e6)
      throw new Refusal(`Das Bild hat mehr als ${MAX_MEGAPIXELS} Megapixel. Bitte verkleinern.`);
    if (width * height === 0) throw new Refusal(NO_IMAGE);
    if (!isPrintable(bytes)) throw new Refusal(NO_IMAGE);
    if (type === 'png') PNG.sync.read(Buffer.from(bytes));
    else jpeg.decode(bytes, { useTArray: true, formatAsRGBA: false, maxMemoryUsageInMB: 1024 });
    const aspect = orientation > 4 ? height / width : width / height;
    return { kind: type === 'png' ? 'png' : 'jpeg', pages: 1, aspect };
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(NO_IMAGE);
  }
}

const MAX_PAGES = 500;

/** Tries binding the PDF now, so that it cannot make the final report fail later. */
async function inspectPdf(bytes: Uint8Array): Promise<Contents> {
  const pdf = await PDFDocument.load(bytes, { throwOnInvalidObject: true });
  const pages = pdf.getPageCount();
  if (pages === 0 || pages > MAX_PAGES) throw new Refusal('Zu viele oder keine Seiten.');
  const frames = await PDFDocument.create();
  for (let page = 0; page < pages; page++) frames.addPage();
  flattenAnnotations(pdf);
  await drawForeignPages(frames, pdf);
  return { kind: 'pdf', pages, aspect: 1 };
}

/** What cannot be bound into a report, such as an encrypted PDF, is kept all the same. */
export async function inspectFile(bytes: Uint8Array): Promise<Contents> {
  try {
    const isPdf = Buffer.from(bytes.subarray(0, 1024)).includes('%PDF-');
    return isPdf ? await inspectPdf(bytes) : inspectImage(bytes);
  } catch {
    return { kind: 'other', pages: 0, aspect: 1 };
  }
}
