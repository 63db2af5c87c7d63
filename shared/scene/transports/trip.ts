import { MINUTE } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { byOccurrence } from '../../record/facts';
import { awayRefusal, isAway, statusAt, type Vehicle } from '../vehicles/fleet';
import { callSignKey, type VehicleStatus } from '../vehicles/vehicle';
import { transportsBy, type Transport } from './departure';

/** GRÜN who are entered one after the other within this time have boarded together. */
const BOARDING_TIME = 5 * MINUTE;

interface Boarding {
  readonly at: number;
  readonly category: string;
  readonly hospitalId: string;
}

function boardsWith({ departure, assigned }: Transport, other: Boarding): boolean {
  return (
    departure.category === 'green' &&
    other.category === 'green' &&
    assigned.hospitalId === other.hospitalId &&
    Math.abs(departure.at - other.at) <= BOARDING_TIME
  );
}

const byCallSign = transportsBy(({ departure }) => callSignKey(departure.vehicle) || null);

/** Those already in the vehicle that someone would join. */
export function companions(
  state: IncidentState,
  callSign: string,
  boarding: Boarding,
): Transport[] {
  const key = callSignKey(callSign);
  if (key === '' || boarding.category !== 'green') return [];
  const inVehicle = byCallSign(state).get(key) ?? [];
  return inVehicle.filter((transport) => boardsWith(transport, boarding));
}

/** All who share the vehicle on this transport's trip, itself included. */
export function tripOf(state: IncidentState, transport: Transport): Transport[] {
  const { departure, assigned } = transport;
  const together = companions(state, departure.vehicle, {
    ...departure,
    hospitalId: assigned.hospitalId,
  });
  return together.length > 0 ? together : [transport];
}

/** The transports, each in exactly one trip, by the time at which the first of a trip left. */
export function groupByTrip(all: readonly Transport[]): [Transport, ...Transport[]][] {
  const trips: [Transport, ...Transport[]][] = [];
  const lastTrips = new Map<string, Transport[]>();
  for (const transport of all) {
    const { departure, assigned } = transport;
    const key = callSignKey(departure.vehicle);
    const open = key === '' ? undefined : lastTrips.get(key);
    const last = open?.at(-1);
    if (last && boardsWith(last, { ...departure, hospitalId: assigned.hospitalId })) {
      open?.push(transport);
    } else {
      const trip: [Transport] = [transport];
      trips.push(trip);
      lastTrips.set(key, trip);
    }
  }
  return trips;
}

/** A vehicle's timeline for reading: one departure for each trip, with how many were on board. */
export function timelineByTrip({
  timeline,
  transports,
}: Pick<Vehicle, 'timeline' | 'transports'>): VehicleStatus[] {
  const onBoard = new Map(
    groupByTrip(transports).map((trip) => [trip[0].departure.id, trip.length]),
  );
  return timeline.flatMap((status) => {
    const count = status.status === 'transporting' ? onBoard.get(status.id) : 1;
    if (count === undefined) return [];
    return count > 1 ? { ...status, task: `${status.task}, ${count} Patienten` } : status;
  });
}

/** Refuses a trip that overlaps another of the vehicle's, whichever of the two was entered first. */
export function requireAvailable(state: IncidentState, vehicle: Vehicle, boarding: Boarding): void {
  const sharing = new Set(
    companions(state, vehicle.callSign, boarding).map(({ departure }) => departure.id),
  );
  const before = statusAt(vehicle, boarding.at);
  if (before && isAway(before) && !sharing.has(before.id))
    throw awayRefusal(state, vehicle, before);
  const after = vehicle.timeline.find(
    (status) =>
      byOccurrence(status, { at: boarding.at, order: Infinity }) > 0 &&
      status.status !== 'at-hospital',
  );
  if (after?.status === 'transporting' && !sharing.has(after.id))
    throw awayRefusal(state, vehicle, after);
}
