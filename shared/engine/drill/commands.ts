import { z } from 'zod';
import { POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { defineCommand, WINDOW_ONLY } from '../../record/define-command';
import { readExercise } from '../exercises/exercise';
import { drillMinute, paceSchema } from './drill';
import { drillPaced, drillPrepared } from './events';

export const prepareDrill = defineCommand({
  type: 'prepare-drill',
  input: z.strictObject({ source: z.string().max(1_000_000) }),
  givenBy: WINDOW_ONLY,
  decide(state, input) {
    if (!state.exercise) throw new Refusal('In einen echten Einsatz wird keine Übung eingespielt.');
    if (state.drill) throw new Refusal('Hier läuft schon eine Übung.');
    readExercise(input.source);
    return { events: [drillPrepared.with(input)] };
  },
});

/** What is left out stays as it is. A `minute` only ever skips ahead. */
export const paceDrill = defineCommand({
  type: 'pace-drill',
  input: paceSchema.partial(),
  givenBy: POSITIONS,
  decide({ drill }, input, { at }) {
    if (!drill) throw new Refusal('Hier läuft keine Übung.');
    const { speed = drill.pace.speed, status = drill.pace.status } = input;
    const minute = Math.min(1e6, Math.max(drillMinute(drill, at), input.minute ?? 0));
    return { events: [drillPaced.with({ minute, speed, status })] };
  },
});
