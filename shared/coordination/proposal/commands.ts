import { z } from 'zod';
import { Refusal } from '../../base/refusal';
import { sum, usualBed } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineCommand } from '../../record/define-command';
import type { NewEvent } from '../../record/event';
import { allotmentEvent } from '../../scene/hospitals/allotment-events';
import { bedWarnings, childrenOnlyWarning } from '../../scene/hospitals/bed-warnings';
import { bedsOf, holding, quotasOf } from '../../scene/hospitals/beds';
import { requireHospital, type Hospital } from '../../scene/hospitals/hospital';
import type { BedMove, Quota } from '../../scene/hospitals/quotas';
import { troubledReservations } from '../../scene/hospitals/reservations';
import { sumPlaces } from '../../scene/hospitals/special-places';
import { bedReserved } from '../../scene/patients/events';
import { requirePatient } from '../../scene/patients/patients';
import { reservationEvent } from '../../scene/patients/reservation-event';
import { requireSection } from '../../scene/sections/section';
import { requireBedFor } from '../../scene/transports/departing';
import { isAccepted, lackingFor, stillWaits } from './acceptance';
import { grantSchema, placementSchema, type Placement } from './proposal';

const AGAIN = 'Bitte den Vorschlag neu berechnen.';

function requireWaiting(state: IncidentState, lines: readonly Placement[]): void {
  if (!lines.every((line) => stillWaits(state, line)))
    throw new Refusal(`Die wartenden Patienten haben sich geändert. ${AGAIN}`);
}

/** How many beds the same allotment has in another list. */
const countIn = (quotas: readonly Quota[], { sectionId, serves, bed }: Quota): number =>
  quotas.find(
    (other) => other.sectionId === sectionId && other.serves === serves && other.bed === bed,
  )?.count ?? 0;

function allotting(
  state: IncidentState,
  line: Placement,
  at: number,
): BedMove & { change: number } {
  const {
    category: serves,
    bed = usualBed(serves),
    holderId = line.sectionId,
    count,
    special = {},
  } = line;
  const sectionId = requireSection(state, holderId).id;
  const category = requireBedFor(serves, bed);
  return {
    at,
    order: state.eventCount,
    sectionId,
    category,
    serves,
    change: count,
    places: special,
  };
}

function reserving(state: IncidentState, hospital: Hospital, line: Placement): BedMove[] {
  const patient = requirePatient(state, line.patientId ?? '');
  const [unfit] = childrenOnlyWarning(state, hospital, patient.details);
  if (unfit) throw new Refusal(`${unfit.message} ${AGAIN}`);
  const move = holding(patient, requireBedFor(line.category, line.bed ?? usualBed(line.category)));
  return move ? [move] : [];
}

function eventOf({ id: hospitalId }: Hospital, move: BedMove): NewEvent {
  const { sectionId, category, serves, places, change, patientId } = move;
  if (typeof change !== 'number')
    return reservationEvent(patientId ?? '', { hospitalId, category: serves, bed: category });
  const direction = change < 0 ? 'taken-back' : 'allotted';
  return allotmentEvent({
    hospitalId,
    sectionId,
    category,
    serves,
    places,
    count: Math.abs(change),
    direction,
  });
}

/**
 * The events for the moves that `plan` makes at one hospital, against its beds as they are now.
 * Reservations that no longer fit give way where their beds are needed.
 */
function carryOut(
  state: IncidentState,
  hospital: Hospital,
  movingAway: readonly string[],
  plan: (released: readonly string[]) => BedMove[],
): NewEvent[] {
  const troubled = bedsOf(state, hospital)
    .expected.map(({ id }) => id)
    .filter((id) => troubledReservations(state).has(id) && !movingAway.includes(id));
  let refusal = '';
  for (const yielding of [[], troubled]) {
    const released = [...movingAway, ...yielding];
    const moves = plan(released);
    // A patient takes a bed without their special place knowingly; a section is allotted none that is gone.
    const judged = moves.map((move) => (move.change === 'holds' ? { ...move, places: {} } : move));
    const [warning] = moves.length > 0 ? bedWarnings(state, hospital, judged, released) : [];
    if (!warning) {
      const freed = yielding.filter((id) => moves.every(({ patientId }) => patientId !== id));
      return [
        ...freed.map((patientId) => bedReserved.with({ patientId, reservation: null })),
        ...moves.map((move) => eventOf(hospital, move)),
      ];
    }
    refusal = warning.message.replace(/ und wird .*/, '.');
  }
  throw new Refusal(`${refusal} ${AGAIN}`);
}

