import { z } from 'zod';
import { id, name, optionalName, optionalText } from '../../base/fields';
import { isWithinReach, placeSchema } from '../../base/place/place';
import { POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { EVERY_SEAT } from '../../base/roles';
import { offsetMinutes } from '../../base/time/wall-clock';
import { planSchema } from '../../plans/plan';
import { realChanges } from '../../record/changes';
import { always, defineCommand, warnIf, WINDOW_ONLY } from '../../record/define-command';
import {
  detailsChanged,
  incidentLocated,
  incidentOpened,
  remarksWritten,
  seatTaken,
} from './events';
import { DEFAULT_ZONE, detailsSchema, PLACE_SOURCES } from './incident';

export const openIncident = defineCommand({
  type: 'open-incident',
  input: z.strictObject({
    incidentId: id,
    zone: name.default(DEFAULT_ZONE),
    exercise: z.boolean().default(false),
    plan: planSchema,
  }),
  givenBy: WINDOW_ONLY,
  decide(state, input, { at }) {
    if (state.incidentId !== '') throw new Refusal('Der Einsatz ist bereits eröffnet.');
    if (Number.isNaN(offsetMinutes(at, input.zone))) {
      throw new Refusal(`Unbekannte Zeitzone „${input.zone}“.`, 'zone');
    }
    if (input.plan.role !== 'medical') {
      throw new Refusal(`„${input.plan.title}“ läuft nur neben einem medizinischen Plan.`);
    }
    return { events: [incidentOpened.with(input)] };
  },
});

export const changeDetails = defineCommand({
  type: 'change-incident-details',
  input: detailsSchema.partial(),
  givenBy: POSITIONS,
  decide(state, input) {
    const changes = realChanges(detailsSchema.partial(), state.details, input);
    return { events: [detailsChanged.with(changes)] };
  },
});

/** With `null`, the incident has no coordinates again. */
export const locateIncident = defineCommand({
  type: 'locate-incident',
  input: z.strictObject({
    place: placeSchema.nullable(),
    source: z.enum(PLACE_SOURCES).default('typed'),
  }),
  givenBy: POSITIONS,
  decide(_state, input) {
    // Receivers without a fix and alarms without coordinates both give this.
    if (input.place?.lat === 0 && input.place.lng === 0)
      throw new Refusal('0° Nord, 0° Ost ist keine Einsatzstelle.', 'place');
    const warnings = warnIf(
      input.place !== null && !isWithinReach(input.place),
      'place-abroad',
      'Diese Koordinaten liegen weit außerhalb Deutschlands. Alle geschätzten Fahrzeiten gehen von ihnen aus.',
    );
    return { events: [incidentLocated.with(input)], warnings };
  },
});

export const writeRemarks = defineCommand({
  type: 'write-remarks',
  input: z.strictObject({ remarks: optionalText }),
  givenBy: ['command', 'documentation'],
  decide: (_state, input) => ({ events: [remarksWritten.with(input)] }),
});

export const takeSeat = defineCommand({
  type: 'take-seat',
  input: z.strictObject({ position: optionalName, name, relieves: optionalName.default('') }),
  givenBy: EVERY_SEAT,
  permits: always,
  decide: (_state, input) => ({ events: [seatTaken.with(input)] }),
});
