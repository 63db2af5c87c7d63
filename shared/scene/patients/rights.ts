import type { AccessRole } from '../../base/roles';
import type { IncidentState } from '../../engine/state';
import type { Sender } from '../../record/define-command';
import { needsOf } from '../hospitals/suitability';
import { mayActOn } from '../sections/rights';
import { patientById } from './patients';
import { NO_DETAILS, type PatientDetails } from './record';

/** As `permits`, for an input that names the patient. */
export function ownPatient(
  state: IncidentState,
  { patientId }: { readonly patientId: string },
  sender: Sender,
): boolean {
  return mayActOn(sender, patientById(state, patientId)?.sectionId);
}

/** As `disclosure`. Needs and means decide beds and vehicles; the Ladezone reads out the sex. */
export function withoutPerson<Data extends { readonly details: PatientDetails }>(
  data: Data,
  role: AccessRole,
): Data {
  const { means, sex } = data.details;
  return {
    ...data,
    details: {
      ...NO_DETAILS,
      needs: needsOf(data.details),
      means,
      sex: role === 'loading-zone' ? sex : null,
    },
  };
}
