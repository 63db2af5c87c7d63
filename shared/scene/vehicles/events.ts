import { id } from '../../base/fields';
import type { Task } from '../../base/roles';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import {
  describeStatus,
  statusReportSchema,
  vehicleDataSchema,
  type StatusReport,
  type VehicleData,
} from './vehicle';

function describe({ callSign, type, crew, module }: VehicleData): string {
  return `${callSign} (${joined([type, module, crew !== null && `Stärke ${crew}`])})`;
}

const callSignOf = (state: IncidentState, vehicleId: string): string =>
  state.vehicles.get(vehicleId)?.callSign ?? 'Unbekanntes Rettungsmittel';

export const vehicleAdded = defineEvent({
  type: 'vehicle-added/1',
  data: vehicleDataSchema.extend({ report: statusReportSchema }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Fahrzeugmeldung', many: 'Fahrzeugmeldungen' },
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
  disclosure: 'whole',
  keepsProposal: true,
  routine: { one: 'Fahrzeugmeldung', many: 'Fahrzeugmeldungen' },
  line: (state, data) => ({
    kind: 'vehicle',
    text: `${callSignOf(state, data.vehicleId)} ist jetzt ${describe(data)}.`,
  }),
  evolve(state, { vehicleId, ...data }) {
    const vehicle = state.vehicles.get(vehicleId);
    if (vehicle) state.vehicles.set(vehicleId, { ...vehicle, ...data });
  },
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
  routine: { one: 'Fahrzeugmeldung', many: 'Fahrzeugmeldungen' },
  line: (state, data) => ({
    kind: 'vehicle',
    text: `${callSignOf(state, data.vehicleId)} – ${describeStatus(state, data)}`,
  }),
  evolve(state, { vehicleId, ...report }, fact) {
    insertFact(state.vehicles.get(vehicleId)?.statuses ?? [], { ...fact, ...report });
  },
});
