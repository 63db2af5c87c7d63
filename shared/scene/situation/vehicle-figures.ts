import { sum } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { byEntry, latest } from '../../record/facts';
import { groups } from '../../record/table';
import { view } from '../../record/view';
import { formedSections, holdsVehicles, SCENE, type Section } from '../sections/section';
import { statusAt, vehicleTable } from '../vehicles/fleet';
import { columnOf, describeVehicles, perVehicleColumn, VEHICLE_COLUMNS } from '../vehicles/types';
import type { VehicleStatus } from '../vehicles/vehicle';
import { existsAt } from './figures';
import type { Basis, VehicleCounts, VehicleReport } from './reports';

export const ON_THE_WAY = 'on-the-way';
const AT_WORK = 'at-work';

export function placeName(state: IncidentState, placeId: string): string {
  if (placeId === ON_THE_WAY) return 'Alarmiert / Anfahrt';
  if (placeId === AT_WORK) return 'Abgerufen / Ladezone';
  if (placeId === SCENE.id) return 'Bereit vor Ort';
  return state.sections.get(placeId)?.name ?? 'Unbekannter Abschnitt';
}

function rowOf({ status, sectionId }: VehicleStatus): string | undefined {
  if (status === 'alerted' || status === 'en-route' || status === 'free') return ON_THE_WAY;
  if (status === 'called-off' || status === 'loading') return AT_WORK;
  return status === 'waiting' ? (sectionId ?? SCENE.id) : undefined;
}

/** By place, the vehicles that have been there at any time. */
const visitors = groups(
  vehicleTable,
  (vehicle) => [...new Set(vehicle.timeline.map(rowOf))].map((placeId) => [placeId, vehicle]),
  byEntry,
);

export interface VehicleFigure {
  readonly placeId: string;
  readonly name: string;
  readonly section: Section | undefined;
  readonly vehicles: VehicleCounts;
  readonly reportedAt: number | undefined;
  readonly basis: Basis;
  /** The vehicle list's figures, if a count by hand overrides them. */
  readonly listed: VehicleCounts | undefined;
  /** Derived from the vehicle list only, so nobody is asked to report it. */
  readonly derived: boolean;
}

/** From the vehicle list, unless the last word on this place was a count by hand. */
export function vehicleFigureOf(
  state: IncidentState,
  placeId: string,
  asOf = Infinity,
): VehicleFigure {
  const report: VehicleReport | undefined = latest(
    state,
    state.vehicleReports.get(placeId) ?? [],
    asOf,
  );
  const listed = perVehicleColumn(() => 0);
  let lastVisit: number | undefined;
  for (const vehicle of visitors(state).get(placeId) ?? []) {
    const visit = vehicle.timeline.findLast(
      (status) => status.at <= asOf && rowOf(status) === placeId,
    );
    if (!visit) continue;
    lastVisit = Math.max(lastVisit ?? visit.at, visit.at);
    if (visit === statusAt(vehicle, asOf)) listed[columnOf(vehicle.type)]++;
  }
  const row = {
    placeId,
    name: placeName(state, placeId),
    section: placeId === SCENE.id ? undefined : state.sections.get(placeId),
    derived: placeId === AT_WORK,
  };
  if (report ? !report.confirmsRecords : lastVisit === undefined) {
    const vehicles = report?.vehicles ?? listed;
    return {
      ...row,
      vehicles,
      reportedAt: report?.at,
      basis: 'count',
      listed: lastVisit === undefined ? undefined : listed,
    };
  }
  const reportedAt = Math.max(lastVisit ?? 0, report?.at ?? 0);
  return { ...row, vehicles: listed, reportedAt, basis: 'records', listed: undefined };
}

export function describeListDifference({ vehicles, listed }: VehicleFigure): string {
  if (!listed || describeVehicles(listed) === describeVehicles(vehicles)) return '';
  return `Laut Rettungsmittelübersicht: ${describeVehicles(listed) || 'keine'}`;
}

export const hasVehicles = ({ vehicles }: VehicleFigure): boolean =>
  VEHICLE_COLUMNS.some((column) => vehicles[column] > 0);

function rowsAt(state: IncidentState, asOf: number): VehicleFigure[] {
  const inUse = (row: VehicleFigure): boolean =>
    hasVehicles(row) || describeListDifference(row) !== '';
  const waiting = formedSections(state)
    .map(({ id }) => vehicleFigureOf(state, id, asOf))
    .filter(
      (row) =>
        inUse(row) || (row.section && holdsVehicles(row.section) && existsAt(row.section, asOf)),
    );
  const scene = vehicleFigureOf(state, SCENE.id, asOf);
  return [
    ...(waiting.length === 0 || inUse(scene) ? [scene] : []),
    ...waiting,
    ...[vehicleFigureOf(state, AT_WORK, asOf)].filter(inUse),
    vehicleFigureOf(state, ON_THE_WAY, asOf),
  ];
}

const presentRows = view((state) => rowsAt(state, Infinity));

/**
 * Figures for each place where vehicles wait, then for those on the way. The scene stands in if
 * there is no place.
 */
export function vehicleFigures(state: IncidentState, asOf?: number): readonly VehicleFigure[] {
  return asOf === undefined ? presentRows(state) : rowsAt(state, asOf);
}

export function vehiclesOnScene(state: IncidentState): VehicleCounts {
  return sumVehicles(vehicleFigures(state).filter(({ placeId }) => placeId !== ON_THE_WAY));
}

export function vehiclesOnTheWay(state: IncidentState): VehicleCounts {
  return sumVehicles(vehicleFigures(state).filter(({ placeId }) => placeId === ON_THE_WAY));
}

export function sumVehicles(rows: readonly VehicleFigure[]): VehicleCounts {
  return perVehicleColumn((column) => sum(rows, ({ vehicles }) => vehicles[column]));
}
