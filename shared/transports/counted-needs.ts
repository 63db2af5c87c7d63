import type { OpenAllotment } from '../hospitals/allotments';
import type { SpecialPlaces } from '../hospitals/special-places';
import { sum } from '../triage/categories';
import { categoryOf, URGENCIES, type Urgency } from './urgency';

/** Patients of a count who are alike in urgency and needs. */
export interface Share {
  readonly urgency: Urgency;
  readonly count: number;
  readonly needs: readonly string[];
  /** The section has not said in which category the needs are. */
  readonly assumed: boolean;
}

/** Gives `need` to up to `count` of those who `qualify`, the first in `shares` first. */
function give(
  shares: Share[],
  need: string,
  count: number,
  assumed: boolean,
  qualify: (share: Share) => boolean,
): number {
  let left = count;
  for (const share of shares.filter((other) => !other.needs.includes(need) && qualify(other))) {
    const given = Math.min(left, share.count);
    if (given <= 0) break;
    const needy = {
      ...share,
      count: given,
      needs: [...share.needs, need],
      assumed: share.assumed || assumed,
    };
    const rest = given < share.count ? [{ ...share, count: share.count - given }] : [];
    shares.splice(shares.indexOf(share), 1, needy, ...rest);
    left -= given;
  }
  return count - left;
}

/**
 * A count names special beds and not who needs them. A special place that the section holds says
 * in which category. Otherwise they go to the most urgent, one each as far as ROT and GELB reach.
 */
export function shareNeeds(
  counts: Readonly<Record<Urgency, number>>,
  needed: SpecialPlaces,
  allotments: readonly OpenAllotment[],
): Share[] {
  const shares = URGENCIES.filter((urgency) => counts[urgency] > 0).map((urgency): Share => ({
    urgency,
    count: counts[urgency],
    needs: [],
    assumed: false,
  }));
  const categories = new Set(shares.map(({ urgency }) => categoryOf(urgency))).size;
  const everyone = sum(shares, ({ count }) => count);
  const isSerious = ({ urgency }: Share): boolean => urgency !== 'green';
  // Whoever is ventilated is among the most urgent, whatever else they need.
  const inTurn = Object.entries(needed).sort(
    ([a], [b]) => Number(b === 'ventilation') - Number(a === 'ventilation'),
  );
  for (const [need, wanted] of inTurn) {
    let left = wanted;
    for (const { serves, places } of allotments) {
      const fits = ({ urgency }: Share): boolean => categoryOf(urgency) === serves;
      let held = Math.min(left, places[need] ?? 0);
      left -= held;
      held -= give(shares, need, held, false, (share) => fits(share) && share.needs.length === 0);
      left += held - give(shares, need, held, false, fits);
    }
    const assumed = categories > 1 && wanted < everyone;
    left -= give(
      shares,
      need,
      left,
      assumed,
      (share) => isSerious(share) && share.needs.length === 0,
    );
    left -= give(shares, need, left, assumed, isSerious);
    left -= give(shares, need, left, assumed, (share) => share.needs.length === 0);
    give(shares, need, left, assumed, () => true);
  }
  return shares;
}
