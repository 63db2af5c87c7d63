import type { IncidentState } from '../../engine/state';
import { byOccurrence, latest, type Fact } from '../../record/facts';
import { activeSections, type Section } from '../sections/section';
import { vehicleFigureOf, vehiclesOnScene, vehiclesOnTheWay } from '../situation/vehicle-figures';
import { fleet, isAway, isOnSite, vehicleByCallSign, type Vehicle } from '../vehicles/fleet';
import { isHelicopter } from '../vehicles/types';

/** What a field of 50 by 50 metres holds. */
export const MOST_HELICOPTERS = 4;

export interface LeadPilot extends Fact {
  /** Of the helicopter. */
  readonly callSign: string;
}

export interface LandingSiteState {
  /** By section, each list by occurrence. */
  readonly leadPilots: Map<string, LeadPilot[]>;
}

export function emptyLandingSites(): LandingSiteState {
  return { leadPilots: new Map() };
}

export interface LandingSite {
  readonly section: Section;
  /** How many stand there. */
  readonly helicopters: number;
  readonly pilot: LeadPilot | undefined;
  /** The vehicle list has the Leitender Pilot's helicopter as gone. */
  readonly pilotHasLeft: boolean;
  /** Of the listed helicopters that are still on scene, the one that landed there first. */
  readonly firstLanded: Vehicle | undefined;
}

function firstLandedAt(state: IncidentState, { id }: Section): Vehicle | undefined {
  const landings = fleet(state)
    .filter(({ type, now }) => isHelicopter(type) && isOnSite(now))
    .flatMap((vehicle) => {
      const sinceBack = vehicle.timeline.slice(vehicle.timeline.findLastIndex(isAway) + 1);
      const landing = sinceBack.find((status) => isOnSite(status) && status.sectionId === id);
      return landing ? [{ vehicle, landing }] : [];
    });
  return landings.sort((a, b) => byOccurrence(a.landing, b.landing))[0]?.vehicle;
}

export function landingSites(state: IncidentState): LandingSite[] {
  return activeSections(state)
    .filter(({ kind }) => kind === 'hubschrauberlandestelle')
    .map((section) => {
      const pilot = latest(state, state.leadPilots.get(section.id) ?? []);
      const timeline = (pilot && vehicleByCallSign(state, pilot.callSign)?.timeline) ?? [];
      const last = timeline.at(-1);
      return {
        section,
        helicopters: vehicleFigureOf(state, section.id).vehicles.rth,
        pilot,
        pilotHasLeft: last !== undefined && !isOnSite(last) && timeline.some(isAway),
        firstLanded: firstLandedAt(state, section),
      };
    });
}

export const lacksPilot = ({ helicopters, pilot, pilotHasLeft }: LandingSite): boolean =>
  helicopters > 0 && (!pilot || pilotHasLeft);

/** One helicopter looks after itself. Several need a place and someone who orders the airspace. */
export function hasAirTraffic(state: IncidentState): boolean {
  return vehiclesOnScene(state).rth + vehiclesOnTheWay(state).rth > 1;
}
