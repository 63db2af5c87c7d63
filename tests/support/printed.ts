import { renderDocument } from '../../main/documents/render-document';
import { bundledText } from '../../main/intake/bundled';
import { writeIncident } from './incident-file';
import { pdfPages } from './pdf-text';
import { scratchFolder } from './processes';

/** The steps of the large bundled exercise. Played by `writeIncident`, they start at 14:00. */
export const TRAIN_CRASH = JSON.parse(bundledText('exercises', 'zugunglueck', '')).steps;

/** A form of the incident that these steps and commands make. */
export async function printedPdf(steps, form, commands = []) {
  using folder = scratchFolder();
  const path = folder.file('a.elw');
  await writeIncident(path, steps, { commands });
  return await renderDocument({ path, form, now: Date.parse('2026-03-14T18:00+01:00') });
}

export const printed = async (...job) => pdfPages(await printedPdf(...job));
export const textOf = (pages) => pages.map(({ text }) => text).join(' ');
