import { z } from 'zod';
import { id, name } from '../../base/fields';
import { POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { quoted } from '../../base/text/phrases';
import { defineCommand, WINDOW_ONLY } from '../../record/define-command';
import { vehicleByCallSign } from '../../scene/vehicles/fleet';
import { openCallOf } from './calls';
import { callAnswered, callHeard, departureRuledOut, radioNamed, statusHeard } from './events';
import { issiSchema } from './issi';
import { moveFor, takesPart } from './moves';
import { departurePrompts } from './prompts';
import { callUrgencyOf, fmsSchema, SOURCES } from './radio';
import { isRepeatedCall, isRepeatedStatus } from './repeats';

const KNOWN_ALREADY = 'Dieser Status steht schon im Einsatztagebuch.';

/** Anyone can ask to speak. Other statuses are taken only from the incident's vehicles. */
export const hearStatus = defineCommand({
  type: 'hear-status',
  input: z.strictObject({ from: name, fms: fmsSchema, source: z.enum(SOURCES).default('tetra') }),
  givenBy: WINDOW_ONLY,
  decide(state, { fms, source, ...input }, { at }) {
    const vehicle = vehicleByCallSign(state, input.from);
    const from = vehicle?.callSign ?? input.from;
    const urgency = callUrgencyOf(fms);
    if (urgency) {
      if (isRepeatedCall(state, from, urgency, at)) throw new Refusal(KNOWN_ALREADY);
      return { events: [callHeard.with({ from, urgency, source })] };
    }
    if (fms === 'emergency' || !vehicle || !takesPart(state, vehicle, at))
      throw new Refusal(`${quoted(from)} ist zu dieser Zeit nicht im Einsatz.`);
    if (isRepeatedStatus(state, vehicle.id, fms, at)) throw new Refusal(KNOWN_ALREADY);
    const report = moveFor(state, vehicle, fms, at);
    return { events: [statusHeard.with({ vehicleId: vehicle.id, fms, source, report })] };
  },
});

export const answerCall = defineCommand({
  type: 'answer-call',
  input: z.strictObject({ from: name }),
  givenBy: POSITIONS,
  decide(state, input) {
    const call = openCallOf(state, input.from);
    if (!call) throw new Refusal(`Von ${quoted(input.from)} ist kein Sprechwunsch offen.`);
    const { from, urgency, ids } = call;
    return { events: [callAnswered.with({ from, urgency, callIds: [...ids] })] };
  },
});

export const ruleOutDeparture = defineCommand({
  type: 'rule-out-departure',
  input: z.strictObject({ statusId: id }),
  givenBy: [...POSITIONS, 'loading-zone'],
  namesLines: true,
  decide(state, { statusId }) {
    const prompt = departurePrompts(state).find((open) => open.id === statusId);
    if (!prompt) throw new Refusal('Zu diesem Status fehlt keine Abfahrt.');
    return { events: [departureRuledOut.with({ statusId, callSign: prompt.vehicle.callSign })] };
  },
});

/** For this incident, it goes before the master data. */
export const nameRadio = defineCommand({
  type: 'name-radio',
  input: z.strictObject({ issi: issiSchema, name }),
  givenBy: POSITIONS,
  decide(state, input) {
    const vehicle = vehicleByCallSign(state, input.name);
    const named = { name: vehicle?.callSign ?? input.name, vehicleId: vehicle?.id ?? null };
    return { events: [radioNamed.with({ issi: input.issi, ...named })] };
  },
});
