import { isOnScene, type Patient } from './patients';

/** Someone who is not yet triaged may be ROT. */
const ORDER = ['red', null, 'yellow', 'blue', 'green', 'white', 'dead'] as const;

const rankOf = (patient: Patient): number =>
  isOnScene(patient)
    ? 2 * ORDER.indexOf(patient.triage.category) - Number(patient.triage.priority)
    : 2 * ORDER.length;

/** Those who have left come last. Among equals, the last entered is first. */
export function mostUrgentFirst(patients: readonly Patient[]): Patient[] {
  return patients.toSorted((a, b) => rankOf(a) - rankOf(b) || b.entered - a.entered);
}
