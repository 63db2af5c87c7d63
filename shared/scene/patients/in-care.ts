import type { IncidentState } from '../../engine/state';
import { patients, type Patient } from './patients';

const hasBeenIn = (state: IncidentState, { history }: Patient, kind: string): boolean =>
  history.some((fact) => 'sectionId' in fact && state.sections.get(fact.sectionId)?.kind === kind);

export const isDead = ({ triage }: Patient): boolean => triage.category === 'dead';

export function theDead(state: IncidentState): Patient[] {
  return patients(state).filter(isDead);
}

/** Form 11: the unhurt, and whoever else has been in a Betreuung. */
export function inCare(state: IncidentState): Patient[] {
  return patients(state).filter(
    (patient) =>
      patient.triage.category === 'white' ||
      (patient.triage.category !== 'dead' && hasBeenIn(state, patient, 'betreuung')),
  );
}
