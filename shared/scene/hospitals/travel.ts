import { kilometresBetween } from '../../base/place/place';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { proposalWeights } from '../../plans/weights';
import { incidentPlace } from '../incident/incident';
import { NO_SITE, type HospitalDetails, type Site } from './hospital';

/** No source gives these: they are our own choice. Speeds are in km/h. */
const MINUTES_TO_SET_OFF = 3;
const ROAD_PER_AIR_KILOMETRE = 1.3;
const DRIVING_SPEED = 70;
const FLYING_SPEED = 200;

/** What a time rests on: a person in this incident, the distance, a drive, or the master data. */
export type TravelBasis = 'stated' | 'distance' | 'drive' | 'master-data';

export interface Travel {
  /** Nothing where there is nothing to go by. */
  readonly minutes: number | null;
  readonly flies: boolean;
  readonly estimated: boolean;
  readonly basis: TravelBasis;
}

type Reachable = Pick<HospitalDetails, 'minutes' | 'flightMinutes'> & { readonly site?: Site };
type Candidates = readonly (readonly [TravelBasis, number | null])[];

/** As the crow flies, if the incident and the hospital both have coordinates. */
export function kilometresTo(state: IncidentState, { site }: Reachable): number | null {
  const scene = incidentPlace(state);
  return scene && site?.place ? kilometresBetween(scene, site.place) : null;
}

const rounded = (figure: number | null, rule: (figure: number) => number): number | null =>
  figure === null ? null : Math.round(rule(figure));

function drives(state: IncidentState, hospital: Reachable): Candidates {
  const byRoad = (kilometres: number): number =>
    MINUTES_TO_SET_OFF + (kilometres * ROAD_PER_AIR_KILOMETRE * 60) / DRIVING_SPEED;
  return [
    ['stated', hospital.minutes],
    ['distance', rounded(kilometresTo(state, hospital), byRoad)],
    ['master-data', hospital.site?.minutes ?? null],
  ];
}

function flights(state: IncidentState, hospital: Reachable): Candidates {
  const { takeOffAndLanding, flightSpeedFactor } = proposalWeights(state.plan);
  const byAir = (kilometres: number): number =>
    takeOffAndLanding + (kilometres * 60) / FLYING_SPEED;
  const fromDrive = (minutes: number): number => takeOffAndLanding + minutes / flightSpeedFactor;
  const { site = NO_SITE } = hospital;
  return [
    ['stated', hospital.flightMinutes],
    ['distance', rounded(kilometresTo(state, hospital), byAir)],
    ['drive', rounded(hospital.minutes, fromDrive)],
    ['master-data', site.flightMinutes ?? rounded(site.minutes, fromDrive)],
  ];
}

/** A time typed in this incident wins, then an estimate, and last one from the master data. */
export function travelTo(state: IncidentState, hospital: Reachable, flies: boolean): Travel {
  const candidates = flies ? flights(state, hospital) : drives(state, hospital);
  const [basis, minutes] = candidates.find(([, minutes]) => minutes !== null) ?? ['stated', null];
  return { minutes, flies, estimated: basis === 'distance' || basis === 'drive', basis };
}

export const BASIS_MARKS: Readonly<Record<TravelBasis, string>> = {
  stated: '',
  distance: 'geschätzt',
  drive: 'geschätzt',
  'master-data': 'Stammdaten, nicht für diesen Ort',
};

const inMinutes = (minutes: number): string => `${String(minutes).replace('.', ',')} min`;

export function describeTravel({ minutes, flies, basis }: Travel): string {
  if (minutes === null) return `${flies ? 'Flugzeit' : 'Fahrzeit'} unbekannt`;
  const mark = BASIS_MARKS[basis];
  return joined([inMinutes(minutes), flies && 'Flug', mark && `(${mark})`], ' ');
}

/** The drive and the flight, as far as they are known. A flight that only follows from a drive is left out. */
export function knownTravels(state: IncidentState, hospital: Reachable): Travel[] {
  const flight = travelTo(state, hospital, true);
  const isOwn =
    flight.basis === 'master-data'
      ? typeof hospital.site?.flightMinutes === 'number'
      : flight.basis !== 'drive';
  return [travelTo(state, hospital, false), ...(isOwn ? [flight] : [])].filter(
    ({ minutes }) => minutes !== null,
  );
}

function profileWith(
  { childrenOnly, level }: HospitalDetails,
  times: readonly string[],
  separator: string,
): string {
  return joined(
    [childrenOnly && 'nur Kinder', ...times, level !== null && `Notfallstufe ${level}`],
    separator,
  );
}

/** What kind of hospital it is, with its times as a list states them. */
export function describeProfile(hospital: HospitalDetails, separator = ' · '): string {
  const { minutes, flightMinutes } = hospital;
  const times = [
    minutes === null ? '' : inMinutes(minutes),
    flightMinutes === null ? '' : `${inMinutes(flightMinutes)} Flug`,
  ];
  return profileWith(hospital, times, separator);
}

/** What kind of hospital it is and how far from this scene. Two times share a mark. */
export function describeAtScene(
  state: IncidentState,
  hospital: HospitalDetails & Reachable,
): string {
  const travels = knownTravels(state, hospital);
  const times = travels.map((travel, index) =>
    describeTravel(
      travels[index + 1]?.basis === travel.basis ? { ...travel, basis: 'stated' } : travel,
    ),
  );
  return profileWith(hospital, [joined(times)], ' · ');
}
