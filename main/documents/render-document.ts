import type { PDFDocument } from '@cantoo/pdf-lib';
import { FORM_TITLES, type FormName } from '../../shared/documents/forms';
import { incidentTitle } from '../../shared/incident/incident';
import type { LogHead } from '../storage/chain';
import { readIncident } from '../storage/read-incident';
import { bind, loadPdf } from './bind';
import { type Annex, finalReport } from './forms/final-report';
import { hospitalsForm } from './forms/hospitals';
import { logbookForm } from './forms/logbook';
import { situationForm } from './forms/situation';
import type { DocumentJob } from './job';
import { type Part, renderPart, type Sheet } from './part';

type AnnexName = Exclude<FormName, 'abschlussbericht'>;

/** In the order of the final report's annexes. */
const PARTS: Readonly<Record<AnnexName, (sheet: Sheet) => Part>> = {
  einsatztagebuch: logbookForm,
  lagetabelle: situationForm,
  krankenhausplaetze: hospitalsForm,
};

async function reportWithAnnexes(sheet: Sheet, heads: readonly LogHead[]): Promise<PDFDocument[]> {
  const annexes: (Annex & { readonly pdf: PDFDocument })[] = [];
  for (const part of Object.values(PARTS).map((build) => build(sheet))) {
    const pdf = await loadPdf(renderPart(sheet, part, annexes.length + 1));
    annexes.push({ title: part.title, pages: pdf.getPageCount(), pdf });
  }
  const report = await loadPdf(renderPart(sheet, finalReport(sheet, annexes, heads)));
  return [report, ...annexes.map(({ pdf }) => pdf)];
}

/** Reads and verifies the file itself, so that a document shows just what is on disk. */
export async function renderDocument({ path, form, now }: DocumentJob): Promise<Uint8Array> {
  const { state, heads } = readIncident(path);
  const sheet = { state, now };
  const parts =
    form === 'abschlussbericht'
      ? await reportWithAnnexes(sheet, heads)
      : [await loadPdf(renderPart(sheet, PARTS[form](sheet)))];
  return bind(`${FORM_TITLES[form]}: ${incidentTitle(state)}`, parts);
}
