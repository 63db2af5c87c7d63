import { id } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/definitions';
import { insertFact } from '../../record/facts';
import { describeStatus, statusReportSchema, vehicleDataSchema, type VehicleData } from './vehicle';

function describe({ callSign, type, crew, module }: VehicleData): string {
  return `${callSign} (${joined([type, module, crew !== null && `Stärke ${crew}`])})`;
}

const callSignOf = (state: IncidentState, vehicleId: string): string =>
  state.vehicles.get(vehicleId)?.callSign ?? 'Unbekanntes Rettungsmittel';

export const vehicleAdded = defineEvent({
  type: 'vehicle-added/1',
  data: vehicleDataSchema.extend({ report: statusReportSchema }),
  strikable: true,
  line: (state, data) => ({
    kind: 'vehicle',
    text: `${describe(data)} – ${describeStatus(state, data.report)}`,
  }),
  evolve(state, { report, ...data }, fact) {
    state.vehicles.set(fact.id, { ...data, id: fact.id, statuses: [{ ...fact, ...report }] });
  },
});

export const vehicleChanged = defineEvent({
  type: 'vehicle-changed/1',
  data: vehicleDataSchema.extend({ vehicleId: id }),
  line: (state, data) => ({
    kind: 'vehicle',
    text: `${callSignOf(state, data.vehicleId)} ist jetzt ${describe(data)}.`,
  }),
  evolve(state, { vehicleId, ...data }) {
    const vehicle = state.vehicles.get(vehicleId);
    if (vehicle) state.vehicles.set(vehicleId, { ...vehicle, ...data });
  },
});

export const vehicleStatusReported = defineEvent({
  type: 'vehicle-status-reported/1',
  data: statusReportSchema.extend({ vehicleId: id }),
  strikable: true,
  line: (state, data) => ({
    kind: 'vehicle',
    text: `${callSignOf(state, data.vehicleId)} – ${describeStatus(state, data)}`,
  }),
  evolve(state, { vehicleId, ...report }, fact) {
    insertFact(state.vehicles.get(vehicleId)?.statuses ?? [], { ...fact, ...report });
  },
});
