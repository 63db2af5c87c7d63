import type { BedCategory, TransportCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import type { Fact } from '../../record/facts';
import { sumPlaces, type SpecialPlaces } from './special-places';

/** Beds of one category at one hospital that are allotted to a section and not yet used. */
export interface Quota {
  readonly sectionId: string;
  readonly bed: BedCategory;
  /** Whom they are for, which differs from `bed` for BLAU and for beds of a higher category. */
  readonly serves: TransportCategory;
  count: number;
  /** The special places that go with these beds, and never more of a kind than there are beds. */
  places: SpecialPlaces;
}

/** One step of a bed account: beds allotted, beds taken back, a patient sent or a bed held. */
export interface BedMove extends Pick<Fact, 'at' | 'order'> {
  readonly sectionId: string;
  /** Of the bed. */
  readonly category: BedCategory;
  readonly serves: TransportCategory;
  readonly change: number | 'occupies' | 'holds';
  /** Those of a patient, or those that go with an allotment. */
  readonly places: SpecialPlaces;
  readonly patientId?: string | null;
}

/** The sections whose allotments serve this one: itself, then its parent. */
export function holdersFor(state: IncidentState, sectionId: string): string[] {
  const parentId = state.sections.get(sectionId)?.parentId;
  return parentId ? [sectionId, parentId] : [sectionId];
}

function adjust(quota: Quota, beds: number, places: SpecialPlaces, sign: number): void {
  quota.count += beds;
  const change = Object.entries(places).map(([need, count]) => ({ [need]: sign * count }));
  const kept = Object.entries(sumPlaces([quota.places, ...change]));
  quota.places = Object.fromEntries(
    kept.map(([need, count]) => [need, Math.min(count, quota.count)]),
  );
}

/** The quota that a patient uses: one with their special place, then one meant for their category. */
function quotaFor(
  state: IncidentState,
  quotas: readonly Quota[],
  move: BedMove,
): Quota | undefined {
  const open = [...new Set([move.serves, move.category])].flatMap((serves) =>
    holdersFor(state, move.sectionId).flatMap((holder) =>
      quotas.filter(
        (quota) => quota.count > 0 && quota.sectionId === holder && quota.serves === serves,
      ),
    ),
  );
  return (
    open.find(({ places }) => Object.keys(move.places).some((need) => places[need])) ?? open[0]
  );
}

/** What is left of the allotments of one category of beds, after these moves in this order. */
export function quotasAfter(state: IncidentState, moves: readonly BedMove[]): Quota[] {
  const quotas: Quota[] = [];
  for (const move of moves) {
    const { sectionId, category: bed, serves, change, places } = move;
    if (typeof change !== 'number') {
      const quota = quotas.length > 0 && quotaFor(state, quotas, move);
      if (quota) adjust(quota, -1, places, -1);
      continue;
    }
    const held = quotas.filter((quota) => quota.sectionId === sectionId);
    const same = held.find((quota) => quota.serves === serves);
    if (change >= 0) {
      const quota = same ?? { sectionId, bed, serves, count: 0, places: {} };
      if (!same) quotas.push(quota);
      adjust(quota, change, places, 1);
      continue;
    }
    let left = -change;
    for (const quota of held.sort((a, b) => Number(b === same) - Number(a === same))) {
      const taken = Math.min(left, quota.count);
      adjust(quota, -taken, quota === same ? places : {}, -1);
      left -= taken;
    }
  }
  return quotas.filter(({ count }) => count > 0);
}
