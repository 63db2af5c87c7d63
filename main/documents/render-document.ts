import type { PDFDocument } from '@cantoo/pdf-lib';
import { FORM_TITLES, FORMS, type FormName } from '../../shared/documents/forms';
import { incidentTitle } from '../../shared/incident/incident';
import type { LogHead } from '../storage/chain';
import { readIncident } from '../storage/read-incident';
import { bind, loadPdf } from './bind';
import { announcementsForm } from './forms/announcements';
import { arrivalsForm } from './forms/arrivals';
import { cardsForm } from './forms/cards';
import { careForm } from './forms/care';
import { checklistsForm } from './forms/checklists';
import { evacuationCards, evacuationForm } from './forms/evacuation';
import { finalReport, type Annex } from './forms/final-report';
import { hospitalsForm } from './forms/hospitals';
import { logbookForm } from './forms/logbook';
import { patientsForm } from './forms/patients';
import { shortReport } from './forms/short-report';
import { situationForm } from './forms/situation';
import { staffingForm } from './forms/staffing';
import { talliesForm } from './forms/tallies';
import { vehiclesForm } from './forms/vehicles';
import type { DocumentJob } from './job';
import { renderPart, type Body, type Sheet } from './part';

const BODIES: Readonly<Record<Exclude<FormName, 'abschlussbericht'>, (sheet: Sheet) => Body>> = {
  einsatztagebuch: logbookForm,
  lagetabelle: situationForm,
  krankenhausplaetze: hospitalsForm,
  zielkliniken: arrivalsForm,
  vorsichtung: talliesForm,
  patientenuebersicht: staffingForm,
  patientendokumentation: patientsForm,
  rettungsmittel: vehiclesForm,
  betreuung: careForm,
  evakuierung: evacuationForm,
  evakuierungskarten: evacuationCards,
  checklisten: checklistsForm,
  durchsage: announcementsForm,
  merkkarten: cardsForm,
  kurzbericht: shortReport,
};

/** The annexes are the forms that have something to show, in the order of the print menu. */
async function reportWithAnnexes(sheet: Sheet, heads: readonly LogHead[]): Promise<PDFDocument[]> {
  const annexes: (Annex & { readonly pdf: PDFDocument })[] = [];
  for (const form of FORMS) {
    if (form === 'abschlussbericht') continue;
    const [title, body] = [FORM_TITLES[form], BODIES[form]({ ...sheet, annex: true })];
    if (body.empty || body.noAnnex) continue;
    const pdf = await loadPdf(renderPart(sheet, title, body, annexes.length + 1));
    annexes.push({ title, pages: pdf.getPageCount(), pdf });
  }
  const report = await loadPdf(
    renderPart(sheet, FORM_TITLES.abschlussbericht, finalReport(sheet, annexes, heads)),
  );
  return [report, ...annexes.map(({ pdf }) => pdf)];
}

/** Reads and verifies the file itself, so that a document shows just what is on disk. */
export async function renderDocument({
  path,
  form,
  now,
  personal = false,
}: DocumentJob): Promise<Uint8Array> {
  const { state, heads } = readIncident(path);
  const sheet = { state, now, personal };
  const parts =
    form === 'abschlussbericht'
      ? await reportWithAnnexes(sheet, heads)
      : [await loadPdf(renderPart(sheet, FORM_TITLES[form], BODIES[form](sheet)))];
  return bind(`${FORM_TITLES[form]}: ${incidentTitle(state)}`, parts);
}
