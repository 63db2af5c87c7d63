import { z } from 'zod';
import { id, name } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { sameName } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { defineCommand } from '../../record/define-command';
import type { NewEvent } from '../../record/event';
import { requireSection } from '../sections/section';
import {
  crewReported,
  vehicleAdded,
  vehicleAddedWithStrength,
  vehicleChanged,
  vehicleStatusReported,
  vehicleToldApart,
} from './events';
import {
  awayRefusal,
  isAway,
  requireVehicle,
  statusAt,
  vehicleByCallSign,
  vehicleInBay,
  type Vehicle,
} from './fleet';
import { lookalikesOf, openLookalikes } from './lookalikes';
import { strengthSchema, type Strength } from './strength';
import { vehicleTypeOf } from './types';
import {
  describeCrew,
  mannedWith,
  MOST_CREW,
  statusReportSchema,
  strengthOf,
  vehicleDataSchema,
  type StatusReport,
  type VehicleData,
} from './vehicle';

function refuseKnownCallSign(state: IncidentState, callSign: string, ownId?: string): void {
  const known = vehicleByCallSign(state, callSign);
  if (known && known.id !== ownId)
    throw new Refusal(`${quoted(known.callSign)} ist schon erfasst.`, 'callSign');
}

function checkReport(
  state: IncidentState,
  { status, sectionId, bay, task }: StatusReport,
  ownId?: string,
): void {
  if (status === 'called-off' && sectionId === null && task === '') {
    throw new Refusal('Ein Abruf braucht ein Ziel oder einen Auftrag.', 'section');
  }
  if (sectionId === null) return;
  requireSection(state, sectionId);
  const other = bay === null ? undefined : vehicleInBay(state, sectionId, bay);
  if (other && other.id !== ownId)
    throw new Refusal(`Dieser Platz ist mit ${other.callSign} besetzt.`, 'bay');
}

function checkCrew(strength: Strength | null): void {
  if (strength && strength.total > MOST_CREW) throw new Refusal(`Höchstens ${MOST_CREW}.`, 'crew');
}

/** With the type's usual abbreviation, and a total where only the parts were given. */
function settled(vehicle: VehicleData): VehicleData {
  const strength = strengthOf(vehicle);
  if (vehicle.strength && !strength?.parts) throw new Refusal('Die Stärke geht nicht auf.', 'crew');
  checkCrew(strength);
  return { ...vehicle, type: vehicleTypeOf(vehicle.type), ...mannedWith(strength) };
}

const toldApart = (vehicleId: string, callSign: string, others: readonly Vehicle[]): NewEvent =>
  vehicleToldApart.with({ vehicleId, callSign, others: others.map((other) => other.callSign) });

export const addVehicle = defineCommand({
  type: 'add-vehicle',
  input: vehicleDataSchema.extend({
    report: statusReportSchema,
    /** It is none of the vehicles whose call signs differ by a prefix only. */
    another: z.boolean().default(false),
  }),
  givenBy: ['command', 'transport', 'vehicle-area', 'loading-zone'],
  decide(state, { report, another, ...input }, { eventId }) {
    refuseKnownCallSign(state, input.callSign);
    checkReport(state, report);
    const { strength, ...vehicle } = settled(input);
    const others = another ? lookalikesOf(state, vehicle.callSign) : [];
    return {
      events: [
        strength
          ? vehicleAddedWithStrength.with({ ...vehicle, strength, report })
          : vehicleAdded.with({ ...vehicle, report }),
        ...(others.length > 0 ? [toldApart(eventId(0), vehicle.callSign, others)] : []),
      ],
    };
  },
});

export const tellVehicleApart = defineCommand({
  type: 'tell-vehicle-apart',
  input: z.strictObject({ vehicleId: id }),
  givenBy: ['command', 'transport', 'vehicle-area', 'loading-zone'],
  decide(state, { vehicleId }) {
    const open = openLookalikes(state).find(({ vehicle }) => vehicle.id === vehicleId);
    if (!open) throw new Refusal('Das ist schon geklärt.');
    return { events: [toldApart(vehicleId, open.vehicle.callSign, open.earlier)] };
  },
});

/** Its vehicles get stand-in call signs such as `MANV-T 1 RTW 2`, to be changed once known. */
export const addModule = defineCommand({
  type: 'add-module',
  input: z.strictObject({ module: name, report: statusReportSchema }),
  givenBy: ['command', 'transport', 'vehicle-area', 'loading-zone'],
  decide(state, { report, ...input }) {
    const plan = state.plan.modules.find(({ name }) => sameName(name, input.module));
    if (!plan) throw new Refusal(`Der Plan kennt kein Modul ${quoted(input.module)}.`, 'callSign');
    checkReport(state, report);
    const taken = new Set([...state.vehicles.values()].map(({ module }) => module));
    let serial = 1;
    while (taken.has(`${plan.name} ${serial}`)) serial++;
    const module = `${plan.name} ${serial}`;
    const vehicles = Object.entries(plan.vehicles).flatMap(([type, number]) =>
      Array.from({ length: number }, (_, index) => ({
        callSign: `${module} ${type} ${index + 1}`,
        type,
        crew: null,
        module,
      })),
    );
    for (const { callSign } of vehicles) refuseKnownCallSign(state, callSign);
    return {
      events: vehicles.map((vehicle) =>
        vehicleAdded.with({ ...vehicle, report: { ...report, bay: null } }),
      ),
    };
  },
});

export const changeVehicle = defineCommand({
  type: 'change-vehicle',
  input: vehicleDataSchema.extend({ vehicleId: id }),
  givenBy: ['command', 'transport', 'vehicle-area', 'loading-zone'],
  decide(state, { vehicleId, ...input }) {
    const before = requireVehicle(state, vehicleId);
    // An earlier release may have stored two under one call sign, and both stay editable.
    if (input.callSign !== before.callSign) refuseKnownCallSign(state, input.callSign, before.id);
    const after = settled(input);
    const { strength: parts, ...vehicle } = after;
    const strength = strengthOf(after);
    const restates = parts && strength && describeCrew(after) !== describeCrew(before);
    const renames = (['callSign', 'type', 'module'] as const).some(
      (key) => after[key] !== before[key],
    );
    return {
      events: [
        ...(renames || !restates ? [vehicleChanged.with({ ...vehicle, vehicleId })] : []),
        ...(restates ? [crewReported.with({ vehicleId, strength })] : []),
      ],
    };
  },
});

export const reportCrew = defineCommand({
  type: 'report-crew',
  input: z.strictObject({ vehicleId: id, strength: strengthSchema }),
  givenBy: ['command', 'radio', 'transport', 'vehicle-area', 'loading-zone'],
  decide(state, input) {
    requireVehicle(state, input.vehicleId);
    checkCrew(input.strength);
    return { events: [crewReported.with(input)] };
  },
});

export const reportVehicleStatus = defineCommand({
  type: 'report-vehicle-status',
  input: statusReportSchema.extend({ vehicleId: id }),
  givenBy: ['command', 'transport', 'vehicle-area', 'loading-zone'],
  decide(state, input, { at }) {
    const vehicle = requireVehicle(state, input.vehicleId);
    const before = statusAt(vehicle, at);
    if (input.status === 'called-off' && before && isAway(before))
      throw awayRefusal(state, vehicle, before);
    checkReport(state, input, vehicle.id);
    return { events: [vehicleStatusReported.with(input)] };
  },
});
