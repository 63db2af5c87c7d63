import type { IncidentState } from '../../engine/state';
import { latest, type Fact } from '../../record/facts';

/** The doctrine asks for regular triage and names no interval, so the LNA can change this one. */
const USUAL_MINUTES = 30;

export interface RetriageState {
  /** When everyone in a section was triaged again. By section, each list by occurrence. */
  readonly triageRounds: Map<string, Fact[]>;
  readonly retriageIntervals: (Fact & { readonly minutes: number })[];
}

export function emptyRetriage(): RetriageState {
  return { triageRounds: new Map(), retriageIntervals: [] };
}

/** 0 where the LNA wants no reminder. */
export function retriageMinutes(state: IncidentState): number {
  return latest(state, state.retriageIntervals)?.minutes ?? USUAL_MINUTES;
}
