import { sum, type BedCategory } from '../../base/triage/categories';
import type { Quota } from '../../scene/hospitals/quotas';
import { categoryOf } from '../../scene/transports/urgency';
import type { Choice } from './choices';
import { careMinutes, travelMinutes, type Candidate, type Problem, type Supply } from './problem';

/** Patients of one entry of the queue whom the proposal sends to one hospital. */
export interface Seat {
  readonly entry: Candidate;
  readonly supply: Supply;
  readonly bed: BedCategory;
  readonly quota: Quota | undefined;
  readonly count: number;
  readonly unmet: readonly string[];
}

export type Unplaced = readonly (readonly [entry: Candidate, count: number])[];

export interface Distribution {
  readonly problem: Problem;
  /** In the order of the queue. */
  readonly seats: readonly Seat[];
  readonly unplaced: Unplaced;
}

/** The beds taken on a route, in batches that lack the same needs, the best served first. */
function batchesOf(
  choice: Choice,
  values: readonly number[],
): { choice: Choice; count: number; unmet: string[] }[] {
  const total = (columns: readonly number[]): number =>
    sum(columns, (column) => values[column] ?? 0);
  const taken = total(choice.columns);
  if (taken === 0) return [];
  const metOf = (need: string): number => total(choice.met.get(need) ?? []);
  const ends = [...new Set([...choice.group.needs.map(metOf), taken])]
    .filter((end) => end > 0)
    .sort((a, b) => a - b);
  return ends.map((end, index) => ({
    choice,
    count: end - (ends[index - 1] ?? 0),
    unmet: choice.group.needs.filter((need) => metOf(need) < end),
  }));
}

/** Turns the solver's numbers back into people. Within a group, the first in the queue is served best. */
export function distributionOf(
  problem: Problem,
  choices: readonly Choice[],
  values: readonly number[],
): Distribution {
  const left = new Map(problem.waiting.map((entry) => [entry, entry.count]));
  const minutes = ({ supply, group }: Choice): number =>
    travelMinutes(problem, supply, group) + careMinutes(problem, supply, categoryOf(group.urgency));
  const batches = choices
    .flatMap((choice) => batchesOf(choice, values))
    // Allotted beds go first, since only their own section's patients can fill them.
    .sort(
      (a, b) =>
        Number(!a.choice.quota) - Number(!b.choice.quota) ||
        a.unmet.length - b.unmet.length ||
        minutes(a.choice) - minutes(b.choice),
    );
  const seats = batches.flatMap(({ choice: { members, supply, bed, quota }, count: beds, unmet }) =>
    members.flatMap((entry): Seat[] => {
      const count = Math.min(beds, left.get(entry) ?? 0);
      beds -= count;
      left.set(entry, (left.get(entry) ?? 0) - count);
      return count > 0 ? [{ entry, supply, bed, quota, count, unmet }] : [];
    }),
  );
  const place = new Map(problem.waiting.map((entry, index) => [entry, index]));
  seats.sort((a, b) => (place.get(a.entry) ?? 0) - (place.get(b.entry) ?? 0));
  return { problem, seats, unplaced: [...left].filter(([, count]) => count > 0) };
}
