import { parseOrRefuse } from '../../../shared/base/refusal';
import { readAge, readChoice } from '../../../shared/base/text/read-typed';
import { describeCategory } from '../../../shared/base/triage/categories';
import { TRIAGE_CHOICES, UNTRIAGED_LABEL } from '../../../shared/base/triage/choices';
import type { IncidentState } from '../../../shared/engine/state';
import type { Identity } from '../../../shared/record/identity';
import { describeNeeds, readNeeds } from '../../../shared/scene/hospitals/special-places';
import { patientByCard, patientById, type Patient } from '../../../shared/scene/patients/patients';
import {
  detailsSchema,
  NO_DETAILS,
  type PatientDetails,
  type Triage,
} from '../../../shared/scene/patients/record';
import { NOBODY } from '../../../shared/scene/personal-data/identity';

export const TRIAGE_FIELDS = ['category', 'by', 'mark'] as const;
export type PatientValues = Record<
  (typeof TRIAGE_FIELDS)[number] | keyof PatientDetails | keyof Identity,
  string
>;

export const TRIAGED_BY = [
  { value: 'crew', label: 'Vorsichtung' },
  { value: 'physician', label: 'Arzt' },
];
export const MARKS = [
  { value: '', label: 'nein' },
  { value: 'K', label: 'K' },
];

export function patientValues(patient: Patient | undefined): PatientValues {
  const { sex, age, needs, ...texts } = patient?.details ?? NO_DETAILS;
  const triage = patient?.triage;
  const category = triage?.category
    ? describeCategory(triage.category, triage.priority)
    : UNTRIAGED_LABEL;
  return {
    ...texts,
    ...(patient?.identity ?? NOBODY),
    category: triage ? category : '',
    by: triage?.physician ? 'physician' : 'crew',
    mark: triage?.contaminated ? 'K' : '',
    sex: sex ?? '',
    age: String(age ?? '').replace('.', ','),
    needs: describeNeeds(needs),
  };
}

export function readTriage({ category, by, mark }: PatientValues): Triage {
  return {
    ...readChoice(category, TRIAGE_CHOICES, 'category'),
    physician: by === 'physician',
    contaminated: mark === 'K',
  };
}

export function readDetails({
  sex,
  age,
  injuries,
  needs,
  means,
  origin,
}: PatientValues): PatientDetails {
  return parseOrRefuse(detailsSchema, {
    sex: sex || null,
    age: readAge(age, 'age'),
    injuries,
    needs: readNeeds(needs, 'needs'),
    means,
    origin,
  });
}

export const readIdentity = ({
  name,
  birthDate,
  address,
}: Record<keyof Identity, string>): Identity => ({ name, birthDate, address });

/**
 * The patient being edited: found by the typed card or, without a card, by the id picked from the
 * list.
 */
export function subjectOf(
  state: IncidentState,
  { card = '', picked }: Partial<Record<string, string>>,
): Patient | undefined {
  return card.trim() === '' ? patientById(state, picked) : patientByCard(state, card);
}
