import type { IncidentState } from '../../engine/state';
import {
  addedForces,
  amountOf,
  forcesBeyond,
  greaterForces,
  type Forces,
} from '../../plans/forces';
import { readKeyword } from '../../plans/keywords';
import type { Plan } from '../../plans/plan';
import { rankOf } from '../../plans/suggestion';
import { submissionIdOf } from '../../record/event';
import { standing, stands, type Fact } from '../../record/facts';
import type { Line } from '../../record/line';
import { firstVersionOf } from '../../scene/logbook/handling';
import { completionOf } from '../../scene/logbook/orders';
import type { Declaration } from './alerting';

/** A level's declaration, and what became of the request that was made with it. */
export interface Call {
  readonly level: string;
  readonly forces: Forces;
  /** All that had been called with it, and the part of that which it added. */
  readonly total: Forces;
  readonly added: Forces;
  readonly open: Line | undefined;
  readonly done: Fact | undefined;
}

/** A request is the event right after its declaration, or a correction of that. */
function requestOf(state: IncidentState, declaration: Declaration): Line | undefined {
  const id = declaration.id.replace(/\d+$/, (index) => String(Number(index) + 1));
  return state.orders.find(
    (order) => firstVersionOf(state, order.id) === id && stands(state, order),
  );
}

const keywordForces = (state: IncidentState, plan: Plan): Forces =>
  readKeyword(plan, state.details.keyword)?.forces ?? {};

/**
 * A request that was withdrawn has called nothing, and one that stands counts even if its level is
 * struck. A declaration without a request counts only if it went beyond what was asked for by then.
 */
export function callsOf(state: IncidentState, plan: Plan): Call[] {
  let total = keywordForces(state, plan);
  const calls: Call[] = [];
  const withdrawn: { readonly forces: Forces; readonly order: number }[] = [];
  for (const declaration of state.levels.filter(({ planId }) => planId === plan.id)) {
    const { level, forces } = declaration;
    const request = requestOf(state, declaration);
    const done = request && completionOf(state, request);
    const askedByThen = withdrawn
      .filter(({ order }) => order > declaration.order)
      .reduce((all, other) => greaterForces(all, other.forces), total);
    const goesBeyond = Object.keys(forcesBeyond(forces, askedByThen)).length > 0;
    if (done?.withdrawn) withdrawn.push({ forces, order: done.order });
    else if (request || (goesBeyond && stands(state, declaration))) {
      const added = forcesBeyond(forces, total);
      total = greaterForces(total, forces);
      calls.push({ level, forces, total, added, open: done ? undefined : request, done });
    }
  }
  return calls;
}

/** What these calls and the keyword have called between them. */
export function calledBy(state: IncidentState, plan: Plan, calls: readonly Call[]): Forces {
  return calls.map(({ forces }) => forces).reduce(greaterForces, keywordForces(state, plan));
}

/**
 * The calls for more than `level` that are still open. One that a later, confirmed request builds on
 * is not among them.
 */
export function callsAbove(plan: Plan, calls: readonly Call[], level: string): Call[] {
  return calls
    .slice(calls.findLastIndex(({ done }) => done) + 1)
    .filter((call) => call.open && rankOf(plan, call.level) > rankOf(plan, level));
}

/**
 * What goes when a level's line is struck: its request while that is open, and the withdrawals that
 * it made. A request stays as long as a later declaration builds on it.
 */
export function lapsingWithLevel(state: IncidentState, lineId: string): string[] {
  const struck = state.levels.find(({ id }) => id === lineId);
  const ofPlan = state.levels.filter(({ planId }) => planId === struck?.planId);
  const inForce = ofPlan.findLastIndex((other) => other !== struck && stands(state, other));
  const lapsed = ofPlan.slice(inForce + 1);
  if (!struck || !lapsed.includes(struck)) return [];
  const withdrawals = [...state.completions.values()].flat().filter(({ withdrawn }) => withdrawn);
  const requests = lapsed.flatMap((declaration) => requestOf(state, declaration) ?? []);
  const isConfirmed = (request: Line): boolean => {
    const done = completionOf(state, request);
    return done !== undefined && !done.withdrawn;
  };
  // As in `callsAbove`, a confirmed request keeps those before it.
  const unconfirmed = requests.slice(requests.findLastIndex(isConfirmed) + 1);
  const submissions = lapsed.map(({ id }) => submissionIdOf(id));
  const undone =
    unconfirmed.length === requests.length
      ? withdrawals.filter(({ id }) => submissions.includes(submissionIdOf(id)))
      : [];
  return [...unconfirmed, ...undone].map(({ id }) => id);
}

export type Confirmation = Fact & { readonly forces: Forces };

/**
 * How many of each unit were confirmed as alerted, and when. A request that is done confirms its
 * level's forces, but for those which earlier requests still ask for.
 */
export function confirmations(state: IncidentState, plan: Plan): Confirmation[] {
  const byHand = standing(state, state.alertedForces).filter(({ role }) => role === plan.role);
  let awaited: Forces = {};
  let confirmed: Forces = {};
  const byRequest: Confirmation[] = [];
  for (const { total, added, open, done } of callsOf(state, plan)) {
    if (open) awaited = addedForces(awaited, added);
    if (!done) continue;
    const forces = forcesBeyond(total, awaited);
    const news = Object.entries(forces).filter(
      ([unit, count]) => count > amountOf(confirmed, unit),
    );
    byRequest.push({ ...done, forces: Object.fromEntries(news) });
    confirmed = forces;
  }
  return [...byHand, ...byRequest];
}
