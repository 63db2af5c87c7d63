import { latest } from '../record/facts';
import type { IncidentState } from '../record/state';
import { formedSections, holdsVehicles, SCENE, type Section } from '../sections/section';
import { joined } from '../text/phrases';
import { sum } from '../triage/categories';
import { existsAt } from './figures';
import type { VehicleCounts, VehicleReport } from './reports';

export const ON_THE_WAY = 'on-the-way';

export const VEHICLE_COLUMNS = ['rtw', 'ktw', 'nef', 'rth', 'ktwKats', 'mtw', 'other'] as const;
export type VehicleColumn = (typeof VEHICLE_COLUMNS)[number];
export const VEHICLE_COLUMN_LABELS: Readonly<Record<VehicleColumn, string>> = {
  rtw: 'RTW',
  ktw: 'KTW',
  nef: 'NEF',
  rth: 'RTH',
  ktwKats: 'KTW KatS',
  mtw: 'MTW',
  other: 'Sonstige',
};

export function perVehicleColumn<Value>(
  valueOf: (column: VehicleColumn) => Value,
): Record<VehicleColumn, Value> {
  return {
    rtw: valueOf('rtw'),
    ktw: valueOf('ktw'),
    nef: valueOf('nef'),
    rth: valueOf('rth'),
    ktwKats: valueOf('ktwKats'),
    mtw: valueOf('mtw'),
    other: valueOf('other'),
  };
}

export function describeVehicles(vehicles: VehicleCounts): string {
  return joined(
    VEHICLE_COLUMNS.map(
      (column) => vehicles[column] > 0 && `${vehicles[column]} ${VEHICLE_COLUMN_LABELS[column]}`,
    ),
  );
}

export function placeName(state: IncidentState, placeId: string): string {
  if (placeId === ON_THE_WAY) return 'Alarmiert / Anfahrt';
  if (placeId === SCENE.id) return 'Bereit vor Ort';
  return state.sections.get(placeId)?.name ?? 'Unbekannter Abschnitt';
}

export interface VehicleFigure {
  readonly placeId: string;
  readonly name: string;
  readonly section: Section | undefined;
  readonly vehicles: VehicleCounts;
  readonly report: VehicleReport | undefined;
}

export function vehicleFigureOf(
  state: IncidentState,
  placeId: string,
  asOf = Infinity,
): VehicleFigure {
  const report = latest(state, state.vehicleReports.get(placeId) ?? [], asOf);
  return {
    placeId,
    name: placeName(state, placeId),
    section: placeId === SCENE.id ? undefined : state.sections.get(placeId),
    vehicles: report?.vehicles ?? perVehicleColumn(() => 0),
    report,
  };
}

export const hasVehicles = ({ vehicles }: VehicleFigure): boolean =>
  VEHICLE_COLUMNS.some((column) => vehicles[column] > 0);

/** The places where vehicles wait, then those on the way. Until there is a place, the scene is. */
export function vehicleFigures(state: IncidentState, asOf = Infinity): VehicleFigure[] {
  const waiting = formedSections(state)
    .map(({ id }) => vehicleFigureOf(state, id, asOf))
    .filter(
      (row) =>
        hasVehicles(row) ||
        (row.section && holdsVehicles(row.section) && existsAt(row.section, asOf)),
    );
  const scene = vehicleFigureOf(state, SCENE.id, asOf);
  return [
    ...(waiting.length === 0 || hasVehicles(scene) ? [scene] : []),
    ...waiting,
    vehicleFigureOf(state, ON_THE_WAY, asOf),
  ];
}

export function waitingVehicles(state: IncidentState): VehicleFigure[] {
  return vehicleFigures(state).filter(({ placeId }) => placeId !== ON_THE_WAY);
}

export function sumVehicles(rows: readonly VehicleFigure[]): VehicleCounts {
  return perVehicleColumn((column) => sum(rows, ({ vehicles }) => vehicles[column]));
}
