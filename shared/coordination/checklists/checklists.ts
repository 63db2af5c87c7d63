import { isPosition, type Position } from '../../base/positions';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { amountOf, type Forces } from '../../plans/forces';
import { MEASURE_LABELS, serviceOf } from '../../plans/measures';
import {
  PLACEHOLDER,
  radioGroupFor,
  roleSchema,
  type Checklist,
  type ChecklistPlace,
  type Plan,
  type Role,
  type Step,
} from '../../plans/plan';
import { rankOf } from '../../plans/suggestion';
import { latest } from '../../record/facts';
import { view } from '../../record/view';
import { incidentTime } from '../../scene/incident/incident';
import { formedSections, type Section } from '../../scene/sections/section';
import { presentDemand } from '../alerting/advice';
import { levelTitle, planOf } from '../alerting/alerting';
import { initialsOf, stepKey, type Tick } from './tick';

export interface Item extends Step {
  readonly scope: string;
  /** Undefined while the step is open. */
  readonly tick: Tick | undefined;
}

export interface WorkList {
  readonly key: string;
  readonly title: string;
  readonly note: string;
  readonly role: Role;
  readonly place: ChecklistPlace | 'section';
  readonly section?: Section;
  /** It comes with the declared level. */
  readonly ofLevel?: true;
  readonly items: readonly Item[];
}

function tickOf(state: IncidentState, key: string): Tick | undefined {
  const tick = latest(state, state.ticks.get(key) ?? []);
  return tick?.outcome === 'reopened' ? undefined : tick;
}

function itemsOf(
  state: IncidentState,
  scope: string,
  steps: readonly Step[],
  forces?: Forces,
): Item[] {
  const valueOf = (_placeholder: string, name: string): string =>
    forces ? String(amountOf(forces, name)) : radioGroupFor(state.plan, name);
  return steps.map((step) => {
    const wording = step.text.replace(PLACEHOLDER, valueOf).replace(/ (?=[ ,.;)]|$)/g, '');
    const text = joined([step.number && `Nr. ${step.number}`, wording], ': ');
    return { ...step, scope, text, tick: tickOf(state, stepKey({ scope, text })) };
  });
}

/** The lists of the declared level, and what was ticked in lists that no longer apply. */
function levelLists(state: IncidentState, plan: Plan): WorkList[] {
  const { role } = plan;
  const prefix = `${role}-level/`;
  const demand = presentDemand(state, role);
  const rank = rankOf(plan, demand?.level.name);
  const levels = plan.levels.filter(
    (_, index) => index === rank || (plan.cumulative && index < rank),
  );
  const present = [
    ...levels.map(({ name, steps, forces }) => ({
      title: levelTitle(role, name),
      items: itemsOf(state, prefix, steps, forces),
    })),
    ...(demand?.lists ?? []).map(({ level, threshold: { measure, title, steps, forces } }) => ({
      title: title ?? `${MEASURE_LABELS[measure]}, Stufe ${level.name}`,
      items: itemsOf(state, prefix + serviceOf(measure), steps, forces),
    })),
  ];
  const shown = new Set(present.flatMap(({ items }) => items.map(stepKey)));
  const earlier = [...state.ticks.keys()]
    .filter((key) => key.startsWith(prefix) && !shown.has(key))
    .flatMap((key) => tickOf(state, key) ?? [])
    .map((tick) => ({ scope: tick.scope, text: tick.text, tick }));
  return [...present, { title: 'Aus früheren Stufen', items: earlier }]
    .filter(({ items }) => items.length > 0)
    .map((list) => ({
      ...list,
      key: prefix + list.title,
      note: '',
      role,
      place: 'level',
      ofLevel: true,
    }));
}

function listsOf(state: IncidentState, role: Role, checklist: Checklist): WorkList[] {
  const { title, note, steps } = checklist;
  const list = (key: string): Omit<WorkList, 'place'> => ({
    key,
    title,
    note,
    role,
    items: itemsOf(state, key, steps),
  });
  const places = checklist.for.filter(
    (place) => isPosition(place) || ['lebe', 'cbrn', 'level'].includes(place),
  );
  const sections = formedSections(state).filter(({ kind }) =>
    checklist.for.some((place) => place === kind),
  );
  return [
    ...places.map((place) => ({ ...list(`${role}/${title}`), place })),
    ...sections.map((section) => ({
      ...list(`${section.id}/${title}`),
      title: `${section.name} (${title})`,
      place: 'section' as const,
      section,
    })),
  ];
}

/** A list that serves several positions appears once for each, and shares its ticks. */
export const allChecklists = view((state): readonly WorkList[] =>
  roleSchema.options.flatMap((role) => {
    const plan = planOf(state, role);
    if (!plan) return [];
    return [
      ...levelLists(state, plan),
      ...plan.checklists.flatMap((checklist) => listsOf(state, role, checklist)),
    ];
  }),
);

/** A position's own lists, then those of the sections. */
export function checklistsAt(state: IncidentState, position: Position): WorkList[] {
  return [position, 'section'].flatMap((wanted) =>
    allChecklists(state).filter(({ place }) => place === wanted),
  );
}

export function progressOf(items: readonly Item[]): string {
  return `${items.filter(({ tick }) => tick).length}/${items.length}`;
}

export function describeTick(state: IncidentState, { at, author }: Tick): string {
  return joined([incidentTime(state, at), initialsOf(author)], ' ');
}
