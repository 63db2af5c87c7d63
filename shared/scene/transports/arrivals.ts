import { joined } from '../../base/text/phrases';
import { MINUTE } from '../../base/time/durations';
import {
  COUNT_LABELS,
  type BedCategory,
  type TransportCategory,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { byOccurrence } from '../../record/facts';
import type { HospitalBeds } from '../hospitals/beds';
import type { Hospital } from '../hospitals/hospital';
import { troubledReservations } from '../hospitals/reservations';
import { describeNeeds } from '../hospitals/special-places';
import { knownTravels } from '../hospitals/travel';
import { incidentTime } from '../incident/incident';
import { isContaminated, isContaminatedArea } from '../patients/contamination';
import { patientById, type Patient } from '../patients/patients';
import { describeDetails } from '../patients/whereabouts';
import { sectionName } from '../sections/section';
import { vehicleByCallSign } from '../vehicles/fleet';
import { guessVehicleType, isHelicopter } from '../vehicles/types';
import type { Transport } from './departure';

export interface Arrival {
  readonly key: string;
  readonly label: string;
  readonly patient: Patient | undefined;
  readonly category: TransportCategory;
  readonly priority: boolean;
  readonly contaminated: boolean;
  readonly details: string;
  readonly progress: string;
}

export const CONTAMINATED = 'K: kontaminiert';

export function leftContaminated(
  state: IncidentState,
  { departure, patientId }: Transport,
): boolean {
  const patient = patientById(state, patientId);
  if (!patient) return isContaminatedArea(state, departure.sectionId);
  // A contamination that is found on the way must reach the hospital too.
  return patient.triage.contaminated || isContaminated(state, patient, departure.at);
}

export const describeOtherBed = (category: TransportCategory, bed: BedCategory): string =>
  category === bed ? '' : `auf Bett ${COUNT_LABELS[bed]}`;

/**
 * The reported arrival, or else the expected one. Travel times are measured from the scene, so they
 * do not apply after a redirect. The road says too little of a flight to give a hospital a time.
 */
function describeDue(
  state: IncidentState,
  hospital: Hospital,
  { departure, assigned }: Transport,
): string {
  const vehicle = vehicleByCallSign(state, departure.vehicle);
  const next = vehicle?.timeline.find(
    (status) => status.status !== 'transporting' && byOccurrence(status, assigned) > 0,
  );
  if (next?.status === 'at-hospital') return `an ${incidentTime(state, next.at)}`;
  const flies = isHelicopter(vehicle?.type ?? guessVehicleType(state.plan, departure.vehicle));
  const travel = knownTravels(state, hospital).find((known) => known.flies === flies);
  if (typeof travel?.minutes !== 'number') return flies ? 'Flugzeit unbekannt' : '';
  if (assigned !== departure) return '';
  const due = `an ca. ${incidentTime(state, departure.at + travel.minutes * MINUTE)}`;
  const mark = travel.estimated ? 'geschätzt' : 'aus den Stammdaten, nicht für diesen Ort';
  return travel.basis === 'stated' ? due : `${due} (${flies ? 'Flugzeit' : 'Fahrzeit'} ${mark})`;
}

/** Who has left for a hospital, then who has a bed reserved there. */
export function arrivalsAt(
  state: IncidentState,
  { hospital, transports, expected }: HospitalBeds,
): Arrival[] {
  const sent = transports.map((transport): Arrival => {
    const { id, at, category, priority, vehicle, needs } = transport.departure;
    const patient = patientById(state, transport.patientId);
    return {
      key: id,
      label: patient?.label ?? 'ohne Karte',
      patient,
      category,
      priority,
      contaminated: leftContaminated(state, transport),
      details: joined([
        patient ? describeDetails(patient.details) : describeNeeds(needs),
        describeOtherBed(category, transport.bed),
      ]),
      progress: joined([
        `ab ${incidentTime(state, at)}`,
        vehicle,
        describeDue(state, hospital, transport),
      ]),
    };
  });
  const reserved = expected.flatMap((patient): Arrival[] => {
    const { id, label, reservation, triage, details, sectionId } = patient;
    if (!reservation) return [];
    const trouble = troubledReservations(state).get(id)?.text;
    return [
      {
        key: id,
        label,
        patient,
        category: reservation.category,
        priority: triage.priority,
        contaminated: isContaminated(state, patient),
        details: joined([
          describeDetails(details),
          describeOtherBed(reservation.category, reservation.bed),
        ]),
        progress: joined([`vorgemerkt, noch in ${sectionName(state, sectionId)}`, trouble], '. '),
      },
    ];
  });
  return [...sent, ...reserved];
}