/** Patients first: they may use up their section's allotment, which the counts then top up. */
function movesFor(
  state: IncidentState,
  hospital: Hospital,
  lines: readonly Placement[],
  released: readonly string[],
  at: number,
): BedMove[] {
  const moves = lines
    .filter(
      (line) =>
        line.patientId !== null && (!isAccepted(state, line) || released.includes(line.patientId)),
    )
    .flatMap((line) => reserving(state, hospital, line));
  const before = quotasOf(bedsOf(state, hospital, moves, released));
  const counts = Map.groupBy(
    lines.filter(({ patientId }) => patientId === null),
    ({ holderId, sectionId, category, bed = usualBed(category) }) =>
      [holderId ?? sectionId, category, bed].join('/'),
  );
  for (const alike of counts.values()) {
    const line = alike.reduce((all, { count, special = {} }) => ({
      ...all,
      count: all.count + count,
      special: sumPlaces([all.special ?? {}, special]),
    }));
    const topUp = { ...allotting(state, line, at), change: 0, places: {} };
    // A second round is needed where the section's reserved patients take up the first.
    for (let round = 0; round <= state.patientRecords.size; round++) {
      const { count, special } = lackingFor(
        bedsOf(state, hospital, [...moves, topUp], released),
        line,
      );
      if (count === 0 && Object.keys(special).length === 0) break;
      topUp.change += count;
      topUp.places = sumPlaces([topUp.places, special]);
    }
    if (topUp.change > 0 || Object.keys(topUp.places).length > 0) moves.push(topUp);
  }
  // A reserved patient now takes their own section's bed, which leaves the parent's over.
  const surplus = quotasOf(bedsOf(state, hospital, moves, released)).flatMap((quota) => {
    const { sectionId, serves, bed, count } = quota;
    const wanted = sum(counts.get([sectionId, serves, bed].join('/')) ?? [], (line) => line.count);
    const change = Math.max(wanted, countIn(before, quota)) - count;
    return change < 0
      ? [{ at, order: state.eventCount, sectionId, category: bed, serves, change, places: {} }]
      : [];
  });
  return [...moves, ...surplus];
}

/** All or nothing, against the beds as they are now. A proposal never overbooks. */
export const acceptProposal = defineCommand({
  type: 'accept-proposal',
  input: z.strictObject({ lines: z.array(placementSchema).min(1) }),
  givenBy: ['command', 'transport'],
  decide(state, { lines }, { at }) {
    requireWaiting(state, lines);
    const events = [...Map.groupBy(lines, ({ hospitalId }) => hospitalId)].flatMap(
      ([hospitalId, here]) => {
        const hospital = requireHospital(state, hospitalId);
        const away = lines.flatMap((line) =>
          line.hospitalId === hospitalId ? [] : (line.patientId ?? []),
        );
        return carryOut(state, hospital, away, (released) =>
          movesFor(state, hospital, here, released, at),
        );
      },
    );
    if (events.length === 0) throw new Refusal('Das ist bereits übernommen.');
    return { events };
  },
});

/** Takes up one of the offers beside a proposal. */
export const acceptOffer = defineCommand({
  type: 'accept-offer',
  input: grantSchema,
  givenBy: ['command', 'transport'],
  decide(state, { from, fromPatientId, ...line }, { at }) {
    requireWaiting(state, [line]);
    const hospital = requireHospital(state, line.hospitalId);
    const allotment = allotting(state, line, at);
    const back = from ? [{ ...allotment, ...from, change: -line.count }] : [];
    const source = {
      ...line,
      holderId: from?.sectionId,
      category: from?.serves ?? line.category,
      special: {},
    };
    if (from && lackingFor(bedsOf(state, hospital), source).count > 0)
      throw new Refusal(`Diese Zuteilung ist inzwischen genutzt. ${AGAIN}`);
    const given = line.patientId === null ? [allotment] : reserving(state, hospital, line);
    const giver = fromPatientId === undefined ? undefined : requirePatient(state, fromPatientId);
    if (!giver) return { events: carryOut(state, hospital, [], () => [...back, ...given]) };
    if (giver.reservation?.hospitalId !== hospital.id)
      throw new Refusal(`Diese Vormerkung besteht nicht mehr. ${AGAIN}`);
    // A bed that came out of an allotment would fall back into it.
    const [held, released] = [[], [giver.id]].map((ids) =>
      quotasOf(bedsOf(state, hospital, [], ids)),
    );
    const regained = released?.find((quota) => quota.count > countIn(held ?? [], quota));
    const freed = regained
      ? [
          {
            ...allotment,
            sectionId: regained.sectionId,
            serves: regained.serves,
            places: {},
            change: -1,
          },
        ]
      : [];
    const events = carryOut(state, hospital, [giver.id], () => [...freed, ...given]);
    return { events: [bedReserved.with({ patientId: giver.id, reservation: null }), ...events] };
  },
});
