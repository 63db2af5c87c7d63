import { degrees, type PDFDocument, type PDFPage } from '@cantoo/pdf-lib';
import { MARGIN } from './blocks';

const TOP = 74;
const BOTTOM = 44;

/** A page's width and height as a viewer shows it, and its clockwise rotation. */
export function shownSize(page: PDFPage): { width: number; height: number; turn: number } {
  const turn = ((page.getRotation().angle % 360) + 360) % 360;
  const { width, height } = page.getCropBox();
  return turn % 180 === 0 ? { width, height, turn } : { width: height, height: width, turn };
}

/** Draws each page of someone else's PDF onto the same page of `frames`, under its head. */
export async function drawForeignPages(frames: PDFDocument, foreign: PDFDocument): Promise<void> {
  const pages = foreign.getPages();
  const boxes = pages.map((page) => {
    // A page without any content cannot be embedded.
    page.pushOperators();
    const { x, y, width, height } = page.getCropBox();
    return { left: x, bottom: y, right: x + width, top: y + height };
  });
  const embedded = await frames.embedPages(pages, boxes);
  pages.forEach((page, index) => {
    const frame = frames.getPage(index);
    const content = embedded[index];
    const { width, height, turn } = shownSize(page);
    const scale = Math.min(
      1,
      (frame.getWidth() - 2 * MARGIN) / width,
      (frame.getHeight() - TOP - BOTTOM) / height,
    );
    const left = (frame.getWidth() - width * scale) / 2;
    const bottom = frame.getHeight() - TOP - height * scale;
    const x = left + (turn >= 180 ? width * scale : 0);
    const y = bottom + (turn === 90 || turn === 180 ? height * scale : 0);
    if (content)
      frame.drawPage(content, { x, y, xScale: scale, yScale: scale, rotate: degrees(-turn) });
  });
  await frames.flush();
}
