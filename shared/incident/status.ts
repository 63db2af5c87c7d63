import { levelAdvice } from '../alerting/advice';
import { declaredLevel } from '../alerting/alerting';
import { openConflicts } from '../conflicts/conflicts';
import { bedBoard } from '../hospitals/beds';
import { untriaged } from '../patients/patients';
import type { IncidentState } from '../record/state';
import { presentSituation } from '../situation/figures';
import { staffTotal } from '../staffing/care';
import type { StaffNeed } from '../staffing/staff';
import { perBedCategory, type Beds, type Counts } from '../triage/categories';
import { closure, incidentTitle } from './incident';

/** The output of `elw status --json`. Programs rely on it: fields may be added, never changed. */
export interface IncidentStatus {
  readonly title: string;
  readonly exercise: boolean;
  readonly closed: boolean;
  readonly patients: number;
  readonly declaredLevel: string | null;
  readonly suggestedLevel: string | null;
  readonly planExceeded: boolean;
  readonly onScene: Counts;
  readonly transported: Beds;
  readonly released: Counts;
  /** Registered and not yet triaged, so in no category. */
  readonly untriaged: number;
  /** What Versorgungssicherheit needs. */
  readonly staffing: StaffNeed;
  /** Between stations, by title. */
  readonly conflicts: readonly string[];
  readonly sections: readonly { name: string; counts: Counts; uncovered: Counts }[];
  readonly hospitals: readonly {
    name: string;
    city: string;
    full: boolean;
    capacity: Beds;
    allotted: Beds;
    occupied: Beds;
    free: Beds;
  }[];
}

export function incidentStatus(state: IncidentState): IncidentStatus {
  const { patients, onScene, transported, released, rows } = presentSituation(state);
  const { level, exceeded } = levelAdvice(state);
  return {
    title: incidentTitle(state),
    exercise: state.exercise,
    closed: closure(state) !== undefined,
    patients,
    declaredLevel: declaredLevel(state) ?? null,
    suggestedLevel: level?.name ?? null,
    planExceeded: exceeded,
    onScene,
    transported,
    released,
    untriaged: untriaged(state).length,
    staffing: staffTotal(state, 'needed'),
    conflicts: openConflicts(state).map(({ title }) => title),
    sections: rows.map(({ section, counts, uncovered }) => ({
      name: section.name,
      counts,
      uncovered,
    })),
    hospitals: bedBoard(state).map(({ hospital, full, beds }) => ({
      name: hospital.name,
      city: hospital.city,
      full,
      capacity: perBedCategory((category) => beds[category].capacity),
      allotted: perBedCategory((category) => beds[category].allotted),
      occupied: perBedCategory((category) => beds[category].occupied),
      free: perBedCategory((category) => beds[category].free),
    })),
  };
}
