import { figureAfter } from '../../base/triage/adds';
import {
  BED_CATEGORIES,
  isTransportCategory,
  perBedCategory,
  sum,
  usualBed,
  type BedCategory,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { byEntry, byOccurrence, latest, standing } from '../../record/facts';
import { changesIn, groups, named, table } from '../../record/table';
import { patientById, patientTable, type Patient } from '../patients/patients';
import { sectionTree } from '../sections/section';
import { transportsByHospital, type Transport } from '../transports/departure';
import type { Capacity, Hospital } from './hospital';
import { quotasAfter, type BedMove, type Quota } from './quotas';
import { placesFor, sumPlaces, type SpecialPlaces } from './special-places';
import { CHILDREN, needsOf } from './suitability';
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

const expectedByHospital = groups(
  patientTable,
  (patient) => [[patient.reservation?.hospitalId, patient]],
  byEntry,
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

function deriveBeds(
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

export const bedTable = table({
  ids: ({ hospitals }) => hospitals.keys(),
  sources: [
    named(),
    changesIn(transportsByHospital),
    changesIn(expectedByHospital),
    // A need that is noted after the departure takes a special place too.
    changesIn(patientTable, ({ transports }) =>
      transports.map(({ assigned }) => assigned.hospitalId),
    ),
  ],
  premises: sectionTree,
  derive(state, hospitalId) {
    const hospital = state.hospitals.get(hospitalId);
    return hospital && deriveBeds(state, hospital);
  },
});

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
  const row = planned.length + released.length === 0 && bedTable(state).get(hospital.id);
  return row && row.hospital === hospital ? row : deriveBeds(state, hospital, planned, released);
}

export function quotasOf({ beds }: Pick<HospitalBeds, 'beds'>): Quota[] {
  return BED_CATEGORIES.flatMap((category) => beds[category].quotas);
}
