import { sum, totalOf } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { latest, standing } from '../../record/facts';
import { view } from '../../record/view';
import { milestoneReached } from '../logbook/milestones';
import { SCENE, treatsPatients, type Section } from '../sections/section';
import { figureOf, presentSituation, type Figure } from '../situation/figures';
import { history } from '../situation/ledger';
import { describeStaff, NO_STAFF, staffMissing, type Staff, type StaffNeed } from './staff';

export interface Care {
  readonly figure: Figure;
  readonly present: Staff;
  readonly reportedAt: number | undefined;
  readonly needed: StaffNeed;
  readonly missing: StaffNeed;
  /** When a person declared Versorgungssicherheit, if one has. */
  readonly declaredAt: number | undefined;
}

function careOf(state: IncidentState, figure: Figure, asOf = Infinity): Care {
  const { section, counts } = figure;
  const report = latest(state, state.staffReports.get(section.id) ?? [], asOf);
  const present = report ?? NO_STAFF;
  const declaredAt = milestoneReached(state, 'care-secured', section.id)?.at;
  const needed = staffMissing(counts);
  const missing = staffMissing(counts, present);
  return { figure, present, reportedAt: report?.at, needed, missing, declaredAt };
}

export const lacksStaff = ({ missing }: Care): boolean => describeStaff(missing) !== '';

/** The sections that treat patients or hold some. The Schadengebiet is no section. */
export const careBySection = view((state): readonly Care[] =>
  presentSituation(state)
    .rows.filter(
      ({ section, counts }) =>
        section !== SCENE && (treatsPatients(section) || totalOf(counts) > 0),
    )
    .map((figure) => careOf(state, figure)),
);

/** Rounded up in each section first: staff cannot be in two places. */
export function staffTotal(state: IncidentState, which: 'needed' | 'missing'): StaffNeed {
  const rows = careBySection(state);
  return {
    paramedics: sum(rows, (row) => row[which].paramedics),
    physicians: sum(rows, (row) => row[which].physicians),
  };
}

/** The first moment at which the section had patients and enough staff for them. */
export function careReachedAt(state: IncidentState, section: Section): number | undefined {
  const staffReports = standing(state, state.staffReports.get(section.id) ?? []);
  const changes = [...staffReports, ...(history(state).get(section.id) ?? [])];
  const times = [...new Set(changes.map(({ at }) => at))].filter(
    (at) => at >= (staffReports[0]?.at ?? Infinity),
  );
  return times
    .sort((a, b) => a - b)
    .find((at) => {
      const care = careOf(state, figureOf(state, section, at), at);
      return totalOf(care.figure.counts) > 0 && !lacksStaff(care);
    });
}

/** The treating sections that neither have their staff nor have been declared secure. */
export function unsecuredSections(state: IncidentState): Section[] {
  return careBySection(state)
    .filter(
      (care) =>
        treatsPatients(care.figure.section) && lacksStaff(care) && care.declaredAt === undefined,
    )
    .map(({ figure }) => figure.section);
}
