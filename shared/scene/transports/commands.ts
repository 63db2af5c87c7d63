import { z } from 'zod';
import { id } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import {
  bedCategorySchema,
  COUNT_LABELS,
  isTransportCategory,
  sum,
  usualBed,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineCommand, warnIf } from '../../record/define-command';
import { arrangements } from '../arrangements/arrangements';
import { allotmentEvent } from '../hospitals/allotment-events';
import { openAllotments } from '../hospitals/allotments';
import { bedWarnings, childrenOnlyWarning } from '../hospitals/bed-warnings';
import { holding, needsOfTransport, unusedBeds } from '../hospitals/beds';
import { requireHospital } from '../hospitals/hospital';
import { incidentTime } from '../incident/incident';
import { entryWritten } from '../logbook/events';
import { bedReserved } from '../patients/events';
import { patientById, requirePatient, standingAt } from '../patients/patients';
import { reservationEvent } from '../patients/reservation-event';
import { ownPatient } from '../patients/rights';
import { requireOnScene } from '../patients/whereabouts';
import { mayActOn } from '../sections/rights';
import { sectionName } from '../sections/section';
import { vehicleStatusReported } from '../vehicles/events';
import { requireVehicle } from '../vehicles/fleet';
import { decideDeparture, departureInputSchema, occupying, requireBedFor } from './departing';
import { transportTable, type Transport } from './departure';
import { greenNearbyWarning } from './doctrine';
import {
  queueChanged,
  transportIdentified,
  transportRedirected,
  unusedBedsReturned,
} from './events';
import { everyoneWaiting, queue } from './queue';
import { tripOf } from './trip';
import { waitingLabel } from './wording';

function requireTransport(state: IncidentState, departureId: string): Transport {
  const transport = transportTable(state).get(departureId);
  if (!transport) throw new Refusal('Diesen Transport gibt es nicht, oder er ist storniert.');
  return transport;
}

/** A departure is cancelled by striking its line. */
export const recordDeparture = defineCommand({
  type: 'record-departure',
  input: departureInputSchema,
  givenBy: ['command', 'transport', 'section', 'loading-zone'],
  permits: (state, { sectionId, patientIds }, sender) =>
    (sectionId === undefined || mayActOn(sender, sectionId)) &&
    patientIds.every((patientId) => ownPatient(state, { patientId }, sender)),
  decide: (state, input, { at }) => decideDeparture(state, input, at),
});

/** All who share the vehicle go with it. */
export const redirectTransport = defineCommand({
  type: 'redirect-transport',
  input: z.strictObject({ departureId: id, hospitalId: id }),
  givenBy: ['command', 'transport', 'loading-zone'],
  decide(state, { departureId, hospitalId }, { at }) {
    const hospital = requireHospital(state, hospitalId);
    const transport = requireTransport(state, departureId);
    if (transport.assigned.hospitalId === hospitalId)
      throw new Refusal('Der Transport fährt bereits dorthin.', 'hospital');
    const trip = tripOf(state, transport);
    const since = Math.max(...trip.map(({ assigned }) => assigned.at));
    if (at < since)
      throw new Refusal(`Das bisherige Ziel gilt erst seit ${incidentTime(state, since)}.`, 'time');
    return {
      events: trip.map(({ departure }) =>
        transportRedirected.with({ departureId: departure.id, hospitalId }),
      ),
      warnings: [
        ...bedWarnings(
          state,
          hospital,
          trip.map((passenger) => {
            const { departure } = passenger;
            const bed = usualBed(departure.category);
            const needs = needsOfTransport(state, passenger);
            return occupying(state, { ...departure, bed, needs }, at);
          }),
        ),
        ...trip
          .flatMap(({ departure: { needs }, patientId }) =>
            childrenOnlyWarning(
              state,
              hospital,
              patientById(state, patientId)?.details ?? { age: null, needs },
            ),
          )
          .slice(0, 1),
      ],
    };
  },
});

/** Gives a departure that was recorded from a count its card. */
export const identifyTransport = defineCommand({
  type: 'identify-transport',
  input: z.strictObject({ departureId: id, patientId: id }),
  givenBy: ['command', 'transport', 'loading-zone'],
  decide(state, { departureId, patientId }) {
    const transport = requireTransport(state, departureId);
    if (patientById(state, transport.patientId))
      throw new Refusal('Dieser Transport hat schon eine Karte.', 'card');
    const patient = requirePatient(state, patientId);
    requireOnScene(state, patient);
    const { at, sectionId, category } = transport.departure;
    const then = standingAt(state, patient.history, at);
    if (then.sectionId !== sectionId || then.triage.category !== category) {
      const wanted = `${COUNT_LABELS[category]} in ${sectionName(state, sectionId)}`;
      throw new Refusal(
        `${patient.label} war um ${incidentTime(state, at)} nicht ${wanted}.`,
        'card',
      );
    }
    return { events: [transportIdentified.with({ departureId, patientId: patient.id })] };
  },
});

