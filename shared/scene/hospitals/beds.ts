import { figureAfter } from '../../base/triage/adds';
import {
  BED_CATEGORIES,
  bedsFor,
  isTransportCategory,
  perBedCategory,
  sum,
  totalOf,
  usualBed,
  type BedCategory,
  type Beds,
  type TransportCategory,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, latest, standing } from '../../record/facts';
import { view } from '../../record/view';
import { patientById, patients, type Patient } from '../patients/patients';
import { transportsByHospital, type Transport } from '../transports/departure';
import type { Capacity, Hospital, HospitalData } from './hospital';
import { holdersFor, quotasAfter, type BedMove, type Quota } from './quotas';
import { needLabel, placesFor, sumPlaces, type SpecialPlaces } from './special-places';
import { CHILDREN, needsOf } from './suitability';
import { travelTo } from './travel';
import { categoriesOf, lapsedAt, unconfirmedAt, type Unconfirmed } from './unconfirmed';

export interface BedAccount {
  readonly capacity: number;
  /** Allotted to sections or reserved for patients, and not yet used. */
  readonly allotted: number;
  /** The part of `allotted` that is reserved for patients. */
  readonly reserved: number;
  readonly occupied: number;
  /** Negative when overbooked; never positive while the hospital reports itself full. */
  readonly free: number;
  readonly quotas: readonly Quota[];
}

export interface SpecialAccount {
  readonly need: string;
  readonly capacity: number;
  readonly free: number;
}

export interface HospitalBeds {
  readonly hospital: Hospital;
  /** What has been reported, and never a usual figure. All accounts rest on it. */
  readonly capacity: Capacity;
  readonly unconfirmed: Unconfirmed;
  /** An unconfirmed figure is one that was reported once, and not a usual one. */
  readonly lapsed: boolean;
  readonly full: boolean;
  readonly beds: Readonly<Record<BedCategory, BedAccount>>;
  readonly special: readonly SpecialAccount[];
  readonly transports: readonly Transport[];
  /** Those for whom a bed is reserved. */
  readonly expected: readonly Patient[];
}

const NO_CAPACITY: Capacity = { red: 0, yellow: 0, green: 0, special: {} };

/** Plays the moves in the order they happened, so the order they were typed in does not matter. */
function account(
  state: IncidentState,
  capacity: number,
  full: boolean,
  moves: readonly BedMove[],
): BedAccount {
  const quotas = quotasAfter(state, moves.toSorted(byOccurrence));
  const occupied = moves.filter(({ change }) => change === 'occupies').length;
  const reserved = moves.filter(({ change }) => change === 'holds').length;
  const allotted = reserved + sum(quotas, ({ count }) => count);
  const free = capacity - allotted - occupied;
  return { capacity, allotted, reserved, occupied, free: full ? Math.min(0, free) : free, quotas };
}

/** Every bed of a hospital for children only is a children's place, so those are not counted. */
function specialAccounts(
  hospital: Hospital,
  capacity: Capacity,
  claims: readonly SpecialPlaces[],
): SpecialAccount[] {
  const places = new Map(Object.entries(capacity.special));
  const taken = new Map(Object.entries(sumPlaces(claims)));
  return [...new Set([...places.keys(), ...taken.keys()])]
    .filter((need) => need !== CHILDREN || !hospital.childrenOnly)
    .map((need) => {
      const stated = places.get(need) ?? 0;
      return { need, capacity: stated, free: stated - (taken.get(need) ?? 0) };
    });
}

/** A reservation as a bed move. It sorts last, so it takes the bed that a departure would take now. */
export function holding(patient: Patient, bed = patient.reservation?.bed): BedMove | undefined {
  const { id, quotaSectionId, triage, details } = patient;
  if (!isTransportCategory(triage.category)) return undefined;
  return {
    at: Number.MAX_SAFE_INTEGER,
    order: 0,
    sectionId: quotaSectionId,
    category: bed ?? usualBed(triage.category),
    serves: triage.category,
    change: 'holds',
    places: placesFor(needsOf(details)),
    patientId: id,
  };
}

