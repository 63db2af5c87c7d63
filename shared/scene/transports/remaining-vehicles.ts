import type { IncidentState } from '../../engine/state';
import { vehicleFigures, type VehicleFigure } from '../situation/vehicle-figures';
import { columnOf, guessVehicleType } from '../vehicles/types';
import { transports } from './departure';
import { groupByTrip } from './trip';

export interface RemainingVehicles {
  readonly rows: readonly VehicleFigure[];
  /** How many were taken off. */
  readonly left: number;
}

/**
 * A count by hand stands until the next one, while each departure takes a patient off at once. So
 * the vehicles that have left since are taken off too, or they would be there for the next patient.
 * One of unknown type is an RTW, or for GRÜN a KTW. Listed vehicles leave by their status.
 */
export function remainingVehicles(state: IncidentState): RemainingVehicles {
  const rows = vehicleFigures(state).map((row) => ({ ...row, vehicles: { ...row.vehicles } }));
  let left = 0;
  for (const [first] of groupByTrip(transports(state))) {
    if (first.departure.vehicleId !== null) continue;
    const { vehicle, category, at } = first.departure;
    const type = guessVehicleType(state.plan, vehicle) || (category === 'green' ? 'KTW' : 'RTW');
    const column = columnOf(type);
    const from = rows.find(
      ({ basis, reportedAt = Infinity, vehicles }) =>
        basis === 'count' && reportedAt < at && vehicles[column] > 0,
    );
    if (!from) continue;
    from.vehicles[column]--;
    left++;
  }
  return { rows, left };
}
