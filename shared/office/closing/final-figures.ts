import { counted, joined, sentences } from '../../base/text/phrases';
import {
  patientsIn,
  perCountKey,
  TRANSPORT_CATEGORIES,
  type Counts,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { countedDead, unconfirmedDeaths } from '../../scene/deaths/deaths';
import { theDead } from '../../scene/patients/in-care';
import { SCENE } from '../../scene/sections/section';
import { figureOf, presentSituation } from '../../scene/situation/figures';
import { overallCounts } from '../../scene/situation/totals';
import { transports } from '../../scene/transports/departure';

/** Those who have left for a hospital. Nobody leaves as SCHWARZ or WEISS. */
export function transportedCounts(state: IncidentState): Omit<Counts, 'dead' | 'white'> {
  const priority = transports(state).filter(({ departure }) => departure.priority).length;
  return { ...presentSituation(state).transported, priority };
}

/** Everyone of the incident, as each form that states a total prints it. TP includes those who left. */
export function incidentCounts(state: IncidentState): Counts {
  const counts = overallCounts(presentSituation(state));
  return { ...counts, priority: counts.priority + transportedCounts(state).priority };
}

/** The part of the totals that is only estimated. Its patients add up to the situation's `estimated`. */
export function estimatedCounts(state: IncidentState): Counts {
  const { counts, cards } = figureOf(state, SCENE);
  const estimate = perCountKey((key) => Math.max(0, counts[key] - cards[key]));
  // A card beyond the estimate of its category is one of those estimated in another.
  let surplus = patientsIn(estimate) - presentSituation(state).estimated;
  for (const category of TRANSPORT_CATEGORIES.toReversed()) {
    const taken = Math.min(surplus, estimate[category]);
    estimate[category] -= taken;
    surplus -= taken;
  }
  return estimate;
}

export interface Deaths {
  readonly total: number;
  readonly foundDead: number;
  readonly diedInCare: number;
  /** They still count as transported, in the category that they left with. */
  readonly diedAfterLeaving: number;
  /** Of `total`, with no physician's finding on record. */
  readonly unconfirmed: number;
  /** Of `total`, known only from the estimate. */
  readonly estimated: number;
}

/** Where cards and counts disagree, the higher figure holds. */
export function deathsOf(state: IncidentState): Deaths {
  const { died } = presentSituation(state);
  const cards = theDead(state);
  const diedAfterLeaving = cards.filter(({ transport }) => transport).length;
  const here = Math.max(incidentCounts(state).dead, died, cards.length - diedAfterLeaving);
  const total = here + diedAfterLeaving;
  const open = unconfirmedDeaths(state);
  const confirmed = cards.length - open.cards.length + countedDead(state).total - open.withoutCard;
  return {
    total,
    foundDead: here - died,
    diedInCare: died,
    diedAfterLeaving,
    unconfirmed: total - confirmed,
    estimated: estimatedCounts(state).dead,
  };
}

/** Empty if nobody has died. */
export function describeDeaths(deaths: Deaths): string {
  const { total, foundDead, diedInCare, diedAfterLeaving, unconfirmed, estimated } = deaths;
  if (total === 0) return '';
  const parts = joined([
    `${foundDead} tot aufgefunden`,
    `${diedInCare} in der Versorgung verstorben`,
    diedAfterLeaving > 0 && `${diedAfterLeaving} nach dem Abtransport verstorben`,
  ]);
  return sentences([
    `Es gab ${counted(total, 'Todesfall', 'Todesfälle')}${estimated > 0 ? ` (davon ${estimated} geschätzt)` : ''}: ${parts}`,
    unconfirmed > 0
      ? `In ${counted(unconfirmed, 'Fall', 'Fällen')} ist keine ärztliche Feststellung des Todes vermerkt`
      : 'Jeder Tod ist ärztlich festgestellt',
  ]);
}
