import { rankOf, suggestLevel, type LevelSuggestion } from '../plans/plan';
import { latest } from '../record/facts';
import type { IncidentState } from '../record/state';
import { presentSituation } from './figures';

export function declaredLevel(state: IncidentState): string | undefined {
  return latest(state, state.levels)?.level;
}

export interface LevelAdvice extends LevelSuggestion {
  /** The numbers call for more than has been declared. A suggestion never asks for less. */
  readonly raise: boolean;
}

export function levelAdvice(state: IncidentState): LevelAdvice {
  const { plan } = state;
  const suggestion = suggestLevel(plan, presentSituation(state).patients);
  const raise = rankOf(plan, suggestion.level?.name) > rankOf(plan, declaredLevel(state));
  return { ...suggestion, raise };
}
