import { MINUTE } from '../../base/time/durations';
import { CATEGORIES, hasAnyone, sum, type Category } from '../../base/triage/categories';
import {
  everyoneIn,
  gainIn,
  hasFall,
  hasRise,
  isPatientCategory,
  lossIn,
  minus,
  MOST_URGENT_FIRST,
  PATIENT_CATEGORIES,
  sameCounts,
} from '../../base/triage/differences';
import type { IncidentState } from '../../engine/state';
import { byOccurrence } from '../../record/facts';
import type { Change, CountChange } from '../situation/account';
import {
  flowsAfter,
  flowsBefore,
  isAccepted,
  isLeaving,
  leaversBy,
  STALE,
  type Review,
} from './review';
import { isRuled } from './rulings';
import { belongTogether, comesBefore } from './stages';
import { looksLikeSum } from './subsections';

// Cancels out falls and rises that explain each other, so that the crew is not asked about them.

/**
 * Cancels a fall against a rise. Only net losses and gains count, so a re-triage is not taken for a
 * move.
 */
function offset(
  fall: Change,
  lost: Category,
  rise: Change,
  gained: Category,
  most = Infinity,
): void {
  if (fall.open[lost] >= 0 || rise.open[gained] <= 0) return;
  const missing = everyoneIn(lossIn(fall.open));
  const come = everyoneIn(gainIn(rise.open));
  const count = Math.min(most, missing, come, -fall.open[lost], rise.open[gained]);
  fall.open[lost] += count;
  rise.open[gained] -= count;
}

/** Cancels a count's discrepancy against the next count, if that shows it was mistimed or wrong. */
function offsetNeighbours(
  state: IncidentState,
  review: Review,
  count: CountChange,
  next: CountChange,
): void {
  const restored = sameCounts(
    minus(next.stated, next.expected),
    minus(count.expected, count.stated),
  );
  const before = flowsBefore(state, review, count);
  const after = flowsAfter(state, review, count, next);
  const wasSum =
    looksLikeSum(count.stated, count.subsections) && !isRuled(state, count.id, 'own-people');
  for (const category of CATEGORIES) {
    const people = (flows: typeof before, leaving: boolean): number =>
      sum(flows, (flow) =>
        flow.category === category && (leaving ? isLeaving(flow) : flow.kind === 'arrived')
          ? flow.count
          : 0,
      );
    const early =
      people(
        after.filter(({ at }) => next.at - at > STALE || at - count.at <= STALE),
        true,
      ) + people(before, false);
    const late = people(before, true) + people(after, false);
    for (const leaver of leaversBy(review, after)) offset(count, category, leaver, category, early);
    offset(count, category, next, category, restored ? Infinity : early);
    offset(next, category, count, category, wasSum ? Infinity : late);
  }
}

/** A departure from an empty category was a re-triage, if the next count is short in another category. */
function offsetLeavers({ changes }: Review): void {
  let leavers: Change[] = [];
  for (const change of changes) {
    if (change.source === 'leaver') leavers.push(change);
    if (change.source !== 'count') continue;
    for (const leaver of leavers) offsetMove(change, leaver, true);
    leavers = [];
  }
}

export function offsetWithinSections(state: IncidentState, reviews: readonly Review[]): void {
  for (const review of reviews) {
    review.counts.forEach((count, index) => {
      const next = review.counts[index + 1];
      if (next && (hasFall(count.open) || hasRise(count.open)))
        offsetNeighbours(state, review, count, next);
    });
    offsetLeavers(review);
  }
}

/** Two reports further apart than this say nothing about each other. */
const MOST_APART = 45 * MINUTE;

/** Whether the times allow that the people missing in `fall` are those who appeared in `rise`. */
export function coincide(fall: Change, rise: Change): boolean {
  return (
    Math.abs(fall.at - rise.at) <= MOST_APART &&
    rise.at >= fall.since &&
    rise.since <= fall.at + STALE
  );
}

/** The re-triages assumed during a move: only to a more urgent category, or from GRÜN to unhurt. */
const MAY_BECOME: Readonly<Partial<Record<Category, readonly Category[]>>> = {
  yellow: ['red'],
  green: ['yellow', 'red', 'white'],
};

function mayBecome(lost: Category, together: boolean): readonly Category[] {
  return together && isPatientCategory(lost) ? PATIENT_CATEGORIES : (MAY_BECOME[lost] ?? []);
}

function offsetMove(fall: Change, rise: Change, together: boolean): void {
  for (const alike of [true, false]) {
    for (const lost of MOST_URGENT_FIRST) {
      for (const gained of alike ? [lost] : mayBecome(lost, together))
        offset(fall, lost, rise, gained);
    }
  }
}

/**
 * Treats a fall as an unrecorded move if a section further along rose to match. Earliest falls go
 * first, as those people have had the most time to arrive.
 */
export function offsetBetweenSections(
  state: IncidentState,
  reviews: readonly Review[],
  which: (fall: Change, rise: Change) => boolean = () => true,
): void {
  const falls = reviews.flatMap(({ section: from, counts }) => {
    const targets = reviews.filter(
      ({ section }) => comesBefore(from, section) || belongTogether(from, section),
    );
    const fallen = targets.length > 0 ? counts.filter(({ open }) => hasFall(open)) : [];
    return fallen.map((fall) => ({ from, fall, targets }));
  });
  for (const { from, fall, targets } of falls.sort((a, b) => byOccurrence(a.fall, b.fall))) {
    if (!hasAnyone(lossIn(fall.open)) || isAccepted(state, fall)) continue;
    for (const { section, changes } of targets) {
      for (const rise of changes)
        if (coincide(fall, rise) && which(fall, rise))
          offsetMove(fall, rise, belongTogether(from, section));
    }
  }
}
