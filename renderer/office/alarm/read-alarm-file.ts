import type { PDFDocumentProxy } from 'pdfjs-dist';
import { Refusal } from '../../../shared/base/refusal';
import { pageText } from '../../../shared/office/alarm/page-text';
import { openPdf } from '../documents/pdf';

const LARGEST_FILE = 20 * 1024 * 1024;
const MOST_PAGES = 10;
/** A fax machine stamps a line of text on its picture, which makes no alarm. */
const FEWEST_LETTERS = 40;

async function textOfPage(pdf: PDFDocumentProxy, number: number): Promise<string> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: 1 });
  const { items } = await page.getTextContent();
  return pageText(
    items.flatMap((item) => {
      if (!('str' in item)) return [];
      const [x = 0, y = 0] = item.transform.slice(4).map(Number);
      const [left = 0, top = 0] = viewport.convertToViewportPoint(x, y).map(Number);
      return { text: item.str, left, top, width: item.width, height: item.height };
    }),
  );
}

async function textOfPdf(file: Blob): Promise<string> {
  const pdf = await openPdf(file);
  try {
    if (pdf.numPages > MOST_PAGES)
      throw new Refusal(
        `Das PDF hat ${pdf.numPages} Seiten. Ein Alarm hat höchstens ${MOST_PAGES}.`,
      );
    const pages: string[] = [];
    for (let number = 1; number <= pdf.numPages; number++)
      pages.push(await textOfPage(pdf, number));
    return pages.join('\n\n');
  } finally {
    void pdf.loadingTask.destroy();
  }
}

export async function readAlarmFile(file: File): Promise<string> {
  if (file.size > LARGEST_FILE) throw new Refusal('Die Datei ist größer als 20 MB.');
  const text = await textOfPdf(file).catch((error: unknown) => {
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      error instanceof Error && error.name === 'PasswordException'
        ? 'Das PDF ist mit einem Kennwort geschützt. Bitte dort den Text kopieren und hier einfügen.'
        : 'Das ist kein lesbares PDF.',
    );
  });
  if ((text.match(/\p{L}/gu) ?? []).length < FEWEST_LETTERS)
    throw new Refusal(
      'Dieses PDF ist ein Bild ohne Text, wie ein Scan oder Fax. ELW kann es nicht lesen. Bitte die Angaben abtippen.',
    );
  return text;
}
