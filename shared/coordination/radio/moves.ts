import { MINUTE } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { standing } from '../../record/facts';
import { isOnSite, statusAt, type Vehicle } from '../../scene/vehicles/fleet';
import { arrivalOf } from '../../scene/vehicles/next-status';
import type { Status, StatusReport } from '../../scene/vehicles/vehicle';

/** For this long, a crew can take back a 2 or a 6 by pressing another key. */
const SLIP = 10 * MINUTE;
/** After a transport a 2 or 6 is usual, and the next job may follow at once. Nor is anyone back this soon. */
const SLIP_AFTER_TRANSPORT = 2 * MINUTE;
/** A vehicle that takes a job after being free for this long has probably got another one. */
const LONG_FREE = 30 * MINUTE;

/** Whether its statuses concern the incident: not before it was entered, nor once it is dismissed. */
export function takesPart(state: IncidentState, vehicle: Vehicle, at: number): boolean {
  const before = statusAt(vehicle, at);
  if (before?.status !== 'dismissed') return before !== undefined;
  const wasHeard = state.heardStatuses.get(vehicle.id)?.some(({ id }) => id === before.id);
  const earlier = vehicle.timeline[vehicle.timeline.findIndex(({ id }) => id === before.id) - 1];
  const hadLeft = earlier?.status === 'free' || earlier?.status === 'at-hospital';
  return wasHeard === true && at - before.at < (hadLeft ? SLIP_AFTER_TRANSPORT : SLIP);
}

/** Its 3 and 4 would then show a vehicle at the Halteplatz that stands somewhere else. */
function hasOtherJob(state: IncidentState, vehicle: Vehicle, fms: number, at: number): boolean {
  const before = statusAt(vehicle, at);
  if (before?.status !== 'free') return false;
  return [...standing(state, state.heardStatuses.get(vehicle.id) ?? [], at), { fms, at }].some(
    (heard) => heard.fms === 3 && heard.at - before.at >= LONG_FREE,
  );
}

/**
 * Where a status takes a vehicle, if anywhere. It never undoes what the crew has arranged on scene,
 * and only an 8, 1 or 2 ends a transport.
 */
export function moveFor(
  state: IncidentState,
  vehicle: Vehicle,
  fms: number,
  at: number,
): StatusReport | null {
  const before = statusAt(vehicle, at);
  if (!before) return null;
  const was = (...statuses: Status[]): boolean => statuses.includes(before.status);
  const to = (status: StatusReport['status']): StatusReport => ({
    status,
    sectionId: null,
    bay: null,
    task: '',
  });
  const canCome =
    was('alerted', 'at-hospital', 'free', 'dismissed') && !hasOtherJob(state, vehicle, fms, at);
  if (fms === 4 && was('at-hospital') && at - before.at < SLIP_AFTER_TRANSPORT) return null;
  if (fms === 1 && was('transporting', 'at-hospital', 'dismissed')) return to('free');
  if (fms === 2 && !was('alerted', 'dismissed')) return to('dismissed');
  if (fms === 3 && canCome) return to('en-route');
  if (fms === 4 && (canCome || was('en-route'))) return arrivalOf(state, vehicle.type);
  if (fms === 6 && !was('transporting', 'dismissed')) return to('dismissed');
  if (fms === 8 && (was('transporting') || isOnSite(before))) return to('at-hospital');
  return null;
}