/** What the departure named, and what the patient's record says by now. */
export function needsOfTransport(
  state: IncidentState,
  { departure, patientId }: Transport,
): string[] {
  const details = patientById(state, patientId)?.details;
  return details ? [...new Set([...departure.needs, ...needsOf(details)])] : departure.needs;
}

const expectedByHospital = view((state) =>
  Map.groupBy(patients(state), ({ reservation }) => reservation?.hospitalId),
);

/** The last report, with what it left unsaid taken from those before it. */
function capacityOf(state: IncidentState, { capacities }: Hospital): Capacity {
  const last = latest(state, capacities);
  if (!last?.adds) return last ?? NO_CAPACITY;
  return standing(state, capacities).reduce<Capacity>(
    (before, report) => ({
      ...perBedCategory((category) =>
        figureAfter(category, report[category], before[category], report.adds),
      ),
      special: report.special,
    }),
    NO_CAPACITY,
  );
}

/**
 * A hospital's beds. `planned` moves are counted as if they were in the record, and the
 * reservations of the `released` as if they were not.
 */
export function bedsOf(
  state: IncidentState,
  hospital: Hospital,
  planned: readonly BedMove[] = [],
  released: readonly string[] = [],
): HospitalBeds {
  const reported = capacityOf(state, hospital);
  const lapsed = categoriesOf(lapsedAt(state, hospital));
  const capacity = { ...reported, ...Object.fromEntries(lapsed.map((category) => [category, 0])) };
  const full = latest(state, hospital.fullReports)?.full ?? false;
  const transports = transportsByHospital(state).get(hospital.id) ?? [];
  const expected = (expectedByHospital(state).get(hospital.id) ?? []).filter(
    ({ id }) => !released.includes(id) && !planned.some(({ patientId }) => patientId === id),
  );
  const moves = [
    ...standing(state, hospital.allotments),
    ...transports.map((transport): BedMove => ({
      at: transport.assigned.at,
      order: transport.assigned.order,
      sectionId: transport.departure.quotaSectionId,
      category: transport.bed,
      serves: transport.departure.category,
      change: 'occupies',
      places: placesFor(needsOfTransport(state, transport)),
    })),
    ...expected.flatMap((patient) => holding(patient) ?? []),
    ...planned,
  ];
  const beds = perBedCategory((category) =>
    account(
      state,
      capacity[category],
      full,
      moves.filter((move) => move.category === category),
    ),
  );
  const claims = [
    ...moves.filter(({ change }) => typeof change !== 'number'),
    ...quotasOf({ beds }),
  ];
  const special = specialAccounts(
    hospital,
    capacity,
    claims.map(({ places }) => places),
  );
  const unconfirmed = unconfirmedAt(state, hospital);
  return {
    hospital,
    capacity,
    unconfirmed,
    lapsed: lapsed.length > 0,
    full,
    beds,
    special,
    transports,
    expected,
  };
}

export function quotasOf({ beds }: Pick<HospitalBeds, 'beds'>): Quota[] {
  return BED_CATEGORIES.flatMap((category) => beds[category].quotas);
}

/** The allotments at this hospital that a patient of this section and category can use. */
export function quotasServing(
  state: IncidentState,
  row: HospitalBeds,
  sectionId: string,
  category: TransportCategory,
): Quota[] {
  const holders = holdersFor(state, sectionId);
  return quotasOf(row).filter(
    (quota) => quota.serves === category && holders.includes(quota.sectionId),
  );
}

/** In the order the hospitals were added, so that a row stays where the crew saw it. */
export const bedBoard = view((state): readonly HospitalBeds[] =>
  [...state.hospitals.values()].map((hospital) => bedsOf(state, hospital)),
);

