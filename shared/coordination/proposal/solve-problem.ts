import { joined } from '../../base/text/phrases';
import { sum } from '../../base/triage/categories';
import { placesFor, sumPlaces } from '../../scene/hospitals/special-places';
import { categoryOf } from '../../scene/transports/urgency';
import { modelOf } from './model';
import { offersFor } from './offers';
import type { Candidate, Problem } from './problem';
import type { Solver } from './programme';
import type { Part, Proposal } from './proposal';
import { DECONTAMINATION_FIRST, Explainer, requestFor } from './reasons';
import { routesOf } from './routes';
import { distributionOf, type Seat } from './seats';
import { confirmationRequest } from './unconfirmed-beds';

function partOf(
  entry: Candidate,
  count: number,
  reason: string,
  unmet: readonly string[] = [],
): Part {
  return {
    count,
    priority: entry.urgency === 'priority',
    needs: [...entry.needs],
    unmet: [...unmet],
    reason,
  };
}

function whoOf(
  { patient, sectionId, urgency }: Candidate,
  parts: Part[],
): Proposal['unplaced'][number] {
  return {
    patientId: patient?.id ?? null,
    sectionId,
    category: categoryOf(urgency),
    count: sum(parts, ({ count }) => count),
    priority: sum(parts, ({ count, priority }) => (priority ? count : 0)),
    reason: parts[0]?.reason ?? '',
    parts,
  };
}

const holderOf = ({ entry, quota }: Seat): string => quota?.sectionId ?? entry.quotaSectionId;

/** A section's counted patients of one category make one line for each allotment that it takes. */
function lineKey(seat: Seat): string {
  const { entry, supply, bed } = seat;
  const who = entry.patient?.id ?? `${entry.sectionId}/${holderOf(seat)}`;
  return [who, categoryOf(entry.urgency), bed, supply.row.hospital.id].join('/');
}

/** The best distribution of all who wait, by the order of aims in docs/rules.md. */
export async function solveProblem(problem: Problem, solve: Solver): Promise<Proposal> {
  const { choices, programme } = modelOf(problem, routesOf(problem));
  const distribution = distributionOf(
    problem,
    choices,
    programme.length > 0 ? await solve(programme) : [],
  );
  const { seats, unplaced } = distribution;
  const explain = new Explainer(distribution);
  const { offers, lacking } = offersFor(distribution);

  const lines = [...Map.groupBy(seats, lineKey).values()].flatMap((alike) => {
    const [first] = alike;
    if (!first) return [];
    const parts = alike.map((seat) =>
      partOf(seat.entry, seat.count, explain.placed(seat), seat.unmet),
    );
    const met = parts.map(({ needs, unmet, count }) =>
      placesFor(
        needs.filter((need) => !unmet.includes(need)),
        count,
      ),
    );
    return {
      ...whoOf(first.entry, parts),
      hospitalId: first.supply.row.hospital.id,
      bed: first.bed,
      ...(!first.entry.patient && { holderId: holderOf(first), special: sumPlaces(met) }),
    };
  });
  const wanting = [...unplaced, ...lacking];
  const contaminated = problem.heldBack.filter(({ urgency }) => urgency !== 'blue');
  return {
    lines,
    unplaced: [
      ...unplaced.map(([entry, count]) =>
        whoOf(entry, [partOf(entry, count, explain.unplaced(entry))]),
      ),
      ...contaminated.map((entry) =>
        whoOf(entry, [partOf(entry, entry.count, DECONTAMINATION_FIRST)]),
      ),
    ],
    offers,
    request: joined([requestFor(wanting, seats), confirmationRequest(problem, wanting)], ' '),
    eventCount: problem.eventCount,
  };
}
