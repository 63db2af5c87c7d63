import { z } from 'zod';
import { id, name } from '../../base/fields';
import type { Task } from '../../base/roles';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/define-event';
import type { Wording } from '../../record/event';
import { fileFact, insertFact, latest, type Fact } from '../../record/facts';
import { put } from '../../record/undo';
import { describeStrength, strengthSchema } from './strength';
import {
  basicVehicleSchema,
  describeCrew,
  describeStatus,
  mannedWith,
  statusReportSchema,
  vehicleDataSchema,
  type StatusReport,
  type VehicleData,
} from './vehicle';

const ROUTINE = { one: 'Fahrzeugmeldung', many: 'Fahrzeugmeldungen' };

function describe(vehicle: VehicleData): string {
  const crew = describeCrew(vehicle);
  return `${vehicle.callSign} (${joined([vehicle.type, vehicle.module, crew && `Stärke ${crew}`])})`;
}

const callSignOf = (state: IncidentState, vehicleId: string): string =>
  state.vehicles.get(vehicleId)?.callSign ?? 'Unbekanntes Rettungsmittel';

type Added = VehicleData & { readonly report: StatusReport };

const addedLine = (state: IncidentState, data: Added): Wording => ({
  text: `${describe(data)} – ${describeStatus(state, data.report)}`,
});

function add(state: IncidentState, { report, crew, strength, ...data }: Added, fact: Fact): void {
  put(state.vehicles, fact.id, {
    ...data,
    id: fact.id,
    statuses: [{ ...fact, ...report }],
    crews: crew === null ? [] : [{ ...fact, crew, strength }],
  });
}

export const vehicleAdded = defineEvent({
  type: 'vehicle-added/1',
  data: basicVehicleSchema.extend({ report: statusReportSchema }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: ROUTINE,
  kind: 'vehicle',
  line: (state, data) => addedLine(state, { ...data, strength: null }),
  evolve: (state, data, fact) => add(state, { ...data, strength: null }, fact),
});

export const vehicleAddedWithStrength = defineEvent({
  type: 'vehicle-added/2',
  data: vehicleDataSchema.extend({ report: statusReportSchema }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: ROUTINE,
  kind: 'vehicle',
  line: addedLine,
  evolve: add,
});

export const vehicleChanged = defineEvent({
  type: 'vehicle-changed/1',
  data: basicVehicleSchema.extend({ vehicleId: id }),
  disclosure: 'whole',
  keepsProposal: true,
  routine: ROUTINE,
  kind: 'vehicle',
  line: (state, data) => ({
    text: `${callSignOf(state, data.vehicleId)} ist jetzt ${describe({ ...data, strength: null })}.`,
  }),
  evolve(state, { vehicleId, crew, ...data }, fact) {
    const vehicle = state.vehicles.get(vehicleId);
    if (!vehicle) return;
    put(state.vehicles, vehicleId, { ...vehicle, ...data });
    const before = latest(state, vehicle.crews);
    // A correction of the list holds over what it corrects, whatever time that was given.
    const at = Math.max(fact.at, before?.at ?? 0);
    if (crew !== (before?.crew ?? null))
      insertFact(vehicle.crews, { ...fact, at, crew, strength: null });
  },
});

export const crewReported = defineEvent({
  type: 'crew-reported/1',
  data: z.object({ vehicleId: id, strength: strengthSchema }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: ROUTINE,
  kind: 'vehicle',
  line: (state, { vehicleId, strength }) => ({
    text: `${callSignOf(state, vehicleId)} – Stärke ${describeStrength(strength)}`,
  }),
  evolve(state, { vehicleId, strength }, fact) {
    insertFact(state.vehicles.get(vehicleId)?.crews ?? [], { ...fact, ...mannedWith(strength) });
  },
});

export const vehicleToldApart = defineEvent({
  type: 'vehicle-told-apart/1',
  data: z.object({ vehicleId: id, callSign: name, others: z.array(name) }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: ROUTINE,
  kind: 'vehicle',
  line: (_state, { callSign, others }) => ({
    text: `${callSign} ist ein anderes Fahrzeug als ${joined(others)}.`,
  }),
  evolve: (state, { vehicleId, callSign }, fact) =>
    fileFact(state.vehiclesApart, vehicleId, { ...fact, callSign }),
});

const TASKS_BY_STATUS: Readonly<Partial<Record<StatusReport['status'], readonly Task[]>>> = {
  waiting: ['vehicle-area'],
  'called-off': ['vehicle-area', 'transport', 'loading-zone'],
  loading: ['loading-zone'],
};

export const vehicleStatusReported = defineEvent({
  type: 'vehicle-status-reported/1',
  data: statusReportSchema.extend({ vehicleId: id }),
  disclosure: 'whole',
  tasks: ({ status }) => TASKS_BY_STATUS[status] ?? [],
  strikable: true,
  keepsProposal: true,
  routine: ROUTINE,
  kind: 'vehicle',
  line: (state, data) => ({
    text: `${callSignOf(state, data.vehicleId)} – ${describeStatus(state, data)}`,
  }),
  evolve(state, { vehicleId, ...report }, fact) {
    insertFact(state.vehicles.get(vehicleId)?.statuses ?? [], { ...fact, ...report });
  },
});
