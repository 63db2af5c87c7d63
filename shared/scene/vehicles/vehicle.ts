import { z } from 'zod';
import { count, id, name, optionalName, optionalText } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import type { Fact } from '../../record/facts';
import { sectionName } from '../sections/section';
import { describeStrength, headcount, partsSchema, type Strength } from './strength';

export { callSignKey, maybeSameVehicle } from './call-sign';

export const MOST_CREW = 99;

export const basicVehicleSchema = z.strictObject({
  callSign: name,
  type: optionalName.min(1, 'Bitte die Art angeben, etwa RTW.'),
  /** How many people are on it. */
  crew: count.max(MOST_CREW, `Höchstens ${MOST_CREW}.`).nullable().default(null),
  /** The unit that it came with, such as `MANV-T 1`. */
  module: optionalName.default(''),
});

export const vehicleDataSchema = basicVehicleSchema.extend({
  /** The parts of its Stärke, where they were stated. `crew` is their sum. */
  strength: partsSchema.nullable().default(null),
});
export type VehicleData = z.output<typeof vehicleDataSchema>;

type Manned = Pick<VehicleData, 'crew' | 'strength'>;

/** Parts that a later total has overtaken no longer count. */
export function strengthOf({ crew, strength }: Manned): Strength | null {
  const total = crew ?? (strength && headcount(strength));
  if (total === null) return null;
  return { total, parts: strength && headcount(strength) === total ? strength : null };
}

export function mannedWith(strength: Strength | null): Manned {
  return { crew: strength?.total ?? null, strength: strength?.parts ?? null };
}

/** Empty if it is not known. */
export function describeCrew(vehicle: Manned): string {
  const strength = strengthOf(vehicle);
  return strength ? describeStrength(strength) : '';
}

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

export interface VehicleRecord extends Omit<VehicleData, keyof Manned> {
  readonly id: string;
  readonly statuses: VehicleStatus[];
  /** Its Stärke, by occurrence. */
  readonly crews: (Fact & Manned)[];
}

export interface VehiclesState {
  readonly vehicles: Map<string, VehicleRecord>;
  /** By vehicle: under this call sign it is none of the earlier ones, however alike they sound. */
  readonly vehiclesApart: Map<string, (Fact & { readonly callSign: string })[]>;
}

export function emptyVehicles(): VehiclesState {
  return { vehicles: new Map(), vehiclesApart: new Map() };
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
