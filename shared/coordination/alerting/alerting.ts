import { Refusal } from '../../base/refusal';
import type { IncidentState } from '../../engine/state';
import type { Forces } from '../../plans/forces';
import type { Figures } from '../../plans/measures';
import type { Plan, Role } from '../../plans/plan';
import { latest, type Fact } from '../../record/facts';

export interface Declaration extends Fact {
  readonly planId: string;
  readonly level: string;
  /** The service lists that applied then. They stay due although their figures may fall. */
  readonly lists: readonly string[];
  readonly forces: Forces;
}

export interface UnitReport extends Fact {
  readonly unit: string;
  readonly alerted: number;
  readonly arrived: number;
}

/** Each list is sorted by occurrence. */
export interface AlertingState {
  readonly hazmatPlans: (Fact & { readonly plan: Plan })[];
  readonly levels: Declaration[];
  /** A figure that is left out follows the record. */
  readonly statedFigures: (Fact & { readonly figures: Figures; readonly recorded: Figures })[];
  /** By the situation's wording. */
  readonly notedSituations: Map<string, (Fact & { readonly applies: boolean })[]>;
  /** By role and unit. */
  readonly unitReports: Map<string, UnitReport[]>;
  /** What the crew has confirmed as alerted all at once. */
  readonly alertedForces: (Fact & { readonly role: Role; readonly forces: Forces })[];
}

export function emptyAlerting(): AlertingState {
  return {
    hazmatPlans: [],
    levels: [],
    statedFigures: [],
    notedSituations: new Map(),
    unitReports: new Map(),
    alertedForces: [],
  };
}

export function planOf(state: IncidentState, role: Role): Plan | undefined {
  return role === 'medical' ? state.plan : latest(state, state.hazmatPlans)?.plan;
}

export function requirePlan(state: IncidentState, role: Role): Plan {
  const plan = planOf(state, role);
  if (!plan) throw new Refusal('In diesem Einsatz läuft kein Gefahrstoffplan.');
  return plan;
}

export function declaration(state: IncidentState, role: Role): Declaration | undefined {
  const declarations = state.levels.filter(({ planId }) => planId === planOf(state, role)?.id);
  return latest(state, declarations);
}

export function declaredLevel(state: IncidentState, role: Role = 'medical'): string | undefined {
  return declaration(state, role)?.level;
}

export function levelTitle(role: Role, level: string): string {
  return `${role === 'hazmat' ? 'Gefahrstoff-Stufe' : 'Stufe'} ${level}`;
}

export function describeDeclaration(state: IncidentState, { planId, level }: Declaration): string {
  const isHazmat = state.hazmatPlans.some(({ plan }) => plan.id === planId);
  return levelTitle(isHazmat ? 'hazmat' : 'medical', level);
}

export function applyingSituations(state: IncidentState): string[] {
  return [...state.notedSituations]
    .filter(([, facts]) => latest(state, facts)?.applies)
    .map(([situation]) => situation);
}

export const unitKey = (role: Role, unit: string): string => `${role}/${unit}`;
