import { sum } from '../../base/triage/categories';
import type { OpenAllotment } from '../hospitals/allotments';
import type { SpecialPlaces } from '../hospitals/special-places';
import { CHILDREN } from '../hospitals/suitability';
import type { Patient } from '../patients/patients';
import { categoryOf, type Urgency } from './urgency';

/** Patients who are alike in urgency and needs. */
interface Share {
  readonly patient: Patient | undefined;
  readonly urgency: Urgency;
  readonly count: number;
  readonly needs: readonly string[];
  /** The section has not said in which category the needs are. */
  readonly assumed: boolean;
}

/** Gives `need` to up to `count` of those who `qualify`, the first in `shares` first. */
function give<Item extends Share>(
  shares: Item[],
  need: string,
  count: number,
  assumed: boolean,
  qualify: (share: Item) => boolean,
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
 * Assigns a count's special needs to patients, since the count does not say whose they are. An
 * allotted special place gives the category. Otherwise the most urgent get them: ROT and GELB
 * without a card, then with one, then GRÜN. Within a category they are spread over different
 * patients.
 */
export function shareNeeds<Item extends Share>(
  waiting: readonly Item[],
  needed: SpecialPlaces,
  allotments: readonly OpenAllotment[],
  unsure: boolean,
): Item[] {
  const shares = [...waiting];
  const categories = new Set(shares.map(({ urgency }) => categoryOf(urgency))).size;
  const everyone = sum(shares, ({ count }) => count);
  for (const [need, wanted] of Object.entries(needed)) {
    let left = wanted;
    const giveTo = (most: number, assumed: boolean, category: string, carded: boolean): void => {
      const fits = ({ urgency, patient }: Item): boolean =>
        categoryOf(urgency) === category &&
        (patient !== undefined) === carded &&
        (need !== CHILDREN || typeof patient?.details.age !== 'number');
      const first = give(
        shares,
        need,
        most,
        assumed,
        (share) => fits(share) && share.needs.length === 0,
      );
      left -= first + give(shares, need, most - first, assumed, fits);
    };
    for (const { serves, places } of allotments)
      giveTo(Math.min(left, places[need] ?? 0), false, serves, false);
    const assumed = unsure || (categories > 1 && wanted < everyone);
    for (const tier of [
      ['red', 'yellow'],
      ['blue', 'green'],
    ]) {
      for (const carded of [false, true])
        for (const category of tier) giveTo(left, assumed || carded, category, carded);
    }
  }
  return shares;
}
