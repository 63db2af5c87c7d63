import { bedBoard, nearestForRed, type HospitalBeds } from '../hospitals/beds';
import type { IncidentState } from '../record/state';
import { categoryOf, queue, type Waiting } from '../transports/queue';
import { perBedCategory, type BedCategory } from '../triage/categories';

/** What one hospital can still give. */
export interface Offer {
  readonly row: HospitalBeds;
  /** In hundredths of a minute. An unknown driving time counts as longer than all the others. */
  readonly cost: number;
  readonly nearest: boolean;
  /** Beds open to anyone. */
  readonly free: Readonly<Record<BedCategory, number>>;
  /** The most it takes in all, which is below free plus allotted once it has lowered its capacity. */
  readonly room: Readonly<Record<BedCategory, number>>;
  readonly places: ReadonlyMap<string, number>;
}

export interface Problem {
  /** In the order of the queue. Those who have a bed reserved are not among them. */
  readonly waiting: readonly Waiting[];
  readonly offers: readonly Offer[];
}

export const needsOf = ({ patient }: Waiting): readonly string[] => patient?.details.needs ?? [];

export function quotaOf({ row }: Offer, { urgency, quotaSectionId }: Waiting): number {
  return row.beds[categoryOf(urgency)].allottedBySection.get(quotaSectionId) ?? 0;
}

export function problemOf(state: IncidentState): Problem {
  const rows = bedBoard(state).filter(({ full }) => !full);
  const longest = rows.reduce((most, { hospital }) => Math.max(most, hospital.minutes ?? 0), 0);
  const offers = rows.map((row) => ({
    row,
    cost: Math.round((row.hospital.minutes ?? longest + 1) * 100),
    nearest: nearestForRed(state).has(row.hospital.id),
    free: perBedCategory((category) => Math.max(0, row.beds[category].free)),
    room: perBedCategory((category) => {
      const { capacity, occupied, reserved } = row.beds[category];
      return Math.max(0, capacity - occupied - reserved);
    }),
    places: new Map(row.special.map(({ need, free }) => [need, Math.max(0, free)])),
  }));
  return { waiting: queue(state).filter(({ patient }) => !patient?.reservation), offers };
}
