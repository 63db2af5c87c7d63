import {
  bedsFor,
  perBedCategory,
  sum,
  totalOf,
  usualBed,
  type Beds,
  type TransportCategory,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { viewOn } from '../../record/view';
import { bedsOf, bedTable, quotasOf, type HospitalBeds, type SpecialAccount } from './bed-accounts';
import type { Hospital, HospitalData } from './hospital';
import { holdersFor, type Quota } from './quotas';
import { needLabel } from './special-places';

export * from './bed-accounts';
export { nearestForRed } from './nearest-for-red';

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
export const bedBoard = viewOn(
  (state) => [bedTable(state).version],
  (state): readonly HospitalBeds[] =>
    Array.from(state.hospitals.values(), (hospital) => bedsOf(state, hospital)),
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
