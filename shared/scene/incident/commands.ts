import { z } from 'zod';
import { id, name, optionalName, optionalText } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { offsetMinutes } from '../../base/time/wall-clock';
import { planSchema } from '../../plans/plan';
import { realChanges } from '../../record/changes';
import { defineCommand } from '../../record/definitions';
import { detailsChanged, incidentOpened, remarksWritten, seatTaken } from './events';
import { DEFAULT_ZONE, detailsSchema } from './incident';

export const openIncident = defineCommand({
  type: 'open-incident',
  input: z.strictObject({
    incidentId: id,
    zone: name.default(DEFAULT_ZONE),
    exercise: z.boolean().default(false),
    plan: planSchema,
  }),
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
  decide(state, input) {
    const changes = realChanges(detailsSchema.partial(), state.details, input);
    return { events: [detailsChanged.with(changes)] };
  },
});

export const writeRemarks = defineCommand({
  type: 'write-remarks',
  input: z.strictObject({ remarks: optionalText }),
  decide: (_state, input) => ({ events: [remarksWritten.with(input)] }),
});

export const takeSeat = defineCommand({
  type: 'take-seat',
  input: z.strictObject({ position: optionalName, name, relieves: optionalName.default('') }),
  decide: (_state, input) => ({ events: [seatTaken.with(input)] }),
});
