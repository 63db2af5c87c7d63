import { levelAdvice } from '../alerting/advice';
import { declaredLevel } from '../alerting/alerting';
import { openConflicts } from '../conflicts/conflicts';
import type { DoubtKind } from '../doubts/doubt';
import { openDoubts } from '../doubts/doubts';
import { bedBoard } from '../hospitals/beds';
import { untriaged } from '../patients/patients';
import type { IncidentState } from '../record/state';
import { sectionName } from '../sections/section';
import { presentSituation } from '../situation/figures';
import { staffTotal } from '../staffing/care';
import type { StaffNeed } from '../staffing/staff';
import { perBedCategory, type Beds, type Counts, type Transported } from '../triage/categories';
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
  readonly transported: Transported;
  /** How many of `patients` are only estimated, and how many died in care. */
  readonly estimated: number;
  readonly died: number;
  readonly released: Counts;
  /** Registered and not yet triaged, so in no category. */
  readonly untriaged: number;
  /** What Versorgungssicherheit needs. */
  readonly staffing: StaffNeed;
  /** Between stations, by title. */
  readonly conflicts: readonly string[];
  readonly doubts: readonly {
    kind: DoubtKind;
    section: string;
    text: string;
    answers: readonly string[];
  }[];
  readonly sections: readonly { name: string; counts: Counts; uncovered: Counts }[];
  readonly hospitals: readonly {
    name: string;
    city: string;
    full: boolean;
    childrenOnly: boolean | null;
    level: number | null;
    flightMinutes: number | null;
    capacity: Beds;
    allotted: Beds;
    occupied: Beds;
    free: Beds;
  }[];
}

export function incidentStatus(state: IncidentState): IncidentStatus {
  const { patients, onScene, transported, released, estimated, died, rows } =
    presentSituation(state);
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
    estimated,
    died,
    untriaged: untriaged(state).length,
    staffing: staffTotal(state, 'needed'),
    conflicts: openConflicts(state).map(({ title }) => title),
    doubts: openDoubts(state).map(({ kind, sectionId, text, answers }) => ({
      kind,
      section: sectionName(state, sectionId),
      text,
      answers: [...new Set(answers.map(({ name }) => name))],
    })),
    sections: rows.map(({ section, counts, uncovered }) => ({
      name: section.name,
      counts,
      uncovered,
    })),
    hospitals: bedBoard(state).map(({ hospital, full, beds }) => ({
      name: hospital.name,
      city: hospital.city,
      full,
      childrenOnly: hospital.childrenOnly,
      level: hospital.level,
      flightMinutes: hospital.flightMinutes,
      capacity: perBedCategory((category) => beds[category].capacity),
      allotted: perBedCategory((category) => beds[category].allotted),
      occupied: perBedCategory((category) => beds[category].occupied),
      free: perBedCategory((category) => beds[category].free),
    })),
  };
}
