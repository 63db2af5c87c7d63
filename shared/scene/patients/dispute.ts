import type { IncidentState } from '../../engine/state';
import { unsuperseded } from '../../record/origin';
import { ofKind, type PatientFact, type Triage } from './record';

export type TriageFact = PatientFact & { readonly kind: 'triaged' };

/** Whoever may be alive is treated as alive, and any finding beats none. */
const BY_URGENCY = ['red', 'yellow', 'blue', 'green', 'white', 'dead', null] as const;

function rankOf({ category, priority, contaminated }: Triage): number {
  return 4 * BY_URGENCY.indexOf(category) - 2 * Number(priority) - Number(contaminated);
}

/** The triages that stations made in ignorance of each other and that differ, the most urgent first. */
export function disputedTriages(
  state: IncidentState,
  history: readonly PatientFact[],
): TriageFact[] {
  if (state.logs.size < 2) return [];
  const newest = unsuperseded(state, ofKind(history, 'triaged'));
  const differ = new Set(newest.map(({ triage }) => rankOf(triage))).size > 1;
  return differ ? newest.sort((a, b) => rankOf(a.triage) - rankOf(b.triage)) : [];
}

/** Until someone triages anew, what would displace the most urgent finding does not count. */
export function withUrgentHolding(
  history: readonly PatientFact[],
  [urgent]: readonly TriageFact[],
): readonly PatientFact[] {
  if (!urgent) return history;
  const place = history.indexOf(urgent);
  return history.filter(({ kind }, index) => kind !== 'triaged' || index <= place);
}
