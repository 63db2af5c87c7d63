import { pdfPages } from './pdf-text';

export async function printed(crew) {
  await crew.click('Drucken');
  return pdfPages(await crew.download(() => crew.click('PDF speichern')));
}
