import type { IncidentState } from '../../engine/state';
import { demandOf, hasList, listKey, type Demand } from '../../plans/demand';
import { forcesBeyond, type Forces } from '../../plans/forces';
import type { Level, Plan, Role } from '../../plans/plan';
import {
  isReached,
  levelNamed,
  rankOf,
  suggestLevel,
  type LevelSuggestion,
} from '../../plans/suggestion';
import type { Line } from '../../record/line';
import { applyingSituations, declaration, declaredLevel, planOf } from './alerting';
import { calledBy, callsOf } from './calls';
import { levelFigures } from './figures';

export interface LevelAdvice extends LevelSuggestion {
  /** The situation calls for more than has been declared. A suggestion never asks for less. */
  readonly raise: boolean;
}

export function levelAdvice(state: IncidentState, role: Role = 'medical'): LevelAdvice {
  const plan = planOf(state, role);
  if (!plan) return { level: undefined, reasons: [], exceeded: false, raise: false };
  const suggestion = suggestLevel(plan, levelFigures(state), applyingSituations(state));
  const { level } = suggestion;
  const higher = rankOf(plan, level?.name) > rankOf(plan, declaredLevel(state, role));
  return { ...suggestion, raise: higher && !level?.proviso };
}

/** What the declared level asks for as things stand. */
export function presentDemand(state: IncidentState, role: Role): Demand | undefined {
  const plan = planOf(state, role);
  const declared = declaration(state, role);
  const level = plan && declared && levelNamed(plan, declared.level);
  return level && demandOf(plan, level, levelFigures(state), declared.lists);
}

/** What `level` would ask for. If no figure has reached it yet, its first service's list applies. */
export function demandAt(state: IncidentState, plan: Plan, level: Level): Demand {
  const figures = levelFigures(state);
  const calledFor =
    level.thresholds.some((threshold) => isReached(threshold, figures)) ||
    level.situations.some((situation) => applyingSituations(state).includes(situation));
  const assumed = calledFor ? [] : level.thresholds.filter(hasList).slice(0, 1);
  return demandOf(plan, level, figures, [
    ...(declaration(state, plan.role)?.lists ?? []),
    ...assumed.map((threshold) => listKey({ level, threshold })),
  ]);
}

/** What has been called so far, by any level or by the keyword. What is alerted is never called back. */
export function forcesCalled(state: IncidentState, plan: Plan): Forces {
  return calledBy(state, plan, callsOf(state, plan));
}

/** What has become due within the declared level since it was declared. */
export function forcesUncalled(state: IncidentState, plan: Plan): Forces {
  return forcesBeyond(presentDemand(state, plan.role)?.forces ?? {}, forcesCalled(state, plan));
}

/** The open requests made together with a level's declaration. */
export function levelRequests(state: IncidentState, role: Role): Line[] {
  const plan = planOf(state, role);
  return plan ? callsOf(state, plan).flatMap(({ open }) => open ?? []) : [];
}
