import type { NewEvent } from '../../record/event';
import { bedReserved, otherBedReserved } from './events';
import type { Reservation } from './record';

/** The earliest version of the event that can hold this reservation. */
export function reservationEvent(patientId: string, reservation: Reservation): NewEvent {
  const { hospitalId, category, bed } = reservation;
  return category === bed
    ? bedReserved.with({ patientId, reservation: { hospitalId, category: bed } })
    : otherBedReserved.with({ patientId, reservation });
}
