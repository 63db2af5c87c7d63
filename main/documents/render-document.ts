import { join } from 'node:path';
import { messageOf } from '../../shared/base/refusal';
import { counted, joined, shortened } from '../../shared/base/text/phrases';
import { sum } from '../../shared/base/triage/categories';
import { annexedFiles } from '../../shared/coordination/attachments/attachment';
import { emptyState } from '../../shared/engine/state';
import { stateAsOf } from '../../shared/engine/state-as-of';
import {
  ANNEXES,
  formOf,
  PAPER_PACK,
  PRESENT_STATE,
  type FormName,
} from '../../shared/office/documents/forms';
import { NO_LETTERHEAD } from '../../shared/office/master-data/letterhead';
import { NO_PLAN } from '../../shared/plans/plan';
import { incidentTitle } from '../../shared/scene/incident/incident';
import { defaultDataFolder, MAP_FOLDER } from '../app-paths';
import type { LogHead } from '../storage/chain';
import { readAttachedFile, readIncident, type IncidentRecord } from '../storage/read-incident';
import { compactHeap } from '../workers/heap';
import { attachedPart } from './attached-part';
import { bind } from './bind';
import { paragraphs } from './blocks';
import { BODIES, isSingleForm, type SingleForm } from './bodies';
import { firstPages } from './first-pages';
import { BLANK_FORMS } from './forms/blank';
import { hasLongOpenLine, openLines } from './forms/essentials';
import { finalReport, type Annex } from './forms/final-report';
import { logbookForm } from './forms/logbook';
import type { DocumentJob } from './job';
import { renderPart, type Part, type Sheet } from './part';

const LAST_LINES = 20;
/** From here on it is worth a pause to give back the memory of a step that is done. */
const MANY_EVENTS = 10_000;
const MANY_PAGES = 500;

/** One long text must not fill the pages that the crew is waiting for. */
const brief = (text: string): string =>
  shortened(text.split('\n').length > 20 ? text.replaceAll('\n', ' ') : text, 2000);

/** Nothing for a form with nothing to show. One that fails is named on a page, and spares the others. */
async function partOrNotice(
  sheet: Sheet,
  form: SingleForm,
  title: string,
  annexNumber?: number,
): Promise<Part | undefined> {
  try {
    const body = await BODIES[form](sheet);
    return body.empty ? undefined : await renderPart(sheet, title, body, annexNumber);
  } catch (error) {
    const notice = paragraphs(`${formOf(form).title} ließ sich nicht drucken`, [
      'Die Daten sind gespeichert und am Bildschirm zu lesen.',
      `Fehler: ${shortened(messageOf(error), 300)}`,
    ]);
    return renderPart(sheet, title, { orientation: 'portrait', content: [notice] }, annexNumber);
  }
}

/** The annexes are the forms that have something to show, then the attached files. */
async function reportWithAnnexes(sheet: Sheet, heads: readonly LogHead[]): Promise<Part[]> {
  const annexes: (Annex & { readonly part?: Part })[] = [];
  const annexOf = (title: string, part: Part | undefined): (typeof annexes)[number] => ({
    title,
    part,
    extent: counted(part?.pageCount ?? 0, 'Seite', 'Seiten'),
  });
  const layOut = (form: SingleForm, number: number): Promise<Part | undefined> =>
    partOrNotice({ ...sheet, annex: true }, form, formOf(form).title, number);
  // The Einsatztagebuch is always Anlage 1. It is laid out last, so that its many pages do not
  // take up memory while the other forms are made.
  const logbookTitle = formOf('einsatztagebuch').title;
  annexes.push(annexOf(logbookTitle, undefined));
  for (const form of ANNEXES.filter(isSingleForm).filter((name) => name !== 'einsatztagebuch')) {
    const part = await layOut(form, annexes.length + 1);
    if (part) annexes.push(annexOf(formOf(form).title, part));
  }
  for (const file of annexedFiles(sheet.state)) {
    const part = await attachedPart(sheet, file, annexes.length + 1);
    if (typeof part === 'string') annexes.push({ title: `${file.name} (${part})`, extent: '–' });
    else annexes.push(annexOf(file.name, part));
  }
  const map = await partOrNotice(sheet, 'lagekarte', 'Abschlussbericht: Skizze');
  if (sheet.state.eventCount > MANY_EVENTS) compactHeap();
  annexes[0] = annexOf(logbookTitle, await layOut('einsatztagebuch', 1));
  return [
    await renderPart(sheet, formOf('abschlussbericht').title, finalReport(sheet, annexes, heads)),
    ...(map ? [map] : []),
    ...annexes.flatMap(({ part }) => part ?? []),
  ];
}

