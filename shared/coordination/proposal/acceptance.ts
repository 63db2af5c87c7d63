import { sum, usualBed } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { bedBoard, quotasOf, type HospitalBeds } from '../../scene/hospitals/beds';
import { troubledReservations } from '../../scene/hospitals/reservations';
import { sumPlaces, type SpecialPlaces } from '../../scene/hospitals/special-places';
import { patientById } from '../../scene/patients/patients';
import { everyoneWaiting } from '../../scene/transports/queue';
import { categoryOf } from '../../scene/transports/urgency';
import type { Placement, Proposal } from './proposal';

/** The beds and special places of a line for a count that its section does not hold yet. */
export function lackingFor(
  row: HospitalBeds,
  line: Placement,
): { count: number; special: SpecialPlaces } {
  const { category, bed = usualBed(category), holderId = line.sectionId, special = {} } = line;
  const quota = quotasOf(row).find(
    (other) => other.sectionId === holderId && other.serves === category && other.bed === bed,
  );
  const held = Object.entries(quota?.places ?? {}).map(([need, count]) => ({ [need]: -count }));
  return {
    count: Math.max(0, line.count - (quota?.count ?? 0)),
    special: sumPlaces([special, ...held]),
  };
}

/** The patient has that bed, or the section holds that many beds there. */
export function isAccepted(state: IncidentState, line: Placement): boolean {
  const { patientId, hospitalId } = line;
  if (patientId !== null) {
    const patient = patientById(state, patientId);
    return (
      patient?.reservation?.hospitalId === hospitalId &&
      !troubledReservations(state).get(patient.id)?.bedLost
    );
  }
  const row = bedBoard(state).find(({ hospital }) => hospital.id === hospitalId);
  const lacking = row && lackingFor(row, line);
  return lacking?.count === 0 && Object.keys(lacking.special).length === 0;
}

/** Those whom the line is about still wait, in that category. */
export function stillWaits(
  state: IncidentState,
  { patientId, sectionId, category, count }: Placement,
): boolean {
  const entries = everyoneWaiting(state).filter(
    ({ patient, urgency, ...entry }) =>
      categoryOf(urgency) === category &&
      (patientId === null ? !patient && entry.sectionId === sectionId : patient?.id === patientId),
  );
  return sum(entries, (entry) => entry.count) >= count;
}

/** Whether anything was entered since that bears on who waits or on the beds, besides accepting it. */
export function isOutdated(state: IncidentState, { eventCount }: Proposal): boolean {
  return state.lines.some(({ order, keepsProposal }) => order >= eventCount && !keepsProposal);
}
