import { z } from 'zod';
import { name, optionalText } from '../../base/fields';
import { placeSchema } from '../../base/place/place';
import { Refusal } from '../../base/refusal';
import { HOUR } from '../../base/time/durations';
import { declareLevel } from '../../coordination/alerting/commands';
import { defineCommand, type Decision } from '../../record/define-command';
import { changeDetails, locateIncident } from '../../scene/incident/commands';
import { detailsSchema } from '../../scene/incident/incident';
import { writeEntry } from '../../scene/logbook/commands';
import { DISPATCH_CENTRE, OWN_STATION } from '../../scene/logbook/stations';
import { addVehicle } from '../../scene/vehicles/commands';
import { vehicleByCallSign } from '../../scene/vehicles/fleet';
import { callSignKey, vehicleDataSchema } from '../../scene/vehicles/vehicle';
import { MOST_VEHICLES } from './read-alarm';

const BACKDATED_WITHIN = 2 * HOUR;

const inputSchema = detailsSchema
  .pick({ keyword: true, location: true, dispatchNumber: true, alarmAt: true })
  .partial()
  .extend({
    place: placeSchema.optional(),
    vehicles: z.array(vehicleDataSchema).max(MOST_VEHICLES).default([]),
    message: optionalText.default(''),
    /** The level that the Leitstelle has alerted, so nothing is requested for it. */
    level: name.optional(),
  });
export type AlarmInput = z.input<typeof inputSchema>;

/** The values of an alarm that a person has accepted, in one step. */
export const takeAlarm = defineCommand({
  type: 'take-alarm',
  input: inputSchema,
  givenBy: ['command'],
  decide(state, { place, vehicles, message, level, ...details }, context) {
    const present = new Map<string, unknown>(Object.entries(state.details));
    const changesDetails = Object.entries<unknown>(details).some(
      ([key, value]) => value !== undefined && value !== present.get(key),
    );
    // Vehicles count as alerted since the alarm, so that the statuses they have sent since apply.
    const alarmAt = details.alarmAt ?? context.at;
    const at = context.at - alarmAt < BACKDATED_WITHIN ? Math.min(alarmAt, context.at) : context.at;
    const distinct = new Map(vehicles.map((vehicle) => [callSignKey(vehicle.callSign), vehicle]));
    const alerted = [...distinct.values()]
      .filter(({ callSign }) => !vehicleByCallSign(state, callSign))
      .flatMap(
        (vehicle) =>
          addVehicle.decide(state, { ...vehicle, report: { status: 'alerted' } }, context).events,
      );
    const entry = { from: DISPATCH_CENTRE, to: OWN_STATION, channel: 'written', text: message };
    const decisions: (Decision | false | undefined)[] = [
      changesDetails && changeDetails.decide(state, details, context),
      place && locateIncident.decide(state, { place, source: 'alarm' }, context),
      message !== '' && writeEntry.decide(state, entry, context),
      { events: alerted.map((event) => ({ ...event, at })) },
      level !== undefined && declareLevel.decide(state, { level, request: false }, context),
    ];
    const taken = decisions.flatMap((decision) => decision || []);
    const events = taken.flatMap((decision) => decision.events);
    if (events.length === 0) throw new Refusal('Es ist nichts Neues ausgewählt.');
    return { events, warnings: taken.flatMap(({ warnings = [] }) => warnings) };
  },
});
