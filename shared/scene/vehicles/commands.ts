import { z } from 'zod';
import { id, name } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { sameName } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { defineCommand } from '../../record/define-command';
import { requireSection } from '../sections/section';
import { vehicleAdded, vehicleChanged, vehicleStatusReported } from './events';
import {
  awayRefusal,
  isAway,
  requireVehicle,
  statusAt,
  vehicleByCallSign,
  vehicleInBay,
} from './fleet';
import { statusReportSchema, vehicleDataSchema, type StatusReport } from './vehicle';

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

export const addVehicle = defineCommand({
  type: 'add-vehicle',
  input: vehicleDataSchema.extend({ report: statusReportSchema }),
  givenBy: ['command', 'transport', 'vehicle-area', 'loading-zone'],
  decide(state, input) {
    refuseKnownCallSign(state, input.callSign);
    checkReport(state, input.report);
    return { events: [vehicleAdded.with(input)] };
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
  decide(state, input) {
    refuseKnownCallSign(state, input.callSign, requireVehicle(state, input.vehicleId).id);
    return { events: [vehicleChanged.with(input)] };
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
