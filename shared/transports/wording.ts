import { hospitalName } from '../hospitals/hospital';
import { patientById } from '../patients/patients';
import { SEX_LABELS } from '../patients/record';
import type { IncidentState } from '../record/state';
import { sectionName } from '../sections/section';
import { joined } from '../text/phrases';
import { COUNT_LABELS, describeCategory } from '../triage/categories';
import type { Transport } from './departure';
import { categoryOf, type Waiting } from './queue';
import { tripOf } from './trip';

export function waitingLabel(
  state: IncidentState,
  { patient, urgency, sectionId }: Waiting,
): string {
  const category = describeCategory(categoryOf(urgency), urgency === 'priority');
  return patient?.label ?? `${category} aus ${sectionName(state, sectionId)}`;
}

/** What a leaving vehicle tells the Leitstelle: call sign, card, sex, category, destination. */
export function radioSentence(state: IncidentState, transport: Transport): string {
  const onBoard = tripOf(state, transport).map(({ departure, patientId }) => {
    const patient = patientById(state, patientId);
    const sex = patient?.details.sex;
    return joined([
      patient?.label ?? 'ein Patient',
      sex && SEX_LABELS[sex],
      `Kategorie ${COUNT_LABELS[departure.category]}`,
    ]);
  });
  const groups = [...Map.groupBy(onBoard, (words) => words)].map(([words, { length }]) =>
    length > 1 ? words.replace('ein Patient', `${length} Patienten`) : words,
  );
  const destination = hospitalName(state, transport.assigned.hospitalId);
  return `${transport.departure.vehicle || 'Transport'}, an Bord: ${groups.join('; ')}. Ziel: ${destination}.`;
}
