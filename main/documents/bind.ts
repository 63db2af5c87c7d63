import { readFile } from 'node:fs/promises';
import {
  degrees,
  drawImage,
  drawText,
  grayscale,
  PDFContentStream,
  PDFDocument,
  PDFName,
  PDFStream,
  type PDFFont,
  type PDFImage,
  type PDFOperator,
  type PDFPage,
} from '@cantoo/pdf-lib';
import * as fontkit from 'fontkit';
import type { Letterhead } from '../../shared/office/master-data/letterhead';
import { MARGIN } from './blocks';
import { BODY_FONT_FILE } from './fonts';
import { LOGO_HEIGHT, logoWidth } from './letterhead';
import { addNavigation } from './navigation';
import type { Part, Sheet } from './part';
import { compactIfLarge } from './thrift';

/** Each slice is parsed to be bound, which leaves several times its size as garbage. */
const SLICES_TO_A_COMPACTION = 30;

const FONT_SIZE = 8;
const BASELINE = 24.5;
const UPRIGHT = { rotate: degrees(0), xSkew: degrees(0), ySkew: degrees(0) };

function inFoot(page: PDFPage, font: PDFFont, label: string, x: number): PDFOperator[] {
  return drawText(font.encodeText(label), {
    ...UPRIGHT,
    font: page.node.newFontDictionary(font.name, font.ref),
    size: FONT_SIZE,
    color: grayscale(0),
    x,
    y: BASELINE,
  });
}

function inHead(page: PDFPage, logo: PDFImage, letterhead: Letterhead): PDFOperator[] {
  const { width, height } = logo.scaleToFit(logoWidth(letterhead), LOGO_HEIGHT);
  return drawImage(page.node.newXObject('Image', logo.ref), {
    ...UPRIGHT,
    x: page.getWidth() - MARGIN - width,
    y: page.getHeight() - 50,
    width,
    height,
  });
}

/**
 * Adds content uncompressed. pdf-lib's drawing methods compress, which takes a large buffer for
 * every page.
 */
function stamp(page: PDFPage, operators: PDFOperator[]): void {
  const { context } = page.doc;
  const stream = PDFContentStream.of(context.obj({}), operators, false);
  page.node.addContentStream(context.register(stream));
}

/** A logo that cannot be read is left out: it must not keep a crew from printing. */
async function embedLogo(pdf: PDFDocument, { logo }: Letterhead): Promise<PDFImage | undefined> {
  if (!logo) return undefined;
  const embedding = logo.url.startsWith('data:image/png')
    ? pdf.embedPng(logo.url)
    : pdf.embedJpg(logo.url);
  return embedding.catch(() => undefined);
}

/** PDF/A allows no CMYK picture beside our RGB colours, and someone else's pages may hold anything. */
function isArchivable({ context }: PDFDocument, parts: readonly Part[]): boolean {
  const isCmyk = (object: unknown): boolean =>
    object instanceof PDFStream &&
    object.dict.get(PDFName.of('ColorSpace')) === PDFName.of('DeviceCMYK');
  return (
    !parts.some(({ foreign }) => foreign) &&
    !context.enumerateIndirectObjects().some(([, object]) => isCmyk(object))
  );
}

/** Joins the parts and numbers all pages consecutively. Each annex also numbers its own sheets. */
export async function bind(
  title: string,
  parts: readonly Part[],
  { letterhead, now, paper }: Pick<Sheet, 'letterhead' | 'now' | 'paper'>,
): Promise<Uint8Array> {
  const bound = await PDFDocument.create({ updateMetadata: false });
  bound.setTitle(title, { showInWindowTitleBar: true });
  bound.setLanguage('de-DE');
  bound.setCreator('ELW');
  bound.setCreationDate(new Date(now));
  const slices = parts.flatMap((part) => part.slices);
  for (const [index, { open, pageCount }] of slices.entries()) {
    if ((index + 1) % SLICES_TO_A_COMPACTION === 0) compactIfLarge();
    const pdf = await open();
    const wanted = pdf.getPageIndices().slice(0, pageCount);
    for (const page of await bound.copyPages(pdf, wanted)) bound.addPage(page);
  }
  addNavigation(bound, parts);
  const sheets = parts.flatMap(({ pageCount, annexNumber }) =>
    Array.from(
      { length: pageCount },
      (_, index) => annexNumber && `Anlage ${annexNumber}, Blatt ${index + 1}/${pageCount}`,
    ),
  );
  bound.registerFontkit(fontkit);
  const font = await bound.embedFont(await readFile(BODY_FONT_FILE), { subset: true });
  const logo = await embedLogo(bound, letterhead);
  bound.getPages().forEach((page, index, pages) => {
    const label = `Seite ${index + 1} von ${pages.length}`;
    const x = page.getWidth() - MARGIN - font.widthOfTextAtSize(label, FONT_SIZE);
    const sheet = sheets[index];
    stamp(page, [
      ...(sheet ? inFoot(page, font, sheet, MARGIN) : []),
      ...inFoot(page, font, label, x),
      ...(logo ? inHead(page, logo, letterhead) : []),
    ]);
    // The same page enlarged, as it is meant for the wall.
    if (paper === 'a3') page.scale(Math.SQRT2, Math.SQRT2);
  });
  await logo?.embed();
  if (isArchivable(bound, parts)) bound.convertToPDFA({ conformance: '2B' });
  if (slices.length >= SLICES_TO_A_COMPACTION) compactIfLarge();
  return bound.save({ objectsPerTick: Infinity, useObjectStreams: false });
}
