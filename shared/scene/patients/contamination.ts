import type { IncidentState } from '../../engine/state';
import { standingAt, type Patient } from './patients';
import { ofKind } from './record';

export const isContaminatedArea = (state: IncidentState, sectionId: string): boolean =>
  state.sections.get(sectionId)?.kind === 'patientenablage-kontaminiert';

/** Marked K, or in the Ablage for the contaminated with no triage that has taken a K off. */
export function isContaminated(
  state: IncidentState,
  { history }: Patient,
  asOf = Infinity,
): boolean {
  const { triage, sectionId } = standingAt(state, history, asOf);
  if (triage.contaminated || !isContaminatedArea(state, sectionId)) return triage.contaminated;
  return !ofKind(history, 'triaged').some((fact) => fact.at <= asOf && fact.triage.contaminated);
}
