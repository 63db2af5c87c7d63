import { z } from 'zod';
import { id, name } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { TASKS } from '../../base/roles';
import { sameName } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import { correctionSchema } from '../../record/amendments';
import { defineCommand, warnIf, WINDOW_ONLY } from '../../record/define-command';
import { clockCorrected, stationNamed, taskHandedOver } from './events';
import { founderOf, holderOf, stationName, TASK_LABELS } from './roster';

/** Puts the station that takes the command on the roster. Without a name it is the next ELW. */
export const nameStation = defineCommand({
  type: 'name-station',
  input: z.strictObject({ name: name.optional() }),
  givenBy: WINDOW_ONLY,
  decide(state, input, { station }) {
    if (station === undefined) throw new Refusal('Das geht nur an einer Station.');
    const isTaken = (wanted: string): boolean =>
      [...state.roster].some(([other, taken]) => other !== station && sameName(taken, wanted));
    const founder = founderOf(state);
    let serial = !founder || founder === station ? 1 : 2;
    while (isTaken(`ELW ${serial}`)) serial++;
    const chosen = input.name ?? `ELW ${serial}`;
    if (isTaken(chosen)) throw new Refusal(`${quoted(chosen)} gibt es schon.`, 'name');
    return { events: [stationNamed.with({ stationId: station, name: chosen })] };
  },
});

/** By its holder; or, with a reason, by a station that cannot reach the holder. */
export const handOverTask = defineCommand({
  type: 'hand-over-task',
  input: z.strictObject({ task: z.enum(TASKS), stationId: id }),
  givenBy: ['command'],
  decide(state, input, { station }) {
    if (!state.roster.has(input.stationId)) throw new Refusal('Dieser ELW ist nicht im Verbund.');
    const holder = holderOf(state, input.task);
    return {
      events: [taskHandedOver.with(input)],
      warnings: warnIf(
        holder !== station,
        'task-taken',
        `${TASK_LABELS[input.task]} führt ${stationName(state, holder)}. Ohne Verbindung erfährt man dort nichts davon: bitte über Funk absprechen.`,
      ),
    };
  },
});

export const correctClock = defineCommand({
  type: 'correct-clock',
  input: correctionSchema.extend({ by: z.int().negative() }),
  givenBy: WINDOW_ONLY,
  decide(state, input) {
    if (input.to > (state.logs.get(input.log)?.seq ?? 0))
      throw new Refusal('Diese Einträge gibt es nicht.');
    return { events: [clockCorrected.with(input)] };
  },
});
