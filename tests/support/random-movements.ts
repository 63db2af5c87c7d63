import { answerDoubt } from '../../shared/scene/doubts/commands';
import { answerId } from '../../shared/scene/doubts/doubt';
import { openDoubts } from '../../shared/scene/doubts/doubts';
import { allotBeds } from '../../shared/scene/hospitals/commands';
import { strikeLine } from '../../shared/scene/logbook/commands';
import {
  joinRecords,
  registerPatient,
  releasePatient,
  updatePatient,
} from '../../shared/scene/patients/commands';
import { patients } from '../../shared/scene/patients/patients';
import { moveCount, reportCount } from '../../shared/scene/situation/commands';
import { figureOf } from '../../shared/scene/situation/figures';
import {
  changeQueue,
  identifyTransport,
  recordDeparture,
  redirectTransport,
  reserveBed,
} from '../../shared/scene/transports/commands';
import { transports } from '../../shared/scene/transports/departure';
import { everyoneWaiting } from '../../shared/scene/transports/queue';
import { reportVehicleStatus } from '../../shared/scene/vehicles/commands';
import { Incident } from './incident';
import { mixedIncident } from './mixed-incident';
import { commandOfType, diceOf } from './random-commands';

const RARE = ['change-section', 'choose-basis', 'restate-hospital', 'change-vehicle'];

/** What moves people, beds and vehicles, and what takes it back. It may well be refused. */
export function movementCommand(state, dice) {
  const { below, pick } = dice;
  const section = pick(state.sections.values());
  const sectionId = section.id;
  const hospitalId = pick(state.hospitals.keys());
  const patientId = pick(state.patientRecords.keys());
  const vehicle = pick(state.vehicles.values());
  const departureId = pick(state.departures)?.id;
  const last = state.departures.at(-1);
  const category = pick(['red', 'yellow', 'green']);
  const triage = { category: pick([category, category, category, 'dead', null]), physician: true };
  const { counts } = figureOf(state, state.sections.get(last?.sectionId) ?? section);
  const answer = (wanted?) => {
    const offers = openDoubts(state).flatMap(({ key, answers }) =>
      answers
        .filter(({ effect }) => !wanted || effect.rulings?.some(wanted))
        .map((offer) => answerDoubt.with({ key, answer: answerId(offer), patientId, hospitalId })),
    );
    return pick(offers);
  };
  const identify = () => {
    const { departure } = pick(transports(state).filter(({ patientId }) => !patientId)) ?? {};
    const fitting = patients(state).filter(
      ({ sectionId, triage }) =>
        sectionId === departure?.sectionId && triage.category === departure.category,
    );
    return identifyTransport.with({ departureId: departure?.id, patientId: pick(fitting)?.id });
  };
  const strike = (lines) =>
    strikeLine.with({ lineId: pick(lines.filter((line) => line.strikable))?.id, reason: 'Irrtum' });
  return pick([
    () => registerPatient.with({ card: `RD ${below(500)}`, sectionId, triage }),
    () => updatePatient.with({ patientId, triage }),
    () => updatePatient.with({ patientId, sectionId }),
    () => updatePatient.with({ patientId, newCard: `RD ${below(500)}` }),
    () => updatePatient.with({ patientId, details: { age: below(30), needs: ['burns'] } }),
    () => joinRecords.with({ patientId, intoId: pick(state.patientRecords.keys()) }),
    () => releasePatient.with({ patientId, how: 'discharged' }),
    () => reserveBed.with({ patientId, hospitalId }),
    () => allotBeds.with({ hospitalId, sectionId, category, count: 1 }),
    () => recordDeparture.with({ patientIds: [patientId], hospitalId, vehicle: vehicle.callSign }),
    () => recordDeparture.with({ sectionId, category, hospitalId }),
    () => recordDeparture.with({ sectionId, category: 'red', hospitalId, vehicle: 'RTW 9' }),
    () => redirectTransport.with({ departureId, hospitalId }),
    identify,
    () => reportVehicleStatus.with({ vehicleId: vehicle.id, status: 'waiting' }),
    () => moveCount.with({ fromId: sectionId, toId: pick([null, 'scene']), category, count: 1 }),
    () => reportCount.with({ sectionId, counts: { red: below(3), yellow: below(4), green: 4 } }),
    () => reportCount.with({ sectionId, counts, special: { burns: 1 } }),
    // A count that still holds the last one who left.
    () =>
      last &&
      reportCount.with({
        sectionId: last.sectionId,
        counts: { ...counts, [last.category]: counts[last.category] + 1 },
      }),
    () =>
      changeQueue.with({
        key: pick(everyoneWaiting(state))?.key,
        beforeKey: everyoneWaiting(state)[0]?.key,
      }),
    answer,
    () =>
      answer(
        ({ verdict, side }) => verdict === 'same-trip' || side === 'before' || side === 'after',
      ),
    () => strike(state.lines),
    () => strike(state.lines.toSorted((a, b) => b.order - a.order).slice(0, 8)),
    () => commandOfType(pick(RARE), state, dice),
  ])();
}

/** A mixed incident, and then 300 such commands, some late. `afterSome` runs after about every third. */
export function playMovements(seed, afterSome?) {
  const dice = diceOf(seed);
  const incident = new Incident().play(mixedIncident(30));
  for (let step = 0; step < 300; step++) {
    const minute = 240 + step / 2 - dice.pick([0, 0, 0, 2, 10, 90]);
    const command = movementCommand(incident.state, dice);
    const isSaved = command && incident.try(minute, command, 'Lage').status === 'accepted';
    if (isSaved && dice.below(3) === 0) afterSome?.(incident);
  }
  return incident;
}
