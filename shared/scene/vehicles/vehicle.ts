import { z } from 'zod';
import { count, id, name, optionalName, optionalText } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import type { Fact } from '../../record/facts';
import { sectionName } from '../sections/section';

export { callSignKey, maybeSameVehicle } from './call-sign';

export const vehicleDataSchema = z.strictObject({
  callSign: name,
  type: optionalName.min(1, 'Bitte die Art angeben, etwa RTW.'),
  /** How many people are on it. */
  crew: count.max(99, 'Höchstens 99.').nullable().default(null),
  /** The unit that it came with, such as `MANV-T 1`. */
  module: optionalName.default(''),
});
export type VehicleData = z.output<typeof vehicleDataSchema>;

/** `transporting` is missing, because only a departure sets it. */
export const REPORTED_STATUSES = [
  'alerted',
  'en-route',
  'waiting',
  'called-off',
  'loading',
  'at-hospital',
  'free',
  'dismissed',
] as const;
export type Status = (typeof REPORTED_STATUSES)[number] | 'transporting';

export const STATUS_LABELS: Readonly<Record<Status, string>> = {
  alerted: 'Alarmiert',
  'en-route': 'Auf Anfahrt',
  waiting: 'Bereit',
  'called-off': 'Abgerufen',
  loading: 'In der Ladezone',
  transporting: 'Transportiert',
  'at-hospital': 'Am Krankenhaus',
  free: 'Wieder frei',
  dismissed: 'Entlassen',
};

export const statusReportSchema = z.strictObject({
  status: z.enum(REPORTED_STATUSES),
  /** Where it waits or loads, or where it has been called to. */
  sectionId: id.nullable().default(null),
  bay: count.min(1).nullable().default(null),
  /** The order that it was called off with. */
  task: optionalText.default(''),
});
export type StatusReport = z.output<typeof statusReportSchema>;
export type VehicleStatus = Fact & Omit<StatusReport, 'status'> & { readonly status: Status };

export interface VehicleRecord extends VehicleData {
  readonly id: string;
  readonly statuses: VehicleStatus[];
}

export interface VehiclesState {
  readonly vehicles: Map<string, VehicleRecord>;
}

export function emptyVehicles(): VehiclesState {
  return { vehicles: new Map() };
}

export function describeStatus(
  state: IncidentState,
  report: Omit<VehicleStatus, keyof Fact>,
): string {
  const { status, sectionId, bay, task } = report;
  const place = sectionId !== null && sectionName(state, sectionId);
  return joined(
    [STATUS_LABELS[status], joined([place, bay !== null && `Platz ${bay}`, task])],
    ': ',
  );
}
