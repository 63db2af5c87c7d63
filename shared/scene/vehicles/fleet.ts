import { Refusal } from '../../base/refusal';
import type { IncidentState } from '../../engine/state';
import { byEntry, byOccurrence, enteredAs, latest, standing, stands } from '../../record/facts';
import { changesIn, groups, named, sorted, table } from '../../record/table';
import { hospitalName, hospitalTable } from '../hospitals/hospital';
import { incidentTime } from '../incident/incident';
import { activeSections, type Section } from '../sections/section';
import { transportsBy, transportsByHospital, type Transport } from '../transports/departure';
import { columnOf, vehicleTypeOf } from './types';
import { callSignKey, describeStatus, type VehicleData, type VehicleStatus } from './vehicle';

export interface Vehicle extends VehicleData {
  readonly id: string;
  /** Where the line that listed it stands in the record. */
  readonly entered: number;
  /** Its reported statuses and its departures, by occurrence. */
  readonly timeline: readonly VehicleStatus[];
  readonly now: VehicleStatus;
  readonly transports: readonly Transport[];
}

const transportsByVehicle = transportsBy(({ departure }) => departure.vehicleId);

function tripStatus(state: IncidentState, { departure, assigned }: Transport): VehicleStatus {
  const { id, at, order, author } = departure;
  const task = hospitalName(state, assigned.hospitalId);
  return { id, at, order, author, status: 'transporting', sectionId: null, bay: null, task };
}

export const vehicleTable = table({
  ids: ({ vehicles }) => vehicles.keys(),
  sources: [
    named(),
    changesIn(transportsByVehicle),
    // Its timeline names the hospitals.
    changesIn(hospitalTable, ({ id }, _id, state) =>
      (transportsByHospital(state).get(id) ?? []).map(({ departure }) => departure.vehicleId),
    ),
  ],
  derive(state, vehicleId): Vehicle | undefined {
    const record = state.vehicles.get(vehicleId);
    if (!record || !stands(state, record)) return undefined;
    const { id, callSign, module, statuses, crews } = record;
    const transports = transportsByVehicle(state).get(id) ?? [];
    const trips = transports.map((transport) => tripStatus(state, transport));
    const timeline = [...standing(state, statuses), ...trips].sort(byOccurrence);
    const now = timeline.at(-1);
    const { crew = null, strength = null } = latest(state, crews) ?? {};
    const type = vehicleTypeOf(record.type);
    const entered = enteredAs(state, id);
    return (
      now && { id, callSign, module, type, crew, strength, entered, timeline, now, transports }
    );
  },
});

/** In the order of entry. */
export const fleet = sorted(vehicleTable, (vehicle) => [vehicle], byEntry);

export const byCallSign = groups(
  vehicleTable,
  (vehicle) => [[callSignKey(vehicle.callSign), vehicle]],
  byEntry,
);

export function statusAt({ timeline }: Vehicle, asOf: number): VehicleStatus | undefined {
  return timeline.findLast(({ at }) => at <= asOf);
}

export function vehicleByCallSign(state: IncidentState, callSign: string): Vehicle | undefined {
  return byCallSign(state).get(callSignKey(callSign))?.[0];
}

export function requireVehicle(state: IncidentState, vehicleId: string): Vehicle {
  const vehicle = vehicleTable(state).get(vehicleId);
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
