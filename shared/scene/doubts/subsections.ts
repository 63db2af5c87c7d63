import { describeCounts, noCounts, sumCounts, type Counts } from '../../base/triage/categories';
import { everyoneIn, excess, gainIn, sameCounts } from '../../base/triage/differences';
import type { IncidentState } from '../../engine/state';
import { byOccurrence } from '../../record/facts';
import { incidentTime } from '../incident/incident';
import type { CountChange } from '../situation/account';
import { ruled, type Doubt } from './doubt';
import type { Review } from './review';
import { isRuled } from './rulings';

/** The share of a count by which its subsections may lag behind it, or be ahead. */
const LAG = 0.25;

export function looksLikeSum(stated: Counts, subsections: Counts | undefined): boolean {
  if (!subsections || everyoneIn(subsections) === 0) return false;
  const more = excess(stated, subsections);
  const fewer = excess(subsections, stated);
  return Math.max(everyoneIn(more), everyoneIn(fewer)) <= LAG * everyoneIn(stated);
}

/** What the subsections added up to at the count, or after any of their reports since. */
function sumsSince(count: CountChange, subsections: readonly Review[]): Counts[] {
  const sums = [count.subsections ?? noCounts()];
  const later = subsections.flatMap(({ account }) =>
    account.changes.filter((change) => byOccurrence(change, count) > 0),
  );
  for (const { open } of later.sort(byOccurrence))
    sums.push(sumCounts([...sums.slice(-1), gainIn(open)]));
  return sums;
}

/**
 * Asks whether a parent section's count is the sum of its subsections, which would count people
 * twice.
 */
export function subsectionDoubts(
  state: IncidentState,
  { section, counts }: Review,
  reviews: readonly Review[],
): Doubt[] {
  const count = counts.at(-1);
  if (!count?.subsections || count.isSum || isRuled(state, count.id, 'own-people')) return [];
  const { id: about, at, stated, expected } = count;
  const earlier = counts.slice(0, -1);
  const unchanged = sameCounts(stated, expected);
  if (unchanged && earlier.some(({ id }) => isRuled(state, id, 'own-people'))) return [];
  const subsections = reviews.filter((other) => other.section.parentId === section.id);
  const fitting = sumsSince(count, subsections).findLast((total) => looksLikeSum(stated, total));
  const usual = earlier.some(({ isSum }) => isSum) && everyoneIn(excess(stated, expected)) > 0;
  // Subsections that have not all reported, or not lately, add up to less in every category.
  const covers =
    everyoneIn(count.subsections) > 0 &&
    everyoneIn(excess(count.subsections, stated)) === 0 &&
    !earlier.some(({ id }) => isRuled(state, id, 'own-people'));
  if (!fitting && !usual && !covers) return [];
  Object.assign(count.open, noCounts());
  const theirs = describeCounts(fitting ?? count.subsections) || 'niemanden';
  return [
    {
      key: `subsections/${about}`,
      kind: 'subsections',
      sectionId: section.id,
      at,
      text: `${section.name} meldet um ${incidentTime(state, at)} ${describeCounts(stated)}, die Unterabschnitte zusammen ${theirs}. Zählen sie doppelt?`,
      answers: [
        ruled('their-sum', 'Das ist die Summe', [{ verdict: 'sum-of-subsections', about }]),
        ruled('own-people', 'Eigene Patienten', [{ verdict: 'own-people', about }]),
      ],
    },
  ];
}
