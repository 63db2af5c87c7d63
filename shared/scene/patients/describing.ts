import { MAX_NAME } from '../../base/fields';
import { shortened } from '../../base/text/phrases';
import type { NewEvent } from '../../record/event';
import { patientDescribed, patientDescribedAtLength } from './events';
import type { PatientDetails } from './record';

export const isBrief = ({ injuries }: PatientDetails): boolean => injuries.length <= MAX_NAME;

/** What a registration can hold, so that a station of an earlier release counts the patient too. */
export function briefly(details: PatientDetails): PatientDetails {
  return { ...details, injuries: shortened(details.injuries, MAX_NAME) };
}

/** The earliest version of the event that can hold these details. */
export function describing(patientId: string, details: PatientDetails): NewEvent {
  return (isBrief(details) ? patientDescribed : patientDescribedAtLength).with({
    patientId,
    details,
  });
}
