import { Refusal } from '../../base/refusal';
import { quoted } from '../../base/text/phrases';
import type { Command } from '../../record/define-command';
import { reportStrength } from '../../scene/staffing/commands';
import { spellsOut } from '../../scene/vehicles/call-sign';
import {
  addVehicle,
  changeVehicle,
  reportCrew,
  reportVehicleStatus,
} from '../../scene/vehicles/commands';
import { arrivalPlace, vehicleByCallSign, type Vehicle } from '../../scene/vehicles/fleet';
import { lookalikesOf } from '../../scene/vehicles/lookalikes';
import { describeStrength, readStrength, type Strength } from '../../scene/vehicles/strength';
import { guessVehicleType } from '../../scene/vehicles/types';
import { describeCrew, mannedWith } from '../../scene/vehicles/vehicle';
import type { IncidentState } from '../state';
import type { Step } from './exercise';
import { idOf } from './named';

/** Nobody can be asked in an exercise: `40-83-04` is `RK Aheim 40-83-04` while no other prefix has that number. */
export function vehicleMeant(state: IncidentState, callSign: string): Vehicle | undefined {
  const [alike, second] = lookalikesOf(state, callSign);
  const isSame =
    alike &&
    !second &&
    (spellsOut(alike.callSign, callSign) || spellsOut(callSign, alike.callSign));
  return isSame ? alike : vehicleByCallSign(state, callSign);
}

function requireMeant(state: IncidentState, callSign: string): Vehicle {
  const vehicle = vehicleMeant(state, callSign);
  if (!vehicle)
    throw new Refusal(`Das Fahrzeug ${quoted(callSign)} wurde bis hier nicht angelegt.`);
  return vehicle;
}

const stated = (strength: number | string = ''): Strength | null => readStrength(String(strength));

/** A call sign that is known gets the new status, which is how a vehicle comes back. */
export function vehicleCommands(
  state: IncidentState,
  step: Extract<Step, { do: 'vehicle' }>,
): Command[] {
  const { callSign, another, status, bay, task } = step;
  const known = (another ? vehicleByCallSign : vehicleMeant)(state, callSign);
  const type = known?.type ?? step.type ?? guessVehicleType(state.plan, callSign);
  const usualPlace = status === 'waiting' ? arrivalPlace(state, type)?.id : undefined;
  const sectionId = step.section ? idOf(state.sections, step.section, 'Der Abschnitt') : usualPlace;
  const report = { status, sectionId, bay, task };
  const strength = stated(step.crew);
  if (!known)
    return [addVehicle.with({ callSign, type, ...mannedWith(strength), report, another })];

  const { id: vehicleId, crew, module } = known;
  const isNews =
    strength &&
    (strength.parts ? describeStrength(strength) !== describeCrew(known) : strength.total !== crew);
  return [
    // It keeps its prefix, so that another district's vehicle is not taken for it too.
    ...(spellsOut(callSign, known.callSign)
      ? [changeVehicle.with({ vehicleId, callSign, type, crew, module })]
      : []),
    reportVehicleStatus.with({ ...report, vehicleId }),
    ...(isNews ? [reportCrew.with({ vehicleId, strength })] : []),
  ];
}

export function strengthCommand(
  state: IncidentState,
  step: Extract<Step, { do: 'strength' }>,
): Command {
  const { section, callSign } = step;
  const strength = stated(step.strength);
  if (section !== undefined && callSign === undefined)
    return reportStrength.with({
      sectionId: idOf(state.sections, section, 'Der Abschnitt'),
      strength,
    });
  if (callSign === undefined || section !== undefined)
    throw new Refusal('Der Schritt braucht entweder „section“ oder „callSign“.');
  if (!strength) throw new Refusal('Der Schritt braucht eine Stärke.');
  return reportCrew.with({ vehicleId: requireMeant(state, callSign).id, strength });
}
