import { categoryOf, URGENCIES, type Urgency, type Waiting } from '../transports/queue';
import { sum } from '../triage/categories';
import { needsOf, quotaOf, type Offer, type Problem } from './problem';
import type { Programme } from './programme';

/** Patients who are alike to the solver: of one urgency, with the same special needs. */
export interface Group {
  readonly key: string;
  readonly urgency: Urgency;
  readonly needs: readonly string[];
  readonly members: readonly Waiting[];
}

/** How many of a group go to a hospital: on free beds, or on one section's allotment there. */
export interface Route {
  readonly group: Group;
  readonly offer: Offer;
  readonly quotaSectionId?: string;
}

export function groupsOf({ waiting }: Problem): Group[] {
  const alike = Map.groupBy(waiting, (entry) =>
    JSON.stringify([entry.urgency, needsOf(entry).toSorted()]),
  );
  return [...alike].flatMap(([key, members]) => {
    const [first] = members;
    return first ? [{ key, urgency: first.urgency, needs: needsOf(first), members }] : [];
  });
}

export function routesOf(groups: readonly Group[], offers: readonly Offer[]): Route[] {
  return groups.flatMap((group) => {
    const category = categoryOf(group.urgency);
    const sections = [
      ...new Map(group.members.map((entry) => [entry.quotaSectionId, entry])).values(),
    ];
    return offers
      .filter(
        ({ room, places }) => room[category] > 0 && group.needs.every((need) => places.get(need)),
      )
      .flatMap((offer): Route[] => [
        ...sections
          .filter((entry) => quotaOf(offer, entry) > 0)
          .map(({ quotaSectionId }) => ({ group, offer, quotaSectionId })),
        ...(offer.free[category] > 0 ? [{ group, offer }] : []),
      ]);
  });
}

const size = (members: readonly Waiting[]): number => sum(members, ({ count }) => count);

function limitsOf(routes: readonly Route[]): Programme['limits'] {
  const limits = new Map<string, Programme['limits'][number]>();
  routes.forEach(({ group, offer, quotaSectionId }, column) => {
    const draws = (key: string, limit: () => number): void => {
      const row = limits.get(key) ?? { columns: [], limit: limit() };
      row.columns.push(column);
      limits.set(key, row);
    };
    const category = categoryOf(group.urgency);
    const { hospital, beds } = offer.row;
    draws(`patients ${group.key}`, () => size(group.members));
    for (const need of group.needs)
      draws(`place ${hospital.id} ${need}`, () => offer.places.get(need) ?? 0);
    if (quotaSectionId === undefined) {
      draws(`free ${hospital.id} ${category}`, () => offer.free[category]);
      return;
    }
    const own = (): Waiting[] =>
      group.members.filter((entry) => entry.quotaSectionId === quotaSectionId);
    draws(`section ${group.key} ${quotaSectionId}`, () => size(own()));
    draws(
      `quota ${hospital.id} ${category} ${quotaSectionId}`,
      () => beds[category].allottedBySection.get(quotaSectionId) ?? 0,
    );
    // Only an overbooked hospital has less room than allotments, and it has no free beds.
    draws(`room ${hospital.id} ${category}`, () => offer.room[category]);
  });
  return [...limits.values()];
}

type Cost = (route: Route) => number;
const forUrgency =
  (urgency: Urgency, cost: Cost): Cost =>
  (route) =>
    route.group.urgency === urgency ? cost(route) : 0;
const driving: Cost = ({ offer }) => offer.cost;

/** The order of doctrine. The last only breaks ties, in favour of beds that are already allotted. */
const AIMS: readonly Cost[] = [
  ...URGENCIES.map((urgency) => forUrgency(urgency, () => -1)),
  forUrgency('priority', driving),
  forUrgency('red', driving),
  forUrgency('yellow', driving),
  forUrgency('green', ({ offer }) => Number(offer.nearest)),
  forUrgency('green', driving),
  ({ quotaSectionId }) => (quotaSectionId === undefined ? 0 : -1),
];

export function programmeOf(routes: readonly Route[]): Programme {
  const objectives = AIMS.map((aim) => {
    const costs = routes.map(aim);
    const columns = costs.flatMap((cost, column) => (cost === 0 ? [] : [column]));
    return { columns, costs: costs.filter((cost) => cost !== 0) };
  });
  return {
    columns: routes.length,
    limits: limitsOf(routes),
    objectives: objectives.filter(({ columns }) => columns.length > 0),
  };
}
