import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { proposalWeights } from '../../plans/weights';
import type { HospitalDetails } from './hospital';

export interface Travel {
  /** Nothing where neither a driving nor a flight time is known. */
  readonly minutes: number | null;
  readonly flies: boolean;
  readonly estimated: boolean;
}

/** Without a stated flight time, a flight is estimated from the drive. */
export function travelTo(state: IncidentState, hospital: HospitalDetails, flies: boolean): Travel {
  const { minutes, flightMinutes } = hospital;
  if (!flies) return { minutes, flies, estimated: false };
  if (flightMinutes !== null || minutes === null)
    return { minutes: flightMinutes, flies, estimated: false };
  const { takeOffAndLanding, flightSpeedFactor } = proposalWeights(state.plan);
  return {
    minutes: Math.round(takeOffAndLanding + minutes / flightSpeedFactor),
    flies,
    estimated: true,
  };
}

export function describeTravel({ minutes, flies, estimated }: Travel): string {
  if (minutes === null) return `${flies ? 'Flugzeit' : 'Fahrzeit'} unbekannt`;
  const time = `${String(minutes).replace('.', ',')} min`;
  return joined([time, flies && 'Flug', estimated && '(geschätzt)'], ' ');
}

/** What kind of hospital it is and how far, for a line of a list. */
export function describeProfile(
  { childrenOnly, level, minutes, flightMinutes }: HospitalDetails,
  separator = ' · ',
): string {
  return joined(
    [
      childrenOnly && 'nur Kinder',
      minutes !== null && describeTravel({ minutes, flies: false, estimated: false }),
      flightMinutes !== null &&
        describeTravel({ minutes: flightMinutes, flies: true, estimated: false }),
      level !== null && `Notfallstufe ${level}`,
    ],
    separator,
  );
}
