import { utmref } from '../../base/place/format-place';
import type { Place } from '../../base/place/place';
import {
  perBedCategory,
  type Beds,
  type Counts,
  type Transported,
} from '../../base/triage/categories';
import { levelAdvice } from '../../coordination/alerting/advice';
import { declaredLevel } from '../../coordination/alerting/alerting';
import { openConflicts } from '../../coordination/conflicts/conflicts';
import type { IncidentState } from '../../engine/state';
import type { DoubtKind } from '../../scene/doubts/doubt';
import { openDoubts } from '../../scene/doubts/doubts';
import { bedBoard } from '../../scene/hospitals/beds';
import { travelTo, type Travel } from '../../scene/hospitals/travel';
import type { Unconfirmed } from '../../scene/hospitals/unconfirmed';
import { closure, incidentPlace, incidentTitle } from '../../scene/incident/incident';
import { untriaged } from '../../scene/patients/patients';
import { sectionName } from '../../scene/sections/section';
import { presentSituation } from '../../scene/situation/figures';
import { staffTotal } from '../../scene/staffing/care';
import type { StaffNeed } from '../../scene/staffing/staff';
import { isStated, strengths, type Headcount } from '../../scene/staffing/strengths';

/** The output of `elw status --json`. Programs rely on it: fields may be added, never changed. */
export interface IncidentStatus {
  readonly title: string;
  readonly place: (Place & { utmref: string }) | null;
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
  /** The Stärke on scene, and the rows that it is the sum of. */
  readonly strength: Headcount & { readonly rows: readonly (Headcount & { name: string })[] };
  /** By title. */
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
    drive: Travel;
    flight: Travel;
    /** The usual figures of the categories that nobody has reported. They are in no other figure. */
    unconfirmed: Unconfirmed;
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
  const place = incidentPlace(state);
  return {
    title: incidentTitle(state),
    place: place ? { ...place, utmref: utmref(place) } : null,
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
    strength: {
      ...strengths(state).onScene,
      rows: strengths(state)
        .rows.filter(isStated)
        .map(({ name, headcount }) => ({ name, ...headcount })),
    },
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
    hospitals: bedBoard(state).map(({ hospital, full, beds, unconfirmed }) => ({
      name: hospital.name,
      city: hospital.city,
      full,
      childrenOnly: hospital.childrenOnly,
      level: hospital.level,
      flightMinutes: hospital.flightMinutes ?? hospital.site.flightMinutes,
      drive: travelTo(state, hospital, false),
      flight: travelTo(state, hospital, true),
      unconfirmed,
      capacity: perBedCategory((category) => beds[category].capacity),
      allotted: perBedCategory((category) => beds[category].allotted),
      occupied: perBedCategory((category) => beds[category].occupied),
      free: perBedCategory((category) => beds[category].free),
    })),
  };
}
