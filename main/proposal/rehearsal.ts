import { perBedCategory } from '../../shared/base/triage/categories';
import type { Candidate, Problem, Supply } from '../../shared/coordination/proposal/problem';
import { proposalWeights } from '../../shared/plans/weights';
import { URGENCIES } from '../../shared/scene/transports/urgency';

const NEEDS = ['neurosurgery', 'thoracic', 'burns', 'children', 'ventilation'];
const SECTION = 'scene';

/** Every so many have each need, so that some have none and some two. */
const needsOf = (n: number, every: number): string[] =>
  NEEDS.filter((_, index) => (n + index) % (every + index) === 0);

function supplyOf(n: number): Supply {
  const name = `Klinik ${n}`;
  const free = { red: n % 3, yellow: n % 5, green: 1 + (n % 4) };
  const minutes = 5 + ((n * 37) % 85);
  const allotted = n % 4 === 0;
  return {
    row: {
      hospital: { id: name, name, childrenOnly: false, level: 1 + (n % 3), usual: null },
      unconfirmed: {},
      lapsed: false,
      full: false,
      taken: perBedCategory(() => 0),
      expected: [],
    },
    name,
    drive: { minutes, flies: false, estimated: false, basis: 'stated' },
    flight: { minutes, flies: true, estimated: false, basis: 'stated' },
    nearest: n === 1,
    spared: n === 1,
    free,
    room: { ...free, green: free.green + Number(allotted) },
    quotas: allotted
      ? [{ sectionId: SECTION, bed: 'green', serves: 'green', count: 1, places: {} }]
      : [],
    places: new Map(needsOf(n, 2).map((need) => [need, 1])),
    ahead: perBedCategory(() => 0),
  };
}

function candidateOf(n: number, urgency: Candidate['urgency']): Candidate {
  const label = `${urgency} ${n}`;
  return {
    urgency,
    sectionId: SECTION,
    quotaSectionId: SECTION,
    count: 1,
    needs: needsOf(n, 7),
    assumed: false,
    contaminated: false,
    unsure: false,
    patient: { id: label, label, reservation: undefined, hasPriority: urgency === 'priority' },
    minor: n % 9 === 0,
    flies: n % 23 === 22,
    holders: [SECTION],
    trouble: undefined,
  };
}

const series = (length: number, first: number): number[] =>
  Array.from({ length }, (_, index) => first + index);

/**
 * An invented case of 150 patients, another for each `round`. Solving it has the solver's code
 * compiled before a crew is waiting for it.
 */
export function rehearsal(round: number): Problem {
  const waiting = URGENCIES.filter((urgency) => urgency !== 'blue').flatMap((urgency, rank) =>
    series(15 * (rank + 1), round * 11).map((n) => candidateOf(n, urgency)),
  );
  return {
    eventCount: 0,
    waiting,
    heldBack: [],
    unsure: [],
    supplies: series(30, round * 7).map(supplyOf),
    weights: proposalWeights({}),
    longest: 91,
    sectionNames: new Map([[SECTION, 'Einsatzstelle']]),
  };
}
