import { byOccurrence, type Fact, latest, standing } from '../record/facts';
import type { IncidentState } from '../record/state';
import { view } from '../record/view';
import type { Section } from '../sections/section';
import { type Transport, transportsByHospital } from '../transports/departure';
import {
  BED_CATEGORIES,
  type BedCategory,
  type Beds,
  perBedCategory,
  sum,
} from '../triage/categories';
import type { Capacity, Hospital, HospitalData } from './hospital';
import { needLabel } from './special-places';

export interface BedAccount {
  readonly capacity: number;
  /** Allotted to sections and not yet used. */
  readonly allotted: number;
  readonly occupied: number;
  /** Negative when overbooked; never positive while the hospital reports itself full. */
  readonly free: number;
  readonly allottedBySection: ReadonlyMap<string, number>;
}

export interface SpecialAccount {
  readonly need: string;
  readonly capacity: number;
  readonly free: number;
}

export interface HospitalBeds {
  readonly hospital: Hospital;
  readonly capacity: Capacity;
  readonly full: boolean;
  readonly beds: Readonly<Record<BedCategory, BedAccount>>;
  readonly special: readonly SpecialAccount[];
  readonly transports: readonly Transport[];
}

/** One step of a bed account: beds allotted, beds taken back, or a patient sent. */
export interface BedMove extends Pick<Fact, 'at' | 'order'> {
  readonly sectionId: string;
  readonly category: BedCategory;
  readonly change: number | 'occupies';
}

const NO_CAPACITY: Capacity = { red: 0, yellow: 0, green: 0, special: {} };

/** Plays the moves in the order they happened, so the order they were typed in does not matter. */
function account(capacity: number, full: boolean, moves: readonly BedMove[]): BedAccount {
  const allottedBySection = new Map<string, number>();
  let occupied = 0;
  for (const { sectionId, change } of moves.toSorted(byOccurrence)) {
    if (change === 'occupies') occupied++;
    const open = (allottedBySection.get(sectionId) ?? 0) + (change === 'occupies' ? -1 : change);
    if (open > 0) allottedBySection.set(sectionId, open);
    else allottedBySection.delete(sectionId);
  }
  const allotted = sum([...allottedBySection.values()], (count) => count);
  const free = capacity - allotted - occupied;
  return { capacity, allotted, occupied, free: full ? Math.min(0, free) : free, allottedBySection };
}

function specialAccounts(capacity: Capacity, transports: readonly Transport[]): SpecialAccount[] {
  const places = new Map(Object.entries(capacity.special));
  const taken = transports.flatMap(({ departure }) => departure.needs);
  return [...new Set([...places.keys(), ...taken])].map((need) => {
    const capacity = places.get(need) ?? 0;
    return { need, capacity, free: capacity - taken.filter((other) => other === need).length };
  });
}

/** A hospital's beds. `planned` moves are counted as if they were in the record. */
export function bedsOf(
  state: IncidentState,
  hospital: Hospital,
  planned: readonly BedMove[] = [],
): HospitalBeds {
  const capacity = latest(state, hospital.capacities) ?? NO_CAPACITY;
  const full = latest(state, hospital.fullReports)?.full ?? false;
  const transports = transportsByHospital(state).get(hospital.id) ?? [];
  const moves = [
    ...standing(state, hospital.allotments),
    ...transports.map(({ departure: { sectionId, category }, assigned }): BedMove => {
      return { at: assigned.at, order: assigned.order, sectionId, category, change: 'occupies' };
    }),
    ...planned,
  ];
  const beds = perBedCategory((category) =>
    account(
      capacity[category],
      full,
      moves.filter((move) => move.category === category),
    ),
  );
  const special = specialAccounts(capacity, transports);
  return { hospital, capacity, full, beds, special, transports };
}

/** In the order the hospitals were added, so that a row stays where the crew saw it. */
export const bedBoard = view((state): readonly HospitalBeds[] =>
  [...state.hospitals.values()].map((hospital) => bedsOf(state, hospital)),
);

export function hospitalDataOf({ hospital, capacity }: HospitalBeds): HospitalData {
  const { name, city, minutes, notes } = hospital;
  const { red, yellow, green, special } = capacity;
  return { name, city, minutes, notes, red, yellow, green, special };
}

export function describeSpecialAccount({ need, free, capacity }: SpecialAccount): string {
  const use = free < 0 ? `um ${-free} überbelegt` : `${free} von ${capacity} frei`;
  return `${needLabel(need)} ${use}`;
}

export function overbooked({ beds }: HospitalBeds): Beds {
  return perBedCategory((category) => Math.max(0, -beds[category].free));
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
export function bedsOpenTo(row: HospitalBeds, sectionId: string, category: BedCategory): number {
  if (row.full) return 0;
  const { capacity, occupied, free, allottedBySection } = row.beds[category];
  const claimable = (allottedBySection.get(sectionId) ?? 0) + Math.max(0, free);
  return Math.max(0, Math.min(claimable, capacity - occupied));
}

export interface OpenAllotment {
  readonly hospital: Hospital;
  readonly section: Section;
  readonly category: BedCategory;
  readonly count: number;
}

export const openAllotments = view((state): readonly OpenAllotment[] =>
  bedBoard(state).flatMap(({ hospital, beds }) =>
    BED_CATEGORIES.flatMap((category) =>
      [...beds[category].allottedBySection].flatMap(([sectionId, count]) => {
        const section = state.sections.get(sectionId);
        return section ? [{ hospital, section, category, count }] : [];
      }),
    ),
  ),
);
