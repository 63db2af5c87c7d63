import { MINUTE } from '../../base/time/durations';
import { perBedCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { proposalWeights, type Weights } from '../../plans/weights';
import {
  bedBoard,
  bedsOf,
  nearestForRed,
  quotasOf,
  type HospitalBeds,
} from '../../scene/hospitals/beds';
import { hospitalLabel } from '../../scene/hospitals/hospital';
import { holdersFor } from '../../scene/hospitals/quotas';
import { troubledReservations } from '../../scene/hospitals/reservations';
import { isMinor } from '../../scene/hospitals/suitability';
import { travelTo } from '../../scene/hospitals/travel';
import type { Patient } from '../../scene/patients/patients';
import { everyoneWaiting, personOf, type Waiting } from '../../scene/transports/queue';
import { isHelicopter } from '../../scene/vehicles/types';
import type { Candidate, Card, Problem, Supply, SupplyRow } from './problem';

const cardOf = ({ id, label, reservation, triage }: Patient): Card => ({
  id,
  label,
  reservation,
  hasPriority: triage.priority,
});

function rowOf({ hospital, beds, unconfirmed, lapsed, full, expected }: HospitalBeds): SupplyRow {
  const { id, name, childrenOnly, level, usual } = hospital;
  return {
    hospital: { id, name, childrenOnly, level, usual },
    unconfirmed,
    lapsed,
    full,
    taken: perBedCategory((bed) => beds[bed].allotted + beds[bed].occupied),
    expected: expected.map(cardOf),
  };
}

function candidateOf(state: IncidentState, entry: Waiting): Candidate {
  const {
    urgency,
    sectionId,
    quotaSectionId,
    count,
    needs,
    assumed,
    contaminated,
    unsure,
    patient,
  } = entry;
  const trouble = troubledReservations(state).get(patient?.id ?? '');
  return {
    urgency,
    sectionId,
    quotaSectionId,
    count,
    needs,
    assumed,
    contaminated,
    unsure,
    patient: patient && cardOf(patient),
    minor: isMinor(personOf(entry)),
    flies: isHelicopter(patient?.details.means ?? ''),
    holders: holdersFor(state, quotaSectionId),
    trouble: trouble && { text: trouble.text, bedLost: trouble.bedLost },
  };
}

function supplyOf(state: IncidentState, row: HospitalBeds, weights: Weights): Supply {
  const { hospital, beds, transports, expected } = row;
  // By the record's own clock, so that every station and the command line propose the same.
  const since = state.lastRecordedAt - weights.recent * MINUTE;
  const reserved = perBedCategory(
    (category) => expected.filter(({ triage }) => triage.category === category).length,
  );
  return {
    row: rowOf(row),
    name: hospitalLabel(state, hospital),
    drive: travelTo(state, hospital, false),
    flight: travelTo(state, hospital, true),
    nearest: nearestForRed(state).has(hospital.id),
    spared: nearestForRed(state).has(hospital.id) || reserved.red > 0,
    free: perBedCategory((bed) => Math.max(0, beds[bed].free)),
    room: perBedCategory((bed) =>
      Math.max(0, beds[bed].capacity - beds[bed].occupied - beds[bed].reserved),
    ),
    quotas: quotasOf(row),
    places: new Map(row.special.map(({ need, free }) => [need, free])),
    ahead: perBedCategory(
      (category) =>
        reserved[category] +
        transports.filter(
          ({ departure, assigned }) => departure.category === category && assigned.at >= since,
        ).length,
    ),
  };
}

export function problemOf(state: IncidentState): Problem {
  const everyone = everyoneWaiting(state).map((entry) => candidateOf(state, entry));
  const candidates = everyone.filter(({ unsure }) => !unsure);
  const isHeldBack = ({ urgency, contaminated }: Candidate): boolean =>
    urgency === 'blue' || contaminated;
  const waiting = candidates.filter(
    (entry) => !isHeldBack(entry) && (!entry.patient?.reservation || entry.trouble),
  );
  const released = waiting.flatMap(({ trouble, patient }) =>
    trouble && patient ? patient.id : [],
  );
  const weights = proposalWeights(state.plan);
  const supplies = bedBoard(state)
    .filter(({ full }) => !full)
    .map((row) =>
      supplyOf(
        state,
        released.length > 0 ? bedsOf(state, row.hospital, [], released) : row,
        weights,
      ),
    );
  const times = supplies.flatMap(({ drive, flight }) => [drive.minutes ?? 0, flight.minutes ?? 0]);
  return {
    eventCount: state.eventCount,
    waiting,
    heldBack: candidates.filter(isHeldBack),
    unsure: everyone.filter(({ unsure }) => unsure),
    supplies,
    weights,
    longest: Math.max(0, ...times) + 1,
    sectionNames: new Map([...state.sections].map(([id, { name }]) => [id, name])),
  };
}
