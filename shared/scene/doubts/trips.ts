import { joined } from '../../base/text/phrases';
import { COUNT_LABELS } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { hospitalName } from '../hospitals/hospital';
import { incidentTime } from '../incident/incident';
import { patientById } from '../patients/patients';
import { sectionName } from '../sections/section';
import { transports, type Transport } from '../transports/departure';
import { callSignKey } from '../vehicles/vehicle';
import { ruled, type Doubt } from './doubt';
import { LATE } from './review';
import { rulingsOn, type Ruling } from './rulings';

type Pair = readonly [first: Transport, second: Transport];

/**
 * Whether an answer to a fall created this departure. Those are dated one millisecond before the
 * count.
 */
function isFromAnswer(state: IncidentState, { departure: { at, sectionId } }: Transport): boolean {
  return state.countReports.get(sectionId)?.findLast((count) => count.at <= at + 1)?.at === at + 1;
}

function mayBeOneTrip(state: IncidentState, [first, second]: Pair): boolean {
  const a = first.departure;
  const b = second.departure;
  if (a.category !== b.category) return false;
  const sameVehicle = a.vehicle === b.vehicle || callSignKey(a.vehicle) === callSignKey(b.vehicle);
  // The same vehicle twice is suspect, except for GRÜN, who share one. A bare "RTW" identifies no
  // vehicle.
  const twice = sameVehicle && /\d/.test(a.vehicle) && a.category !== 'green';
  const reportedSince =
    a.sectionId === b.sectionId &&
    a.hospitalId === b.hospitalId &&
    (sameVehicle || a.vehicle === '' || b.vehicle === '') &&
    isFromAnswer(state, first) &&
    !isFromAnswer(state, second);
  if (!twice && !reportedSince) return false;
  return !rulingsOn(state, a.id).some(
    (ruling) => ruling.verdict === 'two-trips' && ruling.otherId === b.id,
  );
}

/** Pairs of transports that may be one trip, each pair in the order of entry. */
function pairsIn(state: IncidentState): Pair[] {
  const all = transports(state);
  const paired = new Set<Transport>();
  const uncarded = all.filter(({ patientId }) => patientId === null);
  const pairs: Pair[] = [];
  let uncardedSoFar = 0;
  all.forEach((transport, index) => {
    // Two that both have a card are two trips.
    const hasCard = transport.patientId !== null;
    if (!hasCard) uncardedSoFar++;
    const others = hasCard ? uncarded : all;
    for (let next = hasCard ? uncardedSoFar : index + 1; !paired.has(transport); next++) {
      const other = others[next];
      if (!other || other.departure.at - transport.departure.at > LATE) break;
      const pair: Pair =
        transport.departure.order < other.departure.order ? [transport, other] : [other, transport];
      if (paired.has(other) || !mayBeOneTrip(state, pair)) continue;
      paired.add(transport).add(other);
      pairs.push(pair);
    }
  });
  return pairs;
}

function describeTrip(
  state: IncidentState,
  { departure, patientId }: Transport,
  count: number,
): string {
  const { at, category, vehicle, hospitalId } = departure;
  const who =
    (count === 1 && patientById(state, patientId)?.label) || `${count} ${COUNT_LABELS[category]}`;
  return joined(
    [
      incidentTime(state, at),
      who,
      vehicle && `mit ${vehicle}`,
      `nach ${hospitalName(state, hospitalId)}`,
    ],
    ' ',
  );
}

/** One trip may have been entered twice: by the section and by the vehicle, or without and with its card. */
export function sameTripDoubts(state: IncidentState): Doubt[] {
  const together = Map.groupBy(pairsIn(state), (pair) =>
    pair.map(({ departure: { at, sectionId, category } }) => [at, sectionId, category]).join(),
  );
  return [...together.values()].flatMap((pairs): Doubt[] => {
    const [first, second] = pairs[0] ?? [];
    if (!first || !second) return [];
    const { sectionId, id } = first.departure;
    // The entry that says more is kept: the one with a card, or else the vehicle's own report.
    const same = pairs.map(([a, b]): Ruling => {
      const [kept, dropped] = a.patientId === null ? [b, a] : [a, b];
      return { verdict: 'same-trip', about: dropped.departure.id, keptId: kept.departure.id };
    });
    const two = pairs.map(([a, b]): Ruling => ({
      verdict: 'two-trips',
      about: a.departure.id,
      otherId: b.departure.id,
    }));
    return [
      {
        key: `same-trip/${id}/${second.departure.id}`,
        kind: 'same-trip',
        sectionId,
        at: Math.max(first.departure.at, second.departure.at),
        text: `Aus ${sectionName(state, sectionId)} sind zwei Abfahrten erfasst: ${describeTrip(state, first, pairs.length)} und ${describeTrip(state, second, pairs.length)}. Ist das dieselbe Fahrt?`,
        answers: [
          ruled('same-trip', 'Dieselbe Fahrt', same),
          ruled('another-one', 'Nein, zwei Fahrten', two),
        ],
      },
    ];
  });
}
