import { Refusal } from '../../base/refusal';
import type { IncidentState } from '../../engine/state';
import { standing } from '../../record/facts';
import { put, remove } from '../../record/undo';
import { ofKind } from '../patients/record';
import { labelWithCity, type Hospital } from './hospital';

// Striking the line that listed a hospital takes it off the board, but never a booking with it.

/** A report, an allotment, a departure or a reservation that is not struck names it. */
export function isBooked(state: IncidentState, { id, capacities, allotments }: Hospital): boolean {
  const goesThere = standing(state, state.departures).some((departure) =>
    [departure, ...standing(state, departure.redirects)].some(
      ({ hospitalId }) => hospitalId === id,
    ),
  );
  const isReserved = [...state.patientRecords.values()].some((history) =>
    standing(state, ofKind(history, 'reserved')).some(
      ({ reservation }) => reservation?.hospitalId === id,
    ),
  );
  return goesThere || isReserved || standing(state, [...capacities, ...allotments]).length > 0;
}

export function refuseIfBooked(state: IncidentState, lineId: string): void {
  const hospital = state.hospitals.get(lineId);
  if (hospital && isBooked(state, hospital))
    throw new Refusal(
      `Für ${labelWithCity(hospital)} ist schon etwas gebucht. Bitte das zuerst streichen, oder das Haus als voll melden.`,
    );
}

/** Does nothing for a line that lists no hospital. */
export function withdrawListed(state: IncidentState, lineId: string): void {
  const hospital = state.hospitals.get(lineId);
  if (!hospital?.usual || isBooked(state, hospital)) return;
  remove(state.hospitals, lineId);
  put(state.withdrawnHospitals, lineId, hospital);
}

/** A station that had not heard of the strike may still send a patient there. That puts it back. */
export function restoreNamed(state: IncidentState, data: unknown): void {
  for (const [id, hospital] of state.withdrawnHospitals) {
    if (!JSON.stringify([data]).includes(`"hospitalId":"${id}"`)) continue;
    remove(state.withdrawnHospitals, id);
    put(state.hospitals, id, hospital);
  }
}