export function hospitalDataOf({ hospital, capacity }: HospitalBeds): HospitalData {
  const { name, city, minutes, notes, childrenOnly, level, flightMinutes } = hospital;
  const { red, yellow, green, special } = capacity;
  return {
    name,
    city,
    minutes,
    notes,
    childrenOnly,
    level,
    flightMinutes,
    red,
    yellow,
    green,
    special,
  };
}

export function describeSpecialAccount({ need, free, capacity }: SpecialAccount): string {
  const use = free < 0 ? `um ${-free} überbelegt` : `${free} von ${capacity} frei`;
  return `${needLabel(need)} ${use}`;
}

/** `frei: Neuro 0/3, Kinder 2/2`, for a line of a list. */
export function summariseSpecial(special: readonly SpecialAccount[]): string {
  const places = special.map(
    ({ need, free, capacity }) =>
      `${needLabel(need).replace(/chirurgie$/, '')} ${free}/${capacity}`,
  );
  return places.length > 0 ? `frei: ${places.join(', ')}` : '';
}

/** Where nothing is confirmed, only what goes beyond the usual figure counts. */
export function overbooked({ beds, unconfirmed }: HospitalBeds): Beds {
  return perBedCategory((category) => {
    const usual = unconfirmed[category];
    return usual === null ? 0 : Math.max(0, -beds[category].free - (usual ?? 0));
  });
}

/** Beds that were given on a person's decision before anyone confirmed them. */
export function givenUnconfirmed({ beds, unconfirmed }: HospitalBeds): Beds {
  return perBedCategory((category) =>
    category in unconfirmed ? beds[category].allotted + beds[category].occupied : 0,
  );
}

/** One hospital's overbooking takes no bed from another, so it does not lower the free total. */
export function bedTotal(
  board: readonly HospitalBeds[],
  figure: 'capacity' | 'allotted' | 'occupied' | 'free',
): Beds {
  return perBedCategory((category) =>
    sum(board, ({ beds }) => Math.max(0, beds[category][figure])),
  );
}

/** How many more patients of this section the hospital can take: its quota, then free beds. */
export function bedsOpenTo(
  state: IncidentState,
  row: HospitalBeds,
  sectionId: string,
  category: TransportCategory,
): number {
  if (row.full) return 0;
  const quotas = quotasServing(state, row, sectionId, category);
  return sum(bedsFor(category), (bed) => {
    const { capacity, occupied, reserved, free } = row.beds[bed];
    const held = sum(quotas, (quota) => (quota.bed === bed ? quota.count : 0));
    const claimable = held + (bed === usualBed(category) ? Math.max(0, free) : 0);
    return Math.max(0, Math.min(claimable, capacity - occupied - reserved));
  });
}

/** The nearest hospital that takes adults who are ROT, with any that is as near or nearer. */
export const nearestForRed = view((state): ReadonlySet<string> => {
  const taking = bedBoard(state)
    .filter(({ capacity, full }) => capacity.red > 0 && !full)
    .map(({ hospital }) => ({ ...hospital, minutes: travelTo(state, hospital, false).minutes }));
  const least = Math.min(
    ...taking.map(({ minutes, childrenOnly }) => (childrenOnly ? null : minutes) ?? Infinity),
  );
  return new Set(
    taking.filter(({ minutes }) => minutes !== null && minutes <= least).map(({ id }) => id),
  );
});

/** The beds that no patient has or is waiting for, to be reported back at the end. */
export function unusedBeds(
  state: IncidentState,
): { readonly hospital: Hospital; readonly beds: Beds }[] {
  return bedBoard(state)
    .filter(({ full }) => !full)
    .map(({ hospital, beds }) => ({
      hospital,
      beds: perBedCategory((category) => {
        const { capacity, occupied, reserved } = beds[category];
        return Math.max(0, capacity - occupied - reserved);
      }),
    }))
    .filter(({ beds }) => totalOf(beds) > 0);
}
