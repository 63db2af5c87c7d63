import { counted, joined, sentences } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { milestoneReached } from '../logbook/milestones';
import { isOnScene, patients } from '../patients/patients';
import { treatsPatients } from '../sections/section';
import { presentSituation } from '../situation/figures';
import { careBySection } from '../staffing/care';
import { describeStaff, staffMissing } from '../staffing/staff';
import { transports, type DepartureData } from './departure';
import { describeEscorts, escorts } from './escorts';

export const EARLY_PRIORITY = 'early-priority';
/** More would bury the rest of the warning. */
const MOST_NAMED = 2;

/** Others than TP have left, or may: the leaders have made their decision. */
export function transportsHaveBegun(state: IncidentState): boolean {
  return (
    milestoneReached(state, 'transports-started', null) !== undefined ||
    transports(state).some(({ departure }) => !departure.priority)
  );
}

type Leaving = Pick<DepartureData, 'sectionId' | 'patientId'>;

/** The sections that would still lack staff, each with what it lacks. */
function shortages(state: IncidentState, leaving: Leaving | undefined): string[] {
  return careBySection(state).flatMap(({ figure, present, reportedAt, declaredAt }) => {
    const { section, counts } = figure;
    if (!treatsPatients(section) || declaredAt !== undefined) return [];
    const red = Math.max(0, counts.red - Number(section.id === leaving?.sectionId));
    const missing = describeStaff(staffMissing({ ...counts, red }, present));
    if (!missing) return [];
    return `${section.name} (${reportedAt === undefined ? 'Kräfte nicht gemeldet' : `fehlend: ${missing}`})`;
  });
}

/**
 * What OrgL and LNA must weigh before a TP goes ahead of Versorgungssicherheit: who would be left
 * short, who has not been seen, and whether a physician can go along. Empty if care is secure.
 */
export function earlyPriorityCheck(state: IncidentState, leaving?: Leaving): string {
  const short = transportsHaveBegun(state) ? [] : shortages(state, leaving);
  if (short.length === 0) return '';
  const more = short.length - MOST_NAMED;
  const unseen = patients(state).filter(
    (patient) =>
      isOnScene(patient) && !patient.triage.physician && patient.id !== leaving?.patientId,
  ).length;
  const { estimated } = presentSituation(state);
  const notTriaged = joined([
    unseen > 0 && counted(unseen, 'Karte', 'Karten'),
    estimated > 0 && `${estimated} im Schadengebiet`,
  ]);
  return sentences([
    'TP vor der Versorgungssicherheit entscheiden OrgL und LNA',
    `Nicht gesichert: ${joined([...short.slice(0, MOST_NAMED), more > 0 && counted(more, 'weiterer Abschnitt', 'weitere Abschnitte')])}`,
    notTriaged && `Nicht ärztlich gesichtet: ${notTriaged}`,
    describeEscorts(escorts(state)),
  ]);
}
