import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { standing } from '../../record/facts';
import { view, viewOn } from '../../record/view';
import { callSignKey, earlierLookalikes, maybeSameVehicle } from './call-sign';
import { fleet, requireVehicle, vehicleByCallSign, type Vehicle } from './fleet';

/** The listed vehicles that an unlisted call sign may mean. */
export function lookalikesOf(state: IncidentState, callSign: string): Vehicle[] {
  return vehicleByCallSign(state, callSign)
    ? []
    : fleet(state).filter((vehicle) => maybeSameVehicle(vehicle.callSign, callSign));
}

/** For a field that takes any call sign. Empty if there is nothing to ask. */
export function noteOnCallSign(state: IncidentState, callSign: string): string {
  const others = lookalikesOf(state, callSign).map((vehicle) => vehicle.callSign);
  return others.length === 0
    ? ''
    : `Ist ${joined(others, ' oder ')} gemeint? So geschrieben gilt es als anderes Fahrzeug.`;
}

export interface Lookalike {
  readonly vehicle: Vehicle;
  readonly earlier: readonly Vehicle[];
}

const alikeSigns = viewOn(
  (state) => fleet(state).flatMap(({ id, callSign }) => [id, callSign]),
  (state) => earlierLookalikes(fleet(state).map(({ id, callSign }) => ({ id, callSign }))),
);

/** Vehicles that may have been listed before under another prefix, until somebody has said. */
export const openLookalikes = view((state): readonly Lookalike[] =>
  [...alikeSigns(state)]
    .filter(
      ([{ id, callSign }]) =>
        !standing(state, state.vehiclesApart.get(id) ?? []).some(
          (fact) => callSignKey(fact.callSign) === callSignKey(callSign),
        ),
    )
    .map(([vehicle, earlier]) => ({
      vehicle: requireVehicle(state, vehicle.id),
      earlier: earlier.map(({ id }) => requireVehicle(state, id)),
    })),
);
