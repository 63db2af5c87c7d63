import type { IncidentState } from '../record/state';
import { categoryOf, type Waiting } from '../transports/queue';
import { sum } from '../triage/categories';
import { groupsOf, programmeOf, routesOf, type Route } from './model';
import { problemOf } from './problem';
import type { Solver } from './programme';
import type { Proposal } from './proposal';
import { explainer, type Seat } from './reasons';

/** Turns the solver's numbers back into people. Within a group, the first in the queue drives least. */
function seatsOf(
  routes: readonly Route[],
  values: readonly number[],
  left: Map<Waiting, number>,
): Seat[] {
  const used = routes
    .map((route, column) => ({ ...route, count: values[column] ?? 0 }))
    .filter(({ count }) => count > 0)
    // Allotted beds go first, since only their own section's patients can fill them.
    .sort(
      (a, b) =>
        Number(!a.quotaSectionId) - Number(!b.quotaSectionId) || a.offer.cost - b.offer.cost,
    );
  return used.flatMap(({ group, offer, quotaSectionId, count: beds }) =>
    group.members.flatMap((entry): Seat[] => {
      const eligible = quotaSectionId === undefined || entry.quotaSectionId === quotaSectionId;
      const count = eligible ? Math.min(beds, left.get(entry) ?? 0) : 0;
      beds -= count;
      left.set(entry, (left.get(entry) ?? 0) - count);
      return count > 0 ? [{ entry, offer, count, allotted: quotaSectionId !== undefined }] : [];
    }),
  );
}

function whoOf(entry: Waiting, count: number): Omit<Proposal['unplaced'][number], 'reason'> {
  const { patient, sectionId, urgency } = entry;
  return {
    patientId: patient?.id ?? null,
    sectionId,
    category: categoryOf(urgency),
    count,
    priority: urgency === 'priority' ? count : 0,
  };
}

/** A section's counted patients of one category make one line for each hospital, TP or not. */
function lineKey({ entry, offer }: Seat): string {
  return [
    entry.patient?.id ?? entry.sectionId,
    categoryOf(entry.urgency),
    offer.row.hospital.id,
  ].join('/');
}

/** The best distribution of all who wait, by the order of aims in docs/rules.md. */
export async function propose(state: IncidentState, solve: Solver): Promise<Proposal> {
  // The state moves on while the solver runs, so all that is needed is taken from it now.
  const { eventCount } = state;
  const problem = problemOf(state);
  const routes = routesOf(groupsOf(problem), problem.offers);
  const values = routes.length > 0 ? await solve(programmeOf(routes)) : [];

  const left = new Map(problem.waiting.map((entry) => [entry, entry.count]));
  const place = new Map(problem.waiting.map((entry, index) => [entry, index]));
  const seats = seatsOf(routes, values, left).sort(
    (a, b) => (place.get(a.entry) ?? 0) - (place.get(b.entry) ?? 0),
  );
  const unplaced = [...left].filter(([, count]) => count > 0);
  const explain = explainer(problem.offers, seats);

  const lines = [...Map.groupBy(seats, lineKey).values()].flatMap((alike) => {
    const [first] = alike;
    if (!first) return [];
    return {
      ...whoOf(
        first.entry,
        sum(alike, ({ count }) => count),
      ),
      priority: sum(alike, ({ entry, count }) => whoOf(entry, count).priority),
      hospitalId: first.offer.row.hospital.id,
      reason: explain.placed(first),
    };
  });
  return {
    lines,
    unplaced: unplaced.map(([entry, count]) => ({
      ...whoOf(entry, count),
      reason: explain.unplaced(entry),
    })),
    request: explain.request(unplaced),
    eventCount,
  };
}
