import {
  CATEGORIES,
  noCounts,
  patientsIn,
  perCountKey,
  sum,
  type Category,
  type Counts,
} from './categories';

// Arithmetic on counts whose entries may be negative, as in the difference between two reports.

export const PATIENT_CATEGORIES = ['red', 'yellow', 'blue', 'green'] as const;
export const MOST_URGENT_FIRST = [...PATIENT_CATEGORIES, 'dead', 'white'] as const;
export const LEAST_URGENT_FIRST = MOST_URGENT_FIRST.toReversed();

export const isPatientCategory = (category: Category): boolean =>
  category !== 'dead' && category !== 'white';

export const everyoneIn = (counts: Counts): number => sum(CATEGORIES, (key) => counts[key]);

export const minus = (a: Counts, b: Counts): Counts => perCountKey((key) => a[key] - b[key]);

/** By how many `a` exceeds `b`, in each category. */
export const excess = (a: Counts, b: Counts): Counts =>
  perCountKey((key) => Math.max(0, a[key] - b[key]));

export const sameCounts = (a: Counts, b: Counts): boolean =>
  CATEGORIES.every((category) => a[category] === b[category]);

/** Whether any category is below zero, without which nobody is missing. */
export const hasFall = ({ red, yellow, green, blue, dead, white }: Counts): boolean =>
  Math.min(red, yellow, green, blue, dead, white) < 0;

/** Whether any category is above zero, without which nobody has come. */
export const hasRise = ({ red, yellow, green, blue, dead, white }: Counts): boolean =>
  Math.max(red, yellow, green, blue, dead, white) > 0;

export const only = (category: Category, count: number): Counts => ({
  ...noCounts(),
  [category]: count,
});

/** Up to `count` people out of `counts`, taken in this order. */
export function firstOf(counts: Counts, count: number, order: readonly Category[]): Counts {
  const taken = noCounts();
  let left = count;
  for (const category of order) {
    taken[category] = Math.max(0, Math.min(left, counts[category]));
    left -= taken[category];
  }
  return taken;
}

/**
 * The people missing in a difference of counts that re-triage cannot explain, assuming the most
 * urgent. The unhurt come and go freely, so they never count as missing; only GRÜN can become
 * unhurt.
 */
export function lossIn(difference: Counts): Counts {
  const foundUnhurt = Math.max(0, Math.min(-difference.green, difference.white));
  const lost = excess(noCounts(), { ...difference, green: difference.green + foundUnhurt });
  const missing = difference.white - everyoneIn(difference) - foundUnhurt;
  return firstOf({ ...lost, white: 0 }, missing, MOST_URGENT_FIRST);
}

/** The newcomers in a difference of counts that re-triage cannot explain, assuming the least urgent. */
export function gainIn(difference: Counts): Counts {
  const came = everyoneIn(difference) - Math.min(0, difference.white);
  // More dead or unhurt are taken to be former patients, as far as patients are missing.
  const lost = excess(noCounts(), difference);
  const dead = difference.dead - patientsIn(lost);
  const white = difference.white - lost.green;
  return firstOf({ ...difference, dead, white }, came, LEAST_URGENT_FIRST);
}