/** Holds a bed for one patient; with no hospital, lets it go. */
export const reserveBed = defineCommand({
  type: 'reserve-bed',
  input: z.strictObject({
    patientId: id,
    hospitalId: id.nullable(),
    bed: bedCategorySchema.optional(),
  }),
  givenBy: ['command', 'transport', 'loading-zone'],
  decide(state, { patientId, hospitalId, bed: wanted }) {
    const patient = requirePatient(state, patientId);
    requireOnScene(state, patient, 'patient');
    if (hospitalId === null)
      return { events: [bedReserved.with({ patientId: patient.id, reservation: null })] };
    const hospital = requireHospital(state, hospitalId);
    const { category } = patient.triage;
    const move =
      isTransportCategory(category) &&
      holding(patient, requireBedFor(category, wanted ?? usualBed(category)));
    if (!move)
      throw new Refusal(
        'Betten gibt es für ROT, GELB, GRÜN und BLAU; bitte zuerst sichten.',
        'patient',
      );
    return {
      events: [
        reservationEvent(patient.id, { hospitalId, category: move.serves, bed: move.category }),
      ],
      warnings: [
        ...bedWarnings(state, hospital, [move]),
        ...childrenOnlyWarning(state, hospital, patient.details),
        ...greenNearbyWarning(state, hospital, move),
      ],
    };
  },
});

/** Sends the crew for a patient, or lets the section's bearers bring them, as the OrgL has laid down. */
export const fetchPatient = defineCommand({
  type: 'fetch-patient',
  input: z.strictObject({ vehicleId: id, key: z.string() }),
  givenBy: ['command', 'transport', 'loading-zone'],
  decide(state, { vehicleId, key }) {
    const { callSign, now } = requireVehicle(state, vehicleId);
    const entry = everyoneWaiting(state).find((other) => other.key === key);
    if (!entry) throw new Refusal('Dieser Patient wartet nicht mehr.', 'patient');
    if (now.status !== 'loading' || now.sectionId === null)
      throw new Refusal(`${callSign} steht nicht in der Ladezone.`);
    const { sectionId, bay } = now;
    const who = waitingLabel(state, entry);
    const from = sectionName(state, entry.sectionId);
    const zone = sectionName(state, sectionId);
    const order =
      arrangements(state).bringing === 'crews'
        ? { to: callSign, text: `${who} in ${from} abholen.` }
        : {
            to: from,
            text: `Freigabe: ${who} mit Tragetrupp zu ${callSign} bringen${bay === null ? '' : `, Platz ${bay}`}.`,
          };
    return {
      events: [
        entryWritten.with({ ...order, kind: 'message', from: zone, channel: 'radio', dueAt: null }),
        vehicleStatusReported.with({
          vehicleId,
          status: 'loading',
          sectionId,
          bay,
          task: `für ${who}`,
        }),
      ],
    };
  },
});

export const changeQueue = defineCommand({
  type: 'change-queue',
  input: z.strictObject({ key: z.string(), beforeKey: z.string() }),
  givenBy: ['command', 'transport', 'loading-zone'],
  decide(state, input) {
    const [entry, before] = [input.key, input.beforeKey].map((key) =>
      everyoneWaiting(state).find((other) => other.key === key),
    );
    if (!entry || !before || entry === before)
      throw new Refusal('Die Transportfolge hat sich inzwischen geändert.');
    const labels = { label: waitingLabel(state, entry), beforeLabel: waitingLabel(state, before) };
    return { events: [queueChanged.with({ ...input, ...labels })] };
  },
});

/** Takes all open allotments back, and logs what the Leitstelle is told is no longer needed. */
export const returnUnusedBeds = defineCommand({
  type: 'return-unused-beds',
  input: z.strictObject({}),
  givenBy: ['command', 'transport'],
  decide(state) {
    const hospitals = unusedBeds(state).map(({ hospital, beds }) => ({
      hospitalId: hospital.id,
      beds,
    }));
    if (hospitals.length === 0) throw new Refusal('Es sind keine Betten übrig.');
    const takenBack = openAllotments(state).map(({ hospital, section, category, serves, count }) =>
      allotmentEvent({
        serves,
        places: {},
        hospitalId: hospital.id,
        sectionId: section.id,
        category,
        count,
        direction: 'taken-back',
      }),
    );
    const waiting = sum(queue(state), ({ count, patient }) => (patient?.reservation ? 0 : count));
    return {
      events: [unusedBedsReturned.with({ hospitals }), ...takenBack],
      warnings: warnIf(waiting > 0, 'patients-waiting', `Noch ohne Bett: ${waiting} Patienten.`),
    };
  },
});
