import type { PDFDocumentProxy } from 'pdfjs-dist';
import { drawPage } from './pdf';
import '../../shell/print.css';

const DOTS_PER_POINT = 200 / 72;

async function pageImage(pdf: PDFDocumentProxy, pageNumber: number): Promise<HTMLImageElement> {
  const canvas = await drawPage(pdf, pageNumber, DOTS_PER_POINT);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob)
    throw new Error(`Seite ${pageNumber} lässt sich nicht drucken. Bitte als PDF speichern.`);
  const image = new Image();
  image.className = canvas.width > canvas.height ? 'across' : 'upright';
  image.classList.toggle('large', Math.max(canvas.width, canvas.height) > 1000 * DOTS_PER_POINT);
  await new Promise((resolve, reject) => {
    Object.assign(image, { onload: resolve, onerror: reject, src: URL.createObjectURL(blob) });
  });
  URL.revokeObjectURL(image.src);
  return image;
}

/** Prints the pages as images through the system's dialog, alike in the window and in a browser. */
export async function printPdf(pdf: PDFDocumentProxy): Promise<void> {
  const pages = document.createElement('div');
  pages.id = 'print-pages';
  for (let pageNumber = 1; pageNumber <= pdf.numPages; pageNumber++) {
    pages.append(await pageImage(pdf, pageNumber));
  }
  document.getElementById(pages.id)?.remove();
  document.body.append(pages);
  window.print();
}
