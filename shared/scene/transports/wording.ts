import { joined } from '../../base/text/phrases';
import { COUNT_LABELS } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { hospitalName } from '../hospitals/hospital';
import { describeNeeds } from '../hospitals/special-places';
import { patientById } from '../patients/patients';
import { SEX_LABELS } from '../patients/record';
import { sectionName } from '../sections/section';
import { CONTAMINATED, leftContaminated } from './arrivals';
import type { Transport } from './departure';
import type { Waiting } from './queue';
import { tripOf } from './trip';
import { describeUrgency } from './urgency';

export function waitingLabel(
  state: IncidentState,
  { patient, urgency, sectionId, needs }: Waiting,
): string {
  const group = `${describeUrgency(urgency)} aus ${sectionName(state, sectionId)}`;
  return patient?.label ?? joined([group, describeNeeds(needs)], ' mit ');
}

/** What a leaving vehicle tells the Leitstelle: call sign, card, sex, category, destination. */
export function radioSentence(state: IncidentState, transport: Transport): string {
  const onBoard = tripOf(state, transport).map((passenger) => {
    const { departure, patientId } = passenger;
    const patient = patientById(state, patientId);
    const sex = patient?.details.sex;
    return joined([
      patient?.label ?? 'ein Patient',
      sex && SEX_LABELS[sex],
      `Kategorie ${COUNT_LABELS[departure.category]}`,
      leftContaminated(state, passenger) && CONTAMINATED,
    ]);
  });
  const groups = [...Map.groupBy(onBoard, (words) => words)].map(([words, { length }]) =>
    length > 1 ? words.replace('ein Patient', `${length} Patienten`) : words,
  );
  const destination = hospitalName(state, transport.assigned.hospitalId);
  return `${transport.departure.vehicle || 'Transport'}, an Bord: ${groups.join('; ')}. Ziel: ${destination}.`;
}
