import { Refusal } from '../../base/refusal';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, latest, standing, stands } from '../../record/facts';
import { view } from '../../record/view';
import { hospitalName } from '../hospitals/hospital';
import { incidentTime } from '../incident/incident';
import { activeSections, type Section } from '../sections/section';
import { transportsBy, type Transport } from '../transports/departure';
import { columnOf, vehicleTypeOf } from './types';
import { callSignKey, describeStatus, type VehicleData, type VehicleStatus } from './vehicle';

export interface Vehicle extends VehicleData {
  readonly id: string;
  /** Its reported statuses and its departures, by occurrence. */
  readonly timeline: readonly VehicleStatus[];
  readonly now: VehicleStatus;
  readonly transports: readonly Transport[];
}

export const fleet = view((state): readonly Vehicle[] => {
  const trips = transportsBy(state, ({ departure }) => departure.vehicleId);
  return [...state.vehicles.values()].flatMap(({ statuses, crews, ...vehicle }) => {
    const vehicleTrips = trips.get(vehicle.id) ?? [];
    const departures = vehicleTrips.map(
      ({ departure: { id, at, order, author }, assigned }): VehicleStatus => {
        const destination = hospitalName(state, assigned.hospitalId);
        return {
          id,
          at,
          order,
          author,
          status: 'transporting',
          sectionId: null,
          bay: null,
          task: destination,
        };
      },
    );
    const timeline = [...standing(state, statuses), ...departures].sort(byOccurrence);
    const now = timeline.at(-1);
    const { crew = null, strength = null } = latest(state, crews) ?? {};
    const type = vehicleTypeOf(vehicle.type);
    return now && stands(state, vehicle)
      ? [{ ...vehicle, type, crew, strength, timeline, now, transports: vehicleTrips }]
      : [];
  });
});

export function statusAt({ timeline }: Vehicle, asOf: number): VehicleStatus | undefined {
  return timeline.findLast(({ at }) => at <= asOf);
}

export function vehicleByCallSign(state: IncidentState, callSign: string): Vehicle | undefined {
  const key = callSignKey(callSign);
  return fleet(state).find((vehicle) => callSignKey(vehicle.callSign) === key);
}

export function requireVehicle(state: IncidentState, vehicleId: string): Vehicle {
  const vehicle = fleet(state).find(({ id }) => id === vehicleId);
  if (!vehicle) throw new Refusal('Dieses Rettungsmittel ist nicht erfasst.', 'vehicle');
  return vehicle;
}

export function isAway({ status }: Pick<VehicleStatus, 'status'>): boolean {
  return status === 'transporting' || status === 'at-hospital' || status === 'dismissed';
}

export function isOnSite({ status }: Pick<VehicleStatus, 'status'>): boolean {
  return status === 'waiting' || status === 'called-off' || status === 'loading';
}

export function awayRefusal(
  state: IncidentState,
  { callSign }: Vehicle,
  status: VehicleStatus,
): Refusal {
  const since = `${incidentTime(state, status.at)} ${describeStatus(state, status)}`;
  return new Refusal(
    `${callSign} ist schon weg (${since}). Bitte zuerst als frei melden.`,
    'vehicle',
  );
}

/** Where a vehicle of this type reports on arrival, if such a place has been formed. */
export function arrivalPlace(state: IncidentState, type: string): Section | undefined {
  const kinds =
    columnOf(type) === 'rth'
      ? ['hubschrauberlandestelle']
      : ['rettungsmittelhalteplatz', 'bereitstellungsraum'];
  return kinds.flatMap((wanted) => activeSections(state).filter(({ kind }) => kind === wanted))[0];
}

/** The vehicle in a bay of a Ladezone, or called to it. */
export function vehicleInBay(
  state: IncidentState,
  sectionId: string,
  bay: number,
): Vehicle | undefined {
  return fleet(state).find(
    ({ now }) => isOnSite(now) && now.sectionId === sectionId && now.bay === bay,
  );
}

/** Those that wait, the longest first. */
export function waitingVehicles(state: IncidentState): Vehicle[] {
  return fleet(state)
    .filter(({ now }) => now.status === 'waiting')
    .sort((a, b) => byOccurrence(a.now, b.now));
}
