import { MINUTE } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, standing, type Fact } from '../../record/facts';
import { view } from '../../record/view';
import { incidentTime } from '../../scene/incident/incident';
import { fleet, isOnSite, type Vehicle } from '../../scene/vehicles/fleet';
import type { VehicleStatus } from '../../scene/vehicles/vehicle';
import { describeFms, isSettled, type HeardStatus } from './radio';

/** A departure that was booked longer before a status 7 belongs to an earlier trip. */
const LONGEST_LOADING = 30 * MINUTE;
/** Departures this close together are patients of one trip. */
const SAME_DEPARTURE = 5 * MINUTE;

/** A vehicle says that it has taken a patient, and the record has no departure for that. */
export interface DeparturePrompt extends HeardStatus {
  readonly vehicle: Vehicle;
}

/** When the vehicle was found at a hospital, free, or back from a transport. */
function tripEnds({ timeline }: Vehicle): VehicleStatus[] {
  return timeline.filter(
    ({ status }, index) =>
      status === 'at-hospital' ||
      status === 'free' ||
      (status !== 'transporting' && timeline[index - 1]?.status === 'transporting'),
  );
}

/** A trip begins with a 7, or with an 8 that took the vehicle off the scene without one. */
function tripStarts(state: IncidentState, vehicle: Vehicle, ends: VehicleStatus[]): HeardStatus[] {
  const starts: HeardStatus[] = [];
  for (const status of standing(state, state.heardStatuses.get(vehicle.id) ?? [])) {
    const last = starts.at(-1);
    const isUnderWay =
      last !== undefined &&
      !ends.some((end) => byOccurrence(last, end) <= 0 && byOccurrence(end, status) < 0);
    const before = vehicle.timeline[vehicle.timeline.findIndex(({ id }) => id === status.id) - 1];
    const begins =
      status.fms === 7
        ? !isUnderWay || status.at - last.at >= LONGEST_LOADING
        : status.fms === 8 && !isUnderWay && before !== undefined && isOnSite(before);
    if (begins) starts.push(status);
  }
  return starts;
}

/** A departure answers the trip that is under way, or else the next. What is left has none. */
function unbooked(state: IncidentState, vehicle: Vehicle): HeardStatus[] {
  const ends = tripEnds(vehicle);
  const open = tripStarts(state, vehicle, ends).filter((start) => !isSettled(state, start));
  const isOneTrip = (a: Fact, b: Fact): boolean =>
    !ends.some((end) => byOccurrence(a, end) < 0 && byOccurrence(end, b) < 0);
  let previous: Fact | undefined;
  for (const step of vehicle.timeline) {
    if (step.status !== 'transporting') continue;
    if (previous && step.at - previous.at < SAME_DEPARTURE && isOneTrip(previous, step)) continue;
    previous = step;
    const answered =
      open.findLast((start) => start.at <= step.at && isOneTrip(start, step)) ??
      open.find(
        (start) =>
          step.at < start.at && start.at - step.at < LONGEST_LOADING && isOneTrip(step, start),
      );
    if (answered) open.splice(open.indexOf(answered), 1);
  }
  return open;
}

/** The oldest first. They outlast the vehicle's return, since the patient is still counted on scene. */
export const departurePrompts = view((state): readonly DeparturePrompt[] =>
  state.heardStatuses.size === 0
    ? []
    : fleet(state)
        .flatMap((vehicle) => unbooked(state, vehicle).map((status) => ({ ...status, vehicle })))
        .sort((a, b) => a.at - b.at),
);

export function describePrompt(
  state: IncidentState,
  { vehicle, fms, at }: DeparturePrompt,
): string {
  const heard = `${vehicle.callSign} meldete ${incidentTime(state, at)} ${describeFms(fms)}`;
  return `${heard}, eine Abfahrt ist nicht gebucht`;
}

/**
 * The whole minute to offer for the departure, as a form takes it. It is the next one where the
 * status's own would put the departure before the vehicle's last report.
 */
export function departureTimeFor({ vehicle, fms, at }: DeparturePrompt): number {
  const minute = Math.floor(at / MINUTE) * MINUTE;
  const isTooEarly = vehicle.timeline.some((step) => step.at > minute && step.at <= at);
  return fms === 7 && isTooEarly ? minute + MINUTE : minute;
}
