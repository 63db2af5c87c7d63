import type { IncidentState } from '../../engine/state';
import { unsuperseded } from '../../record/origin';
import { ofKind, type PatientFact, type Triage } from './record';

export type TriageFact = PatientFact & { readonly kind: 'triaged' };

/** The order in a dispute: someone who may be alive is treated as alive, and any category beats none. */
const BY_URGENCY = ['red', 'yellow', 'blue', 'green', 'white', 'dead', null] as const;

function rankOf({ category, priority, contaminated }: Triage): number {
  return 4 * BY_URGENCY.indexOf(category) - 2 * Number(priority) - Number(contaminated);
}

/** Differing triages that stations made without knowing of each other, the most urgent first. */
export function disputedTriages(
  state: IncidentState,
  history: readonly PatientFact[],
): TriageFact[] {
  if (state.logs.size < 2) return [];
  const newest = unsuperseded(state, ofKind(history, 'triaged'));
  const differ = new Set(newest.map(({ triage }) => rankOf(triage))).size > 1;
  return differ ? newest.sort((a, b) => rankOf(a.triage) - rankOf(b.triage)) : [];
}

/** Drops the disputed triages that would override the most urgent one, until someone triages again. */
export function withUrgentHolding(
  history: readonly PatientFact[],
  [urgent]: readonly TriageFact[],
): readonly PatientFact[] {
  if (!urgent) return history;
  const place = history.indexOf(urgent);
  return history.filter(({ kind }, index) => kind !== 'triaged' || index <= place);
}