async function blankForms(
  sheet: Sheet,
  copies: readonly (readonly [FormName, number])[],
): Promise<Part[]> {
  const { plan, exercise } = sheet.state;
  const blank = { ...sheet, blank: true, state: { ...emptyState(), plan, exercise } };
  const parts: Part[] = [];
  for (const [form, count] of copies) {
    const body = BLANK_FORMS[form]?.(blank);
    const pages = body
      ? [await renderPart(blank, formOf(form).title, body)]
      : await partsOf(blank, form, []);
    parts.push(...Array.from({ length: count }, () => pages).flat());
  }
  return parts;
}

/** The forms that the first pages of F12 stand for. Each follows only if it was cut there. */
const SUMMARISED: readonly FormName[] = [
  'lagetabelle',
  'krankenhausplaetze',
  'rettungsmittel',
  'patientendokumentation',
  'kommunikationsplan',
];

function logbookExtract(sheet: Sheet): Promise<Part> {
  const { state } = sheet;
  const kept = new Set([...openLines(state), ...state.lines.slice(-LAST_LINES)]);
  const lines = state.lines
    .filter((line) => kept.has(line))
    .map((line) => ({ ...line, text: brief(line.text) }));
  return renderPart(sheet, 'Einsatztagebuch, Auszug', logbookForm(sheet, lines));
}

async function presentState(sheet: Sheet): Promise<Part[]> {
  // Should the first pages fail, the crew gets every form whole.
  const first = await firstPages(sheet).catch(() => undefined);
  const isWanted = (form: FormName): boolean =>
    !first || first.cut.has(form) || (sheet.personal && form === 'patientendokumentation');
  const parts = first ? [first.part] : [];
  for (const form of PRESENT_STATE.filter(isSingleForm)) {
    if (SUMMARISED.includes(form) && !isWanted(form)) continue;
    const part = await partOrNotice(sheet, form, formOf(form).title);
    if (part) parts.push(part);
  }
  if (isWanted('einsatztagebuch') || hasLongOpenLine(sheet.state))
    parts.push(await logbookExtract(sheet));
  return [
    ...parts,
    ...(await blankForms(sheet, [
      ['einsatztagebuch', 1],
      ['lagetabelle', 1],
    ])),
  ];
}

async function partsOf(sheet: Sheet, form: FormName, heads: readonly LogHead[]): Promise<Part[]> {
  if (form === 'papiersatz') return blankForms(sheet, PAPER_PACK);
  if (form === 'zwischenstand')
    return sheet.blank ? blankForms(sheet, PAPER_PACK) : presentState(sheet);
  if (form === 'abschlussbericht') return reportWithAnnexes(sheet, heads);
  return [await renderPart(sheet, formOf(form).title, await BODIES[form](sheet))];
}

/** Only a briefing looks back. Any other document lets go of the events, which are a large part of the record. */
function recordFor({ since }: DocumentJob, path: string): IncidentRecord {
  const record = readIncident(path);
  return since === undefined ? { ...record, events: [] } : record;
}

async function layOutDocument(job: DocumentJob): Promise<{ title: string; parts: Part[] }> {
  const {
    path,
    form,
    plan = NO_PLAN,
    personal = false,
    letterhead = NO_LETTERHEAD,
    data = defaultDataFolder(),
  } = job;
  const { state, heads, events } =
    path === undefined
      ? { state: { ...emptyState(), plan }, heads: [], events: [] }
      : recordFor(job, path);
  if (state.eventCount > MANY_EVENTS) compactHeap();
  const sheet: Sheet = {
    ...{ ...job, state, personal, letterhead, maps: join(data, MAP_FOLDER) },
    stateAsOf: (moment) => stateAsOf(state, events, moment),
    file: (eventId) => (path === undefined ? undefined : readAttachedFile(path, eventId)),
  };
  const parts = await (path === undefined
    ? blankForms(sheet, [[form, 1]])
    : partsOf(sheet, form, heads));
  const title = joined([formOf(form).title, path !== undefined && incidentTitle(state)], ': ');
  return { title, parts };
}

/** Reads and verifies the file itself, so that a document shows just what is on disk. Without a file it is blank. */
export async function renderDocument(job: DocumentJob): Promise<Uint8Array> {
  const { title, parts } = await layOutDocument(job);
  // The record is no longer needed, and the bound pages take its place in memory.
  if (sum(parts, ({ pageCount }) => pageCount) > MANY_PAGES) compactHeap();
  return bind(title, parts, { ...job, letterhead: job.letterhead ?? NO_LETTERHEAD });
}
