import { PDFDocument } from '@cantoo/pdf-lib';
import type { Content } from 'pdfmake/interfaces';
import { shortened } from '../../shared/base/text/phrases';
import {
  describeSize,
  isErased,
  type Attachment,
} from '../../shared/coordination/attachments/attachment';
import { dataUrlOf } from '../maps/svg';
import { flattenAnnotations } from './annotations';
import { PAGE_WIDTH, paragraphs } from './blocks';
import { drawForeignPages, shownSize } from './foreign-pages';
import { renderPart, type Part, type Sheet } from './part';
import { isPrintable } from './png-data';

const MOST_REMARKS = 200;

function whyUnbound({ state, personal }: Sheet, file: Attachment): string | undefined {
  if (isErased(state, file)) return 'mit den Personalien gelöscht';
  if (file.kind === 'other') return `liegt in der Einsatzdatei, ${describeSize(file.size)}`;
  return file.personal && !personal ? 'nur im Bericht mit Personalien' : undefined;
}

async function boundPart(
  sheet: Sheet,
  file: Attachment,
  bytes: Uint8Array,
  annexNumber: number,
): Promise<Part> {
  const foreign = file.kind === 'pdf' ? await PDFDocument.load(bytes) : undefined;
  const first = foreign && shownSize(foreign.getPage(0));
  const orientation =
    (first ? first.width / first.height : file.aspect) > 1 ? 'landscape' : 'portrait';
  const content: Content[] = foreign
    ? foreign
        .getPageIndices()
        .map((index) => ({ text: ' ', pageBreak: index > 0 ? 'before' : undefined }))
    : [
        {
          image: dataUrlOf(bytes),
          fit: [PAGE_WIDTH[orientation], orientation === 'landscape' ? 465 : 710],
          alignment: 'center',
        },
      ];
  const remarks = (foreign ? flattenAnnotations(foreign) : []).map((remark) =>
    shortened(remark, 2000),
  );
  const listed =
    remarks.length > MOST_REMARKS
      ? [
          ...remarks.slice(0, MOST_REMARKS),
          `${remarks.length - MOST_REMARKS} weitere stehen nur in der Datei.`,
        ]
      : remarks;
  if (remarks.length > 0)
    content.push({
      stack: [paragraphs('Anmerkungen in dieser Datei', listed)],
      pageBreak: 'before',
    });
  const part = await renderPart(sheet, file.name, { orientation, content }, annexNumber);
  const [slice] = part.slices;
  if (!foreign || !slice) return part;
  const frames = await slice.open();
  await drawForeignPages(frames, foreign);
  return { ...part, slices: [{ ...slice, open: () => Promise.resolve(frames) }], foreign: true };
}

/**
 * The attached file as an annex, or the reason why it can only be listed. A bad file never fails
 * the report.
 */
export async function attachedPart(
  sheet: Sheet,
  file: Attachment,
  annexNumber: number,
): Promise<Part | string> {
  const reason = whyUnbound(sheet, file);
  if (reason) return reason;
  const unfit = `lässt sich nicht einbinden; liegt in der Einsatzdatei, ${describeSize(file.size)}`;
  try {
    const bytes = sheet.file(file.id);
    if (!bytes) return 'noch nicht an diesen ELW übertragen';
    return isPrintable(bytes) ? await boundPart(sheet, file, bytes, annexNumber) : unfit;
  } catch {
    return unfit;
  }
}
