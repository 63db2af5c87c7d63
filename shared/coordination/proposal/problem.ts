import { MINUTE } from '../../base/time/durations';
import { perBedCategory, type Beds, type TransportCategory } from '../../base/triage/categories';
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
import { holdersFor, type Quota } from '../../scene/hospitals/quotas';
import { troubledReservations, type Trouble } from '../../scene/hospitals/reservations';
import { CHILDREN, isMinor } from '../../scene/hospitals/suitability';
import { travelTo, type Travel } from '../../scene/hospitals/travel';
import { everyoneWaiting, personOf, type Waiting } from '../../scene/transports/queue';
import { isHelicopter } from '../../scene/vehicles/types';

/** What one hospital can still give. */
export interface Supply {
  readonly row: HospitalBeds;
  readonly name: string;
  readonly drive: Travel;
  readonly flight: Travel;
  /** Of the hospitals that take ROT at all. */
  readonly nearest: boolean;
  /** It is the nearest, or a bed is reserved there for a ROT. */
  readonly spared: boolean;
  /** Beds open to anyone. */
  readonly free: Beds;
  /** The most it takes in all, which is below free plus allotted once it has lowered its capacity. */
  readonly room: Beds;
  readonly quotas: readonly Quota[];
  /** The special places that are open to anyone. Negative where more are allotted than there are. */
  readonly places: ReadonlyMap<string, number>;
  /** Those who have just been sent there, or have a bed reserved. */
  readonly ahead: Beds;
}

/** An entry of the queue, with what decides where it can go. */
export interface Candidate extends Waiting {
  readonly minor: boolean;
  readonly flies: boolean;
  /** The sections whose allotments serve them. */
  readonly holders: readonly string[];
  /** What is wrong with the bed that they have reserved. */
  readonly trouble: Trouble | undefined;
}

/** All that a proposal needs. The state moves on while the solver runs, so it is taken beforehand. */
export interface Problem {
  /** In the order of the queue. Those whose reserved bed still fits are not among them. */
  readonly waiting: readonly Candidate[];
  /** BLAU and the contaminated, about whom a person decides. */
  readonly heldBack: readonly Candidate[];
  /** Cards beyond their section's figure. */
  readonly unsure: readonly Candidate[];
  readonly supplies: readonly Supply[];
  readonly weights: Weights;
  /** What an unknown time counts as: longer than all the others. */
  readonly longest: number;
  readonly sectionNames: ReadonlyMap<string, string>;
}

const HIGHEST_LEVEL = 3;
const UNKNOWN_LEVEL = 2;

const levelOf = ({ row }: Supply): number => row.hospital.level ?? UNKNOWN_LEVEL;

export const travelOf = (supply: Supply, { flies }: Pick<Candidate, 'flies'>): Travel =>
  flies ? supply.flight : supply.drive;

export const travelMinutes = (
  problem: Problem,
  supply: Supply,
  who: Pick<Candidate, 'flies'>,
): number => travelOf(supply, who).minutes ?? problem.longest;

export function careMinutes(
  { weights }: Problem,
  supply: Supply,
  category: TransportCategory,
): number {
  return category === 'red' ? weights.careLevel * (HIGHEST_LEVEL - levelOf(supply)) : 0;
}

export const admits = ({ row }: Supply, { minor }: Pick<Candidate, 'minor'>): boolean =>
  minor || !row.hospital.childrenOnly;

/** Every bed of a hospital for children only is a children's place. */
export const comesWithBed = ({ row }: Supply, need: string): boolean =>
  need === CHILDREN && row.hospital.childrenOnly === true;

function supplyOf(state: IncidentState, row: HospitalBeds, weights: Weights): Supply {
  const { hospital, beds, transports, expected } = row;
  // By the record's own clock, so that every station and the command line propose the same.
  const since = state.lastRecordedAt - weights.recent * MINUTE;
  const reserved = perBedCategory(
    (category) => expected.filter(({ triage }) => triage.category === category).length,
  );
  return {
    row,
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
  const everyone = everyoneWaiting(state).map((entry): Candidate => ({
    ...entry,
    minor: isMinor(personOf(entry)),
    flies: isHelicopter(entry.patient?.details.means ?? ''),
    holders: holdersFor(state, entry.quotaSectionId),
    trouble: troubledReservations(state).get(entry.patient?.id ?? ''),
  }));
  const candidates = everyone.filter(({ unsure }) => !unsure);
  const isHeldBack = ({ urgency, contaminated }: Candidate): boolean =>
    urgency === 'blue' || contaminated;
  const waiting = candidates.filter(
    (entry) => !isHeldBack(entry) && (!entry.patient?.reservation || entry.trouble),
  );
  const released = waiting.flatMap(({ trouble }) => trouble?.patient.id ?? []);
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
    waiting,
    heldBack: candidates.filter(isHeldBack),
    unsure: everyone.filter(({ unsure }) => unsure),
    supplies,
    weights,
    longest: Math.max(0, ...times) + 1,
    sectionNames: new Map([...state.sections].map(([id, { name }]) => [id, name])),
  };
}
