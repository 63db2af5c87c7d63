import { z } from 'zod';
import { bedWarnings } from '../hospitals/bed-warnings';
import type { BedMove } from '../hospitals/beds';
import { requireHospital } from '../hospitals/hospital';
import { incidentTime } from '../incident/incident';
import { defineCommand } from '../record/definitions';
import { id } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { IncidentState } from '../record/state';
import { requireSection } from '../sections/section';
import { type DepartureData, departureDataSchema, transports } from './departure';
import { patientDeparted, transportRedirected } from './events';

function occupying(state: IncidentState, departure: DepartureData, at: number): BedMove {
  const { sectionId, category } = departure;
  return { at, order: state.eventCount, sectionId, category, change: 'occupies' };
}

/** A departure is cancelled by striking its line. */
export const recordDeparture = defineCommand({
  type: 'record-departure',
  input: departureDataSchema,
  decide(state, input, { at }) {
    requireSection(state, input.sectionId);
    const hospital = requireHospital(state, input.hospitalId);
    if (input.priority && input.category !== 'red') {
      throw new Refusal('Transportpriorität gibt es nur bei ROT.', 'category');
    }
    return {
      events: [patientDeparted.with(input)],
      warnings: bedWarnings(state, hospital, [occupying(state, input, at)], input.needs),
    };
  },
});

export const redirectTransport = defineCommand({
  type: 'redirect-transport',
  input: z.strictObject({ departureId: id, hospitalId: id }),
  decide(state, input, { at }) {
    const hospital = requireHospital(state, input.hospitalId);
    const transport = transports(state).find(({ departure }) => departure.id === input.departureId);
    if (!transport) throw new Refusal('Diesen Transport gibt es nicht, oder er ist storniert.');
    const { departure, assigned } = transport;
    if (assigned.hospitalId === hospital.id) {
      throw new Refusal('Der Transport fährt bereits dorthin.', 'hospital');
    }
    if (at < assigned.at) {
      throw new Refusal(
        `Das bisherige Ziel gilt erst seit ${incidentTime(state, assigned.at)}.`,
        'time',
      );
    }
    return {
      events: [transportRedirected.with(input)],
      warnings: bedWarnings(state, hospital, [occupying(state, departure, at)], departure.needs),
    };
  },
});
