import { join } from 'node:path';
import { joined, shortened } from '../../shared/base/text/phrases';
import { emptyState } from '../../shared/engine/state';
import { stateAsOf } from '../../shared/engine/state-as-of';
import {
  formOf,
  PAPER_PACK,
  PRESENT_STATE,
  type FormName,
} from '../../shared/office/documents/forms';
import { NO_LETTERHEAD } from '../../shared/office/master-data/letterhead';
import { NO_PLAN } from '../../shared/plans/plan';
import { incidentTitle } from '../../shared/scene/incident/incident';
import { defaultDataFolder, MAP_FOLDER } from '../app-paths';
import { readAttachedFile, readIncident, type IncidentRecord } from '../storage/read-incident';
import { bind } from './bind';
import { BODIES, isSingleForm } from './bodies';
import { firstPages } from './first-pages';
import { BLANK_FORMS } from './forms/blank';
import { hasLongOpenLine, openLines } from './forms/essentials';
import { logbookForm } from './forms/logbook';
import type { DocumentJob } from './job';
import { renderPart, type Part, type Sheet } from './part';
import { partOrNotice } from './part-or-notice';
import { beginReport, finishReport, type BegunReport } from './report-parts';
import { compactIfLarge, noteRecordSize } from './thrift';

const LAST_LINES = 20;

/** One long text must not fill the pages that the crew is waiting for. */
const brief = (text: string): string =>
  shortened(text.split('\n').length > 20 ? text.replaceAll('\n', ' ') : text, 2000);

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
      : await partsOf(blank, form);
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

async function partsOf(sheet: Sheet, form: FormName): Promise<Part[]> {
  if (form === 'abschlussbericht') return finishReport(await beginReport(sheet, []));
  if (form === 'papiersatz') return blankForms(sheet, PAPER_PACK);
  if (form === 'zwischenstand')
    return sheet.blank ? blankForms(sheet, PAPER_PACK) : presentState(sheet);
  return [await renderPart(sheet, formOf(form).title, await BODIES[form](sheet))];
}

/** Only a briefing looks back. Any other document lets go of the events, which are a large part of the record. */
function recordFor({ since }: DocumentJob, path: string): IncidentRecord {
  const record = readIncident(path);
  return since === undefined ? { ...record, events: [] } : record;
}

interface Draft {
  readonly title: string;
  readonly made: Part[] | BegunReport;
}

/** Does all that needs the record, which is garbage afterwards. */
async function draftOf(job: DocumentJob): Promise<Draft> {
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
  noteRecordSize(state.eventCount);
  compactIfLarge();
  const sheet: Sheet = {
    ...{ ...job, state, personal, letterhead, maps: join(data, MAP_FOLDER) },
    stateAsOf: (moment) => stateAsOf(state, events, moment),
    file: (eventId) => (path === undefined ? undefined : readAttachedFile(path, eventId)),
  };
  const title = joined([formOf(form).title, path !== undefined && incidentTitle(state)], ': ');
  if (path === undefined) return { title, made: await blankForms(sheet, [[form, 1]]) };
  const made = await (form === 'abschlussbericht'
    ? beginReport(sheet, heads)
    : partsOf(sheet, form));
  return { title, made };
}

/** Reads and verifies the file itself, so that a document shows just what is on disk. Without a file it is blank. */
export async function renderDocument(job: DocumentJob): Promise<Uint8Array> {
  const { title, made } = await draftOf(job);
  compactIfLarge();
  const parts = Array.isArray(made) ? made : await finishReport(made);
  compactIfLarge();
  return bind(title, parts, { ...job, letterhead: job.letterhead ?? NO_LETTERHEAD });
}
