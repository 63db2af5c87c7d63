import { joined, quoted } from '../../base/text/phrases';
import { noteOnNewKinds, placesFor } from '../../scene/hospitals/special-places';
import { vehicleByCallSign } from '../../scene/vehicles/fleet';
import { lookalikesOf } from '../../scene/vehicles/lookalikes';
import { noteOnVehicleType } from '../../scene/vehicles/types';
import type { IncidentState } from '../state';
import type { Step } from './exercise';
import { vehicleMeant } from './vehicle-steps';

function noteOnPrefix(state: IncidentState, callSign: string): string {
  const others = lookalikesOf(state, callSign).map((vehicle) => quoted(vehicle.callSign));
  if (others.length === 0) return '';
  const outcome = vehicleMeant(state, callSign) ? 'Es zählt als dasselbe' : 'Es zählt für sich';
  return `Ist ${quoted(callSign)} dasselbe Fahrzeug wie ${joined(others, ' oder ')}? ${outcome}. Ist es ein anderes, braucht sein Schritt „vehicle“ das Feld "another": true.`;
}

/** Words of a step that its author may have meant otherwise. `state` is the one before it. */
export function notesOn(state: IncidentState, step: Step): string[] {
  const isNewVehicle = step.do === 'vehicle' && !vehicleByCallSign(state, step.callSign);
  return [
    'special' in step && noteOnNewKinds(step.special ?? {}),
    'needs' in step && noteOnNewKinds(placesFor(step.needs ?? [])),
    'means' in step && noteOnVehicleType(step.means),
    isNewVehicle && noteOnVehicleType(step.type ?? ''),
    isNewVehicle && !step.another && noteOnPrefix(state, step.callSign),
    step.do === 'depart' && noteOnPrefix(state, step.vehicle ?? ''),
  ].flatMap((note) => note || []);
}
