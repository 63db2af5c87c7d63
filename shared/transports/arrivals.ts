import type { HospitalBeds } from '../hospitals/beds';
import { describeNeeds } from '../hospitals/special-places';
import { incidentTime } from '../incident/incident';
import { patientById, type Patient } from '../patients/patients';
import { describeDetails } from '../patients/whereabouts';
import type { IncidentState } from '../record/state';
import { sectionName } from '../sections/section';
import { joined } from '../text/phrases';
import { MINUTE } from '../time/durations';
import type { BedCategory } from '../triage/categories';

export interface Arrival {
  readonly key: string;
  readonly label: string;
  readonly patient: Patient | undefined;
  readonly category: BedCategory;
  readonly priority: boolean;
  readonly details: string;
  readonly progress: string;
}

/** Who has left for a hospital, then who has a bed reserved there. */
export function arrivalsAt(
  state: IncidentState,
  { hospital, transports, expected }: HospitalBeds,
): Arrival[] {
  const sent = transports.map(({ departure, assigned, patientId }): Arrival => {
    const { id, at, category, priority, vehicle, needs } = departure;
    const patient = patientById(state, patientId);
    // The driving time is from the scene, so it says nothing after a redirect.
    const due =
      hospital.minutes !== null &&
      assigned === departure &&
      `an ca. ${incidentTime(state, at + hospital.minutes * MINUTE)}`;
    return {
      key: id,
      label: patient?.label ?? 'ohne Karte',
      patient,
      category,
      priority,
      details: patient ? describeDetails(patient.details) : describeNeeds(needs),
      progress: joined([`ab ${incidentTime(state, at)}`, vehicle, due]),
    };
  });
  const reserved = expected.flatMap((patient): Arrival[] => {
    const { id, label, reservation, triage, details, sectionId } = patient;
    if (!reservation) return [];
    const progress = `vorgemerkt, noch in ${sectionName(state, sectionId)}`;
    return [
      {
        key: id,
        label,
        patient,
        category: reservation.category,
        priority: triage.priority,
        details: describeDetails(details),
        progress,
      },
    ];
  });
  return [...sent, ...reserved];
}
