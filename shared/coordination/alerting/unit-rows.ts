import { sameName } from '../../base/text/names';
import { sum } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { amountOf } from '../../plans/forces';
import { readKeyword } from '../../plans/keywords';
import type { Role } from '../../plans/plan';
import { byOccurrence, latest } from '../../record/facts';
import { vehiclesOnScene, vehiclesOnTheWay } from '../../scene/situation/vehicle-figures';
import { fleet, isAway, isOnSite, type Vehicle } from '../../scene/vehicles/fleet';
import { columnOf, type VehicleColumn } from '../../scene/vehicles/types';
import { presentDemand } from './advice';
import { planOf, unitKey } from './alerting';
import { confirmations } from './calls';

/** `alerted` includes those that have arrived, and `arrived` those that have left again. */
interface Presence {
  readonly alerted: number;
  readonly arrived: number;
}

export interface UnitRow extends Presence {
  readonly unit: string;
  readonly due: number;
  /** Due and not alerted. */
  readonly missing: number;
  /** What the vehicle list and the Lagetabelle show. */
  readonly recorded: Presence;
}

/** The plans count a helicopter as a physician's vehicle. */
const COLUMNS = new Map<string, readonly VehicleColumn[]>([
  ['RTW', ['rtw']],
  ['KTW', ['ktw', 'ktwKats']],
  ['NEF', ['nef', 'rth']],
]);

const hasArrived = ({ timeline }: Vehicle): boolean =>
  timeline.some((status) => isOnSite(status) || status.status === 'transporting');

function modulesOf(state: IncidentState, unit: string): Presence {
  const members = fleet(state).filter(({ module }) => sameName(module.replace(/ \d+$/, ''), unit));
  const modules = [...Map.groupBy(members, ({ module }) => module).values()];
  return {
    alerted: modules.length,
    arrived: modules.filter((module) => module.every(hasArrived)).length,
  };
}

/** A module's vehicles count for the module, and not once more by type. */
function recordedPresence(state: IncidentState, unit: string): Presence {
  const columns = COLUMNS.get(unit) ?? [];
  const ofType = fleet(state).filter(
    ({ type }) => columns.includes(columnOf(type)) || sameName(type, unit),
  );
  const single = ofType.filter(({ module }) => module === '');
  const inModules = ofType.filter(({ module, now }) => module !== '' && !isAway(now));
  const modulesHere = inModules.filter(({ now }) => isOnSite(now)).length;
  const gone = single.filter((vehicle) => hasArrived(vehicle) && isAway(vehicle.now)).length;
  const here = sum(columns, (column) => vehiclesOnScene(state)[column]);
  const coming = sum(columns, (column) => vehiclesOnTheWay(state)[column]);
  const modules = modulesOf(state, unit);
  const arrived = Math.max(single.filter(hasArrived).length, here - modulesHere + gone);
  const alerted = Math.max(single.length, arrived, here + coming - inModules.length + gone);
  return { alerted: alerted + modules.alerted, arrived: arrived + modules.arrived };
}

/**
 * For each unit: due, alerted and arrived. A figure entered by hand is never added to the record's,
 * and corrects what was confirmed before it.
 */
export function unitRows(state: IncidentState, role: Role): UnitRow[] {
  const keyword = role === 'medical' ? readKeyword(state.plan, state.details.keyword) : undefined;
  const forces = presentDemand(state, role)?.forces ?? keyword?.forces ?? {};
  const reported = [...state.unitReports].flatMap(([key, reports]) => {
    const report = latest(state, reports);
    return report && key === unitKey(role, report.unit) ? [report] : [];
  });
  const plan = planOf(state, role);
  const confirmed = plan ? confirmations(state, plan) : [];
  const due = Object.keys(forces).filter((unit) => amountOf(forces, unit) > 0);
  const others = [
    ...confirmed.flatMap((confirmation) => Object.keys(confirmation.forces)),
    ...reported.map(({ unit }) => unit),
  ];
  const rows = [...new Set([...due, ...others])].map((unit) => {
    const recorded =
      role === 'medical' ? recordedPresence(state, unit) : { alerted: 0, arrived: 0 };
    const report = reported.find((candidate) => candidate.unit === unit);
    const arrived = Math.max(recorded.arrived, report?.arrived ?? 0);
    const since = confirmed
      .filter((confirmation) => !report || byOccurrence(confirmation, report) > 0)
      .map((confirmation) => amountOf(confirmation.forces, unit));
    const alerted = Math.max(recorded.alerted, report?.alerted ?? 0, ...since, arrived);
    const wanted = amountOf(forces, unit);
    return {
      unit,
      due: wanted,
      alerted,
      arrived,
      missing: Math.max(0, wanted - alerted),
      recorded,
    };
  });
  return rows.filter((row) => row.due > 0 || row.alerted > 0);
}
